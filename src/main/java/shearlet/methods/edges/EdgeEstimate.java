package shearlet.methods.edges;

import java.util.function.Function;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.CrestSample;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Response;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.Crops;
import shearlet.parts.estimation.EstimationSample;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;
import shearlet.transforms.atoms.Atoms;

/** Chooses the scale of edges, and finds the strength of a typical one. */
final class EdgeEstimate {
  static final double FINEST = 1.5;
  private static final double COARSEST = 4;

  /** Coarse enough to see faint objects, so that one bright artefact does not set the scale. */
  private static final double PROBE = 3;

  /** Short atoms follow small round objects, which long ones cut across. */
  static final double ELONGATION = 1.2;

  /** The squared width that makes up for noise as large as the edges' height. */
  private static final double AREA = 9.5;

  /** In noise deviations: the typical edge of an image that has none. */
  private static final double FAINTEST = 5.5;

  /** The high threshold is the larger of this share of a typical edge and so many deviations. */
  static final double SHARE_OF_TYPICAL = 0.35;

  static final double DEVIATIONS = 3.5;

  private EdgeEstimate() {}

  static Detector of(EstimationSample sample, Crops crops, CurveSettings settings, Job job) {
    Function<Response, CrestSample> probe =
        response -> new CrestSample(crops, response, sample.noise, false, FINEST, job);
    Thresholds thresholds = Thresholds.of(settings);
    boolean tree = settings.kind == CurveSettings.Kind.TREE_EDGES;
    double width = !Double.isNaN(settings.size) ? settings.size : tree ? FINEST : width(probe);
    double elongation = tree ? 1 : CommonSettings.orElse(settings.elongation, ELONGATION);
    CrestSample crests =
        probe.apply(tree ? new TreeResponse(width, 0, Thresholds.NONE) : EdgeResponse.probe(width));
    double typical = crests.found() ? crests.typical() : FAINTEST * crests.noise();
    return new Detector(
        settings,
        sample.noise,
        tree
            ? new TreeResponse(width, typical, thresholds)
            : new EdgeResponse(width, elongation, thresholds),
        typical,
        width,
        elongation,
        Math.max(SHARE_OF_TYPICAL * typical, DEVIATIONS * crests.noise()));
  }

  private static double width(Function<Response, CrestSample> probe) {
    CrestSample coarse = probe.apply(EdgeResponse.probe(PROBE));
    if (!coarse.found()) {
      return probe.apply(EdgeResponse.probe(FINEST)).found() ? FINEST : COARSEST;
    }
    double pixelNoise = coarse.noise() / new Atoms(1, PROBE, PROBE, 1).noiseGain();
    return Detector.rounded(
        Math.max(FINEST, Math.min(COARSEST, Math.sqrt(AREA * pixelNoise / coarse.typical()))));
  }
}
