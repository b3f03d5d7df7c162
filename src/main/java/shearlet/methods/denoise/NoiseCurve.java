package shearlet.methods.denoise;

import java.util.Arrays;
import java.util.List;

/**
 * Noise variance against brightness. It has no fixed form, so camera offsets, clipped zeros and
 * saturation show in it as they are.
 */
public final class NoiseCurve {
  /** Shares of the blocks, from dark to bright; the few bright ones span most of the range. */
  private static final double[] BIN_ENDS = {
    0.05, 0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.87, 0.92, 0.955, 0.98, 0.993, 1
  };

  private static final int LEAST_BLOCKS_A_BIN = 6;

  /** A block this many times above its bin's median holds structure after all. */
  private static final double OUTLIER = 4;

  private final double[] means;
  private final double[] variances;
  private final double slope;
  private final double typical;

  private NoiseCurve(double[] means, double[] variances, double typical) {
    this.means = means;
    this.variances = variances;
    this.typical = typical;
    slope = Math.max(0, fittedSlope(means, variances));
  }

  /** Noise of one deviation at every brightness. */
  public static NoiseCurve constant(double deviation) {
    if (!(deviation >= 0 && Double.isFinite(deviation))) {
      throw new IllegalArgumentException("The noise must be 0 or more, not " + deviation + ".");
    }
    return new NoiseCurve(
        new double[] {0}, new double[] {deviation * deviation}, deviation * deviation);
  }

  public static NoiseCurve of(NoiseBlocks measured) {
    List<NoiseBlocks.Block> blocks = measured.byBrightness();
    if (blocks.isEmpty()) {
      return constant(0);
    }
    double[] means = new double[BIN_ENDS.length];
    double[] variances = new double[BIN_ENDS.length];
    double total = 0;
    int bins = 0;
    int start = 0;
    for (double share : BIN_ENDS) {
      int end = (int) (share * blocks.size());
      if (share == 1 || Math.min(end - start, blocks.size() - end) >= LEAST_BLOCKS_A_BIN) {
        List<NoiseBlocks.Block> bin = blocks.subList(start, end);
        double median =
            bin.stream().mapToDouble(block -> block.variance).sorted().toArray()[bin.size() / 2];
        int kept = 0;
        for (NoiseBlocks.Block block : bin) {
          if (block.variance <= OUTLIER * median) {
            kept++;
            means[bins] += block.mean;
            variances[bins] += block.variance;
          }
        }
        means[bins] /= kept;
        variances[bins] /= kept;
        total += variances[bins++] * bin.size();
        start = end;
      }
    }
    return new NoiseCurve(
        Arrays.copyOf(means, bins), Arrays.copyOf(variances, bins), total / blocks.size());
  }

  /** The root mean square deviation over the measured blocks. */
  public double deviation() {
    return Math.sqrt(typical);
  }

  /** Linear between the bins; brighter than the last, it goes on growing as photon noise does. */
  double variance(double brightness) {
    int last = means.length - 1;
    if (brightness >= means[last]) {
      return variances[last] + slope * (brightness - means[last]);
    }
    if (brightness <= means[0]) {
      return variances[0];
    }
    int bin = 1;
    while (means[bin] < brightness) {
      bin++;
    }
    double fraction = (brightness - means[bin - 1]) / (means[bin] - means[bin - 1]);
    return variances[bin - 1] + fraction * (variances[bin] - variances[bin - 1]);
  }

  /** Least squares, shrunk by its own uncertainty: an empty field's bins differ only by chance. */
  private static double fittedSlope(double[] xs, double[] ys) {
    double meanX = Arrays.stream(xs).sum() / xs.length;
    double meanY = Arrays.stream(ys).sum() / ys.length;
    double covariance = 0;
    double spread = 0;
    for (int i = 0; i < xs.length; i++) {
      covariance += (xs[i] - meanX) * (ys[i] - meanY);
      spread += (xs[i] - meanX) * (xs[i] - meanX);
    }
    return covariance == 0 ? 0 : covariance / (spread + meanY);
  }
}
