package shearlet.methods.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The noise of one channel. Its variance against brightness has no fixed form, so camera offsets,
 * clipped zeros and saturation show in it as they are.
 */
public final class NoiseModel {
  /** Shares of the blocks, from dark to bright; the few bright ones span most of the range. */
  private static final double[] BIN_ENDS = {
    0.05, 0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.87, 0.92, 0.955, 0.98, 0.993, 1
  };

  private static final int LEAST_BLOCKS_A_BIN = 16;

  /** Fewer blocks that are not flat than this share are a drawing's edges, not noise. */
  private static final double LEAST_SHARE = 0.02;

  private final double[] means;
  private final double[] variances;
  private final double slope;
  private final double typical;
  private final Correlation correlation;

  private NoiseModel(double[] means, double[] variances, double typical, Correlation correlation) {
    this.means = means;
    this.variances = variances;
    this.typical = typical;
    this.correlation = correlation;
    slope = Math.max(0, fittedSlope(means, variances));
  }

  /** Noise of one deviation at every brightness. */
  public static NoiseModel constant(double deviation, Correlation correlation) {
    return new NoiseModel(
        new double[] {0}, new double[] {deviation * deviation}, deviation * deviation, correlation);
  }

  /** Measures the noise, and its correlation unless that is given. */
  public static NoiseModel of(Blocks measured, @Nullable Correlation given) {
    List<Blocks.Block> blocks = measured.byBrightness();
    if (blocks.size() <= LEAST_SHARE * measured.examined()) {
      return constant(0, given == null ? Correlation.NONE : given);
    }
    List<BlockSpectrum> bins = new ArrayList<>();
    int start = 0;
    for (double share : BIN_ENDS) {
      int end = (int) (share * blocks.size());
      if (share == 1 || Math.min(end - start, blocks.size() - end) >= LEAST_BLOCKS_A_BIN) {
        bins.add(new BlockSpectrum(blocks.subList(start, end)));
        start = end;
      }
    }
    SpectrumFit fit =
        given == null
            ? SpectrumFit.of(BlockSpectrum.pooled(bins), blocks.size(), measured.unevenness())
            : SpectrumFit.given(given);
    double[] variances = bins.stream().mapToDouble(fit::variance).toArray();
    double[] means = bins.stream().mapToDouble(bin -> bin.brightness).toArray();
    double total = 0;
    for (int i = 0; i < variances.length; i++) {
      total += variances[i] * bins.get(i).count;
    }
    return new NoiseModel(means, variances, total / blocks.size(), fit.correlation);
  }

  /** The root mean square deviation over the measured blocks. */
  public double deviation() {
    return Math.sqrt(typical);
  }

  public Correlation correlation() {
    return correlation;
  }

  /** Linear between the bins; brighter than the last, it goes on growing as photon noise does. */
  public double variance(double brightness) {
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
