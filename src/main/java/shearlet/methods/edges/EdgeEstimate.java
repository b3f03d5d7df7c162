package shearlet.methods.edges;

import java.util.function.Function;
import shearlet.kernel.Job;
import shearlet.methods.curves.CrestSample;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Detector;
import shearlet.methods.curves.Response;
import shearlet.methods.curves.Thresholds;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Survey;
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

  private EdgeEstimate() {}

  static Detector of(Survey survey, Crops crops, CurveSettings settings, Job job) {
    Function<Response, CrestSample> probe =
        response -> new CrestSample(crops, response, survey.noise(), false, FINEST, job);
    Thresholds thresholds = Thresholds.of(settings);
    boolean tree = settings.kind == CurveSettings.Kind.TREE_EDGES;
    double width = !Double.isNaN(settings.size()) ? settings.size() : tree ? FINEST : width(probe);
    double elongation = tree ? 1 : CurveSettings.orElse(settings.elongation(), ELONGATION);
    CrestSample sample =
        probe.apply(tree ? new TreeResponse(width, 0, Thresholds.NONE) : EdgeResponse.probe(width));
    double typical = sample.found() ? sample.typical() : 5.5 * sample.noise();
    return new Detector(
        settings,
        survey.noise(),
        tree
            ? new TreeResponse(width, typical, thresholds)
            : new EdgeResponse(width, elongation, thresholds),
        typical,
        width,
        elongation,
        Math.max(0.35 * typical, 3.5 * sample.noise()));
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
