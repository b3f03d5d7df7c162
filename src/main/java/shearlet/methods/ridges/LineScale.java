package shearlet.methods.ridges;

import java.util.List;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.CrestSample;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.noise.NoiseModel;
import shearlet.transforms.atoms.Rung;

/**
 * What round atoms of every width find in an image: its main lines, and the texture at each width.
 */
public final class LineScale {
  /** In textures: the strength of the strongest crests of noise or texture alone. */
  private static final double CHANCE = 3.5;

  /** Keeps the merit of perfectly even lines finite. */
  private static final double LEAST_IRREGULARITY = 0.02;

  /** The merit falls with this power of the width. */
  private static final double WIDTH_EXPONENT = 0.7;

  final List<CrestSample> samples;

  /** The rung that shows the main lines best. */
  final int main;

  private final List<Rung> rungs;

  /** Of bright lines, or of dark ones. */
  public static LineScale of(EstimationSample sample, boolean dark, Job job) {
    return new LineScale(sample.specimen(job), Rung.LADDER, sample.noise, dark, job);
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
   * The strength alone would pick texture or bundles. Lines are also even along their crests, and
   * of two widths that fit alike, the finer one places them better.
   */
  private double merit(int k) {
    CrestSample sample = samples.get(k);
    return (sample.strongLevel() - CHANCE * sample.texture)
        / (sample.irregularity() + LEAST_IRREGULARITY)
        / StrictMath.pow(rungs.get(k).width, WIDTH_EXPONENT);
  }
}
