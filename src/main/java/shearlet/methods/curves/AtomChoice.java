package shearlet.methods.curves;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Chooses the size of atom that suits some crops. */
final class AtomChoice {
  private static final double FINEST_EDGE = 1.5;
  private static final double COARSEST_EDGE = 4;

  /** Coarse enough to see faint objects, so that one bright artefact does not set the scale. */
  private static final double EDGE_PROBE = 3;

  /** Short atoms follow small round objects, which long ones cut across. */
  private static final double EDGE_ELONGATION = 1.2;

  /** The squared width that makes up for noise as large as the edges' height. */
  private static final double EDGE_AREA = 11;

  private static final double[] RIDGE_WIDTHS = {1.5, 2, 2.7, 3.6, 4.9, 6.5};

  /** A line is best seen by an atom whose standard deviation is its width over this. */
  static final double WIDTHS_A_LINE = 3;

  private static final double SHORTEST_RIDGE = 4;
  private static final double LONGEST_RIDGE = 11;

  /** Ridge atoms grow until a typical line stands this many noise deviations clear. */
  private static final double RIDGE_CLEARANCE = 6.5;

  private static final double LEAST_RIDGE_ELONGATION = 1.6;

  /** Wider atoms blur crossings, so they join in only if they find this many times as much line. */
  private static final double WORTH_WIDENING = 1.04;

  /** The power of the extra length by which noise also widens atoms, and the limit to that. */
  private static final double WIDENING = 0.3;

  private static final double MOST_WIDENING = 1.2;

  final double width;
  final double elongation;
  final Response response;

  private final Function<Response, CrestStatistics> probe;
  private final Map<Double, CrestStatistics> probed = new HashMap<>();

  AtomChoice(CurveSettings settings, double noiseLevel, Function<Response, CrestStatistics> probe) {

    this.probe = probe;
    if (settings.isRidges()) {
      boolean guided = !Double.isNaN(settings.size);
      width = guided ? Math.max(settings.size / WIDTHS_A_LINE, 1) : widenedForNoise(ridgeWidth());
      elongation =
          Double.isNaN(settings.elongation) ? ridgeLength(width) / width : settings.elongation;
      response =
          new RidgeResponse(
              width,
              width * elongation,
              !guided && hasWiderLines()
                  ? RidgeResponse.WidthRange.WIDER_LINES
                  : RidgeResponse.WidthRange.ONE_WIDTH);
    } else if (settings.kind == CurveSettings.Kind.TREE_EDGES) {
      width = CurveSettings.orElse(settings.size, FINEST_EDGE);
      elongation = 1;
      response = new TreeResponse(width);
    } else {
      width = Double.isNaN(settings.size) ? edgeWidth(noiseLevel) : settings.size;
      elongation = CurveSettings.orElse(settings.elongation, EDGE_ELONGATION);
      response = new EdgeResponse(width, elongation);
    }
  }

  private double edgeWidth(double noiseLevel) {
    CrestStatistics statistics = probe.apply(new EdgeResponse(EDGE_PROBE, 1));
    if (!statistics.found()) {
      return probe.apply(new EdgeResponse(FINEST_EDGE, 1)).found() ? FINEST_EDGE : COARSEST_EDGE;
    }
    return rounded(
        Math.max(
            FINEST_EDGE,
            Math.min(COARSEST_EDGE, Math.sqrt(EDGE_AREA * noiseLevel / statistics.typical()))));
  }

  /** The first peak of energy over width, which for a lone line lies at the line's own width. */
  private double ridgeWidth() {
    double best = RIDGE_WIDTHS[0];
    double peak = 0;
    for (double candidate : RIDGE_WIDTHS) {
      CrestStatistics statistics = probeRidges(candidate);
      double score = statistics.found() ? statistics.energy() / candidate : 0;
      if (score < peak) {
        break;
      }
      if (score > peak) {
        peak = score;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * Where noise calls for long atoms, a little more width does part of the work and bends better.
   */
  private double widenedForNoise(double across) {
    return rounded(
        across
            * Math.min(
                MOST_WIDENING,
                StrictMath.pow(ridgeLength(across) / leastLength(across), WIDENING)));
  }

  private static double leastLength(double across) {
    return Math.max(SHORTEST_RIDGE, LEAST_RIDGE_ELONGATION * across);
  }

  private boolean hasWiderLines() {
    CrestStatistics narrow = probeRidges(width);
    if (!narrow.found()) {
      return false;
    }
    CrestStatistics both =
        probe.apply(
            new RidgeResponse(width, probeLength(width), RidgeResponse.WidthRange.WIDER_LINES));
    return both.countAbove(narrow.typical() / 2)
        > WORTH_WIDENING * narrow.countAbove(narrow.typical() / 2);
  }

  private double ridgeLength(double across) {
    CrestStatistics statistics = probeRidges(across);
    double shortfall =
        statistics.found() ? RIDGE_CLEARANCE * statistics.noise / statistics.typical() : 1;
    double needed = probeLength(across) * shortfall * shortfall;
    return rounded(
        Math.max(leastLength(across), Math.min(needed, Math.max(LONGEST_RIDGE, 3 * across))));
  }

  private CrestStatistics probeRidges(double across) {
    return probed.computeIfAbsent(
        across,
        key ->
            probe.apply(
                new RidgeResponse(across, probeLength(across), RidgeResponse.WidthRange.UNKNOWN)));
  }

  private static double probeLength(double across) {
    return Math.max(6, 2 * across);
  }

  /** To a tenth, so that the reported value is the one that was used. */
  private static double rounded(double size) {
    return Math.rint(10 * size) / 10;
  }
}
