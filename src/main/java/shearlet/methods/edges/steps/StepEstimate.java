package shearlet.methods.edges.steps;

import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.noise.NoiseModel;
import shearlet.settings.CurveSettings;

/** What holds for a whole plane, or for several, before its steps are sought. Immutable. */
public final class StepEstimate {
  final CurveSettings settings;
  final Thresholds given;

  /** It counts only if the user gave it, or where the background cannot be measured. */
  final NoiseModel noise;

  final boolean noiseIsGiven;

  /** What rounding to whole numbers leaves out, in the image's values. */
  final double greyLevel;

  /** In the root of the image's values; NaN if each plane has its own. */
  final double typicalSalience;

  private StepEstimate(
      CurveSettings settings,
      NoiseModel noise,
      boolean noiseIsGiven,
      double greyLevel,
      double typicalSalience) {
    this.settings = settings;
    given = Thresholds.of(settings);
    this.noise = noise;
    this.noiseIsGiven = noiseIsGiven;
    this.greyLevel = greyLevel;
    this.typicalSalience = typicalSalience;
  }

  /** Planes that share a typical step take that of the sample's planes with the clearest. */
  public static StepEstimate of(
      EstimationSample sample, CurveSettings settings, boolean shared, Job job) {
    StepEstimate own =
        new StepEstimate(
            settings, sample.noisiest(), sample.noiseIsGiven, sample.greyLevel(), Double.NaN);
    if (!shared) {
      return own;
    }
    double typical =
        sample.upperQuartile(
            image -> new Survey(image.selected(job.part(0)), own, job.part(0)).typicalSalience());
    return new StepEstimate(settings, own.noise, own.noiseIsGiven, own.greyLevel, typical);
  }

  /** For planes that were averaged with others, which leaves that share of their noise. */
  public StepEstimate averaged(double share) {
    return new StepEstimate(
        settings,
        NoiseModel.constant(share * noise.deviation(), noise.correlation),
        noiseIsGiven,
        greyLevel,
        typicalSalience);
  }
}
