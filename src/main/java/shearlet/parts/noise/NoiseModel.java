package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.lists.Lists;

/**
 * The noise of one channel. Its variance against brightness has no fixed form, so camera offsets,
 * clipped zeros and saturation show in it as they are. Where the specimen hides it, it follows the
 * {@link PhotonLine} through the levels at which it shows.
 */
public final class NoiseModel {
  /** Shares of the blocks, from dark to bright; the few bright ones span most of the range. */
  private static final double[] BIN_ENDS = {
    0.05, 0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.87, 0.92, 0.955, 0.98, 0.993, 1
  };

  private static final int LEAST_BLOCKS_A_BIN = 16;

  /** Noise that makes less than this share of the finest detail is a guess. */
  private static final double LEAST_CERTAINTY = 0.25;

  private final double[] means;
  private final double[] variances;
  private final double slope;
  private final double typical;
  public final Correlation correlation;

  /**
   * Whether the specimen outweighs the noise even in the finest detail, or no noise shows at all.
   */
  public final boolean doubtful;

  NoiseModel(
      double[] means,
      double[] variances,
      double slope,
      double typical,
      Correlation correlation,
      boolean doubtful) {
    this.means = means;
    this.variances = variances;
    this.slope = slope;
    this.typical = typical;
    this.correlation = correlation;
    this.doubtful = doubtful;
  }

  private static NoiseModel through(List<Bin> bins, Correlation correlation, boolean doubtful) {
    PhotonLine line = new PhotonLine(bins);
    double[] means = Lists.doubles(bins, bin -> bin.brightness);
    double[] variances = Lists.doubles(bins, bin -> bin.nearest(line.at(bin.brightness)));
    double typical =
        IntStream.range(0, bins.size()).mapToDouble(i -> variances[i] * bins.get(i).count).sum()
            / bins.stream().mapToInt(bin -> bin.count).sum();
    return new NoiseModel(means, variances, line.slope, typical, correlation, doubtful);
  }

  /** Noise of one deviation at every brightness. */
  public static NoiseModel constant(double deviation, Correlation correlation) {
    double variance = deviation * deviation;
    return new NoiseModel(
        new double[] {0}, new double[] {variance}, 0, variance, correlation, false);
  }

  /** Measures the noise, and its correlation unless that is given. */
  public static NoiseModel of(Blocks measured, @Nullable Correlation given) {
    boolean sparse = measured.hasSparseNoise();
    List<Blocks.Block> blocks = measured.noisy(sparse);
    if (blocks.isEmpty()) {
      return through(
          Collections.singletonList(new Bin(0, 1, 0, 0)),
          given == null ? Correlation.NONE : given,
          true);
    }
    List<BlockSpectrum> spectra = byBrightness(blocks);
    SpectrumFit fit =
        new SpectrumFit(
            given == null ? SpectrumFit.correlation(BlockSpectrum.pooled(spectra), blocks) : given);
    List<Bin> bins =
        Lists.map(
            spectra,
            each ->
                new Bin(each.brightness, each.count, fit.variance(each), fit.mostVariance(each)));
    double certainty =
        bins.stream().mapToDouble(bin -> bin.certainty() * bin.count).sum() / blocks.size();
    if (sparse) {
      // Blocks that no photon reached are measurements too: at that level there is no noise.
      measured
          .flatBelow(bins.get(0).brightness)
          .ifPresent(
              ground -> bins.add(0, new Bin(ground, measured.count() - blocks.size(), 0, 0)));
    }
    return through(bins, fit.correlation, certainty < LEAST_CERTAINTY);
  }

  static List<BlockSpectrum> byBrightness(List<Blocks.Block> blocks) {
    List<BlockSpectrum> spectra = new ArrayList<>();
    int start = 0;
    for (double share : BIN_ENDS) {
      int end = (int) (share * blocks.size());
      if (share == 1 || Math.min(end - start, blocks.size() - end) >= LEAST_BLOCKS_A_BIN) {
        spectra.add(new BlockSpectrum(blocks.subList(start, end)));
        start = end;
      }
    }
    return spectra;
  }

  /** The root mean square deviation over the measured blocks. */
  public double deviation() {
    return Math.sqrt(typical);
  }

  /** What one photon adds to a pixel, which is how fast the variance grows with the brightness. */
  public double quantum() {
    return slope;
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
}
