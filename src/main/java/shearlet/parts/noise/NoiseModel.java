package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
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

  /** Two readings disagree if their variances differ by this factor. */
  private static final double DISAGREEMENT = 2;

  /** A reading with less belief than this raises no doubt. */
  private static final double NEGLIGIBLE = 0.2;

  private final double[] means;
  private final double[] variances;
  private final double slope;
  private final double typical;
  public final Correlation correlation;

  /**
   * Whether the specimen outweighs the noise even in the finest detail, no noise shows at all, or
   * what was taken for noise may be texture.
   */
  public final boolean doubtful;

  private NoiseModel(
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

  /**
   * Measures the noise, and its correlation unless that is given. Where the blocks can be read in
   * two ways, the result is the mean of both by their beliefs, so a small change stays small.
   */
  public static NoiseModel of(Blocks measured, @Nullable Correlation given) {
    NoiseModel unseen = constant(0, given == null ? Correlation.NONE : given).doubted(true);
    Supplier<NoiseModel> dense =
        () -> mean(() -> unseen, () -> read(measured, false, given), measured.denseNoise());
    return mean(dense, () -> read(measured, true, given), measured.sparseNoise());
  }

  private static NoiseModel read(Blocks measured, boolean sparse, @Nullable Correlation given) {
    List<Blocks.Block> blocks = measured.noisy(sparse);
    List<BlockSpectrum> spectra = byBrightness(blocks);
    OptionalDouble ground =
        sparse ? measured.flatBelow(spectra.get(0).brightness) : OptionalDouble.empty();
    // Blocks that no photon reached are measurements too: at that level there is no noise.
    Bin dark =
        ground.isPresent()
            ? new Bin(ground.getAsDouble(), measured.count() - blocks.size(), 0, 0)
            : null;
    if (given != null) {
      return fitted(spectra, given, dark);
    }
    BlurFit blur = BlurFit.of(BlockSpectrum.pooled(spectra), blocks);
    NoiseModel white = fitted(spectra, Correlation.NONE, dark);
    NoiseModel noise =
        mean(() -> white, () -> fitted(spectra, blur.correlation, dark), blur.belief);
    return noise.doubted(blur.confirmed < 0.5 && noise.typical > DISAGREEMENT * white.typical);
  }

  /** The other reading counts by the belief in it. One that does not count is not made. */
  static NoiseModel mean(Supplier<NoiseModel> one, Supplier<NoiseModel> other, double belief) {
    return belief == 0
        ? one.get()
        : belief == 1 ? other.get() : one.get().mixed(other.get(), belief);
  }

  private NoiseModel mixed(NoiseModel other, double share) {
    DoubleBinaryOperator mix = (own, others) -> (1 - share) * own + share * others;
    double[] levels =
        DoubleStream.concat(Arrays.stream(means), Arrays.stream(other.means)).sorted().toArray();
    double mixed = mix.applyAsDouble(typical, other.typical);
    boolean open =
        Math.min(share, 1 - share) > NEGLIGIBLE
            && Math.max(typical, other.typical) > DISAGREEMENT * Math.min(typical, other.typical);
    return new NoiseModel(
        levels,
        Arrays.stream(levels)
            .map(at -> mix.applyAsDouble(variance(at), other.variance(at)))
            .toArray(),
        mix.applyAsDouble(slope, other.slope),
        mixed,
        correlation.mixed(other.correlation, mixed > 0 ? share * other.typical / mixed : share),
        open || (share < 0.5 ? doubtful : other.doubtful));
  }

  private NoiseModel doubted(boolean doubt) {
    return new NoiseModel(means, variances, slope, typical, correlation, doubtful || doubt);
  }

  private static NoiseModel fitted(
      List<BlockSpectrum> spectra, Correlation correlation, @Nullable Bin dark) {
    SpectrumFit fit = new SpectrumFit(correlation);
    List<Bin> bins =
        Lists.map(
            spectra,
            each ->
                new Bin(each.brightness, each.count, fit.variance(each), fit.mostVariance(each)));
    double certainty =
        bins.stream().mapToDouble(bin -> bin.certainty() * bin.count).sum()
            / bins.stream().mapToInt(bin -> bin.count).sum();
    if (dark != null) {
      bins.add(0, dark);
    }
    return through(bins, correlation, certainty < LEAST_CERTAINTY);
  }

  private static List<BlockSpectrum> byBrightness(List<Blocks.Block> blocks) {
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
