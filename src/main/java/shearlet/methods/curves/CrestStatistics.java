package shearlet.methods.curves;

import shearlet.kernel.Job;
import shearlet.kernel.LogHistogram;
import shearlet.methods.scene.Crops;

/**
 * What a response finds in some crops: the strengths of the crests that stand clear of the noise.
 */
final class CrestStatistics {
  /** In noise deviations. */
  private static final double CLEAR = 4;

  /** Noise alone puts about a fifth of this share of pixels on clear crests. */
  private static final double LEAST_SHARE = 0.001;

  private final LogHistogram crests;
  private final boolean found;

  /** The deviation of the strength that is due to noise. */
  final double noise;

  CrestStatistics(Crops crops, Response response, boolean inverted, double noiseLevel, Job job) {
    noise = noiseLevel * response.noiseGain();
    double floor = CLEAR * noise;
    crests =
        LogHistogram.union(
            crops.map(
                (crop, each) -> {
                  LogHistogram all = new LogHistogram();
                  ResponseScan scan = new ResponseScan(crop, response, inverted);
                  scan.run(
                      ResponseScan.CREST_MARGIN,
                      each,
                      (tile, box, field) -> {
                        LogHistogram part = new LogHistogram();
                        scan.crests(
                            field, box, floor, (x, y, strength, offset) -> part.add(strength));
                        all.addAll(part);
                      });
                  return all;
                },
                job));
    found = countAbove(0) > LEAST_SHARE * crops.pixels() || countAbove(2 * floor) > 0;
  }

  /** Whether there is more than noise. */
  boolean found() {
    return found;
  }

  /**
   * The strength of a typical curve. The square root as a weight keeps both many faint crests of
   * texture and a few very bright artefacts from setting it.
   */
  double typical() {
    return crests.quantile(0.5, Math::sqrt);
  }

  double countAbove(double strength) {
    return crests.sum(value -> value > strength ? 1 : 0);
  }

  double energy() {
    return crests.sum(value -> value * value);
  }
}
