package shearlet.methods.ridges;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.methods.curves.CrestSample;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Survey;
import shearlet.transforms.atoms.Rung;

/**
 * What round atoms of every width find in an image: its main lines, and the texture at each width.
 */
public final class LineScale {
  /** In textures: the strength of the strongest crests of noise or texture alone. */
  private static final double CHANCE = 3.5;

  final List<CrestSample> samples;

  /** The rung that shows the main lines best. */
  final int main;

  private final List<Rung> rungs;

  /** Of bright lines, or of dark ones. */
  public static LineScale of(Survey survey, boolean dark, Job job) {
    return new LineScale(survey.crops(job), Rung.LADDER, survey.noise(), dark, job);
  }

  LineScale(Crops crops, List<Rung> rungs, List<NoiseModel> noise, boolean dark, Job job) {
    this.rungs = rungs;
    samples =
        job.part(0)
            .map(
                rungs.size(),
                k ->
                    new CrestSample(
                        crops,
                        RidgeResponse.probe(rungs.subList(0, k + 1), 1),
                        noise,
                        dark,
                        rungs.get(k).width,
                        job.part(0).withThreads(1)));
    int best = 0;
    for (int k = 1; k < rungs.size(); k++) {
      best = merit(k) > merit(best) ? k : best;
    }
    main = best;
  }

  /** The standard deviation of the atoms that fit, in pixels. */
  public double width() {
    return rungs.get(main).width;
  }

  /** The strength of the main lines, in the image's values; 0 if there is only noise. */
  public double strength() {
    return samples.get(main).found() ? samples.get(main).strongLevel() : 0;
  }

  /**
   * The largest energy alone would pick texture or bundles: lines are also even along their crests,
   * and finer is surer.
   */
  private double merit(int k) {
    CrestSample sample = samples.get(k);
    return (sample.strongLevel() - CHANCE * sample.texture())
        / (sample.irregularity() + 0.02)
        / StrictMath.pow(rungs.get(k).width, 0.7);
  }
}
