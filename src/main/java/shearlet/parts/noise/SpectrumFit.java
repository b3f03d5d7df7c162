package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import shearlet.kernel.statistics.Quantiles;

/**
 * Parts a block spectrum into noise and specimen. A specimen's power keeps rising towards low
 * frequencies, while that of noise, even blurred noise, levels off.
 *
 * <p>How fast the specimen's power falls is fitted too. Were it taken to fall more slowly than it
 * does, a bright specimen would account for the fine coefficients, and leave nothing to the noise.
 */
final class SpectrumFit {
  /** The power of sharp edges falls with the cube of the frequency. */
  static final double[] EDGES = Blur.inBlocks((u, v) -> StrictMath.pow(u * u + v * v + 0.04, -1.5));

  /** Small spots and large ones, whose power falls faster than that of edges. */
  private static final Blur[] SPOTS = {new Blur(0.85, 0.85, 2), new Blur(1.3, 1.3, 2)};

  private static final double[] SHADING = new Blur(2.4, 2.4, 2).inBlocks;

  private static final double[] WHITE = Blur.NONE.inBlocks;

  /**
   * The correlation of neighbours in the smallest spots that a lens draws. A pattern with more is
   * noise only if it covers bare ground.
   */
  private static final double FINEST_STRUCTURE = 0.7;

  /** What a blurred part must take off the summed squared relative errors to be accepted. */
  private static final double LEAST_GAIN = 3.5;

  /** Coarser coefficients hold too much of the specimen to tell the noise level. */
  private static final int LEAST_ORDER = 4;

  private static final int FINEST_ORDER = 11;

  final Correlation correlation;

  /** The spectrum of the noise, and then those of what the specimen may consist of. */
  private final double[][] parts;

  SpectrumFit(Correlation correlation) {
    this.correlation = correlation;
    List<double[]> spectra = new ArrayList<>(Arrays.asList(correlation.inBlocks(), EDGES, SHADING));
    for (Blur spot : SPOTS) {
      // What has blurred the noise has blurred the spots too.
      spectra.add(Blur.inBlocks((u, v) -> spot.power(u, v) * correlation.power(u, v)));
    }
    parts = spectra.toArray(new double[0][]);
  }

  /** The correlation of the noise in some blocks, whose flattest have that spectrum. */
  static Correlation correlation(double[] powers, List<Blocks.Block> blocks) {
    Correlation pooled = fitted(powers, blocks.size());
    if (pooled.blurredPart() == 0) {
      return pooled;
    }
    Background background = new Background(blocks);
    List<Correlation> readings = new ArrayList<>();
    background.bare().ifPresent(bare -> readings.add(fitted(bare.powers, blocks.size())));
    if (!readings.isEmpty()
        || (pooled.blurredPart() < FINEST_STRUCTURE && background.isNowhereSmooth())) {
      readings.add(pooled);
    }
    // Cameras and resampling blur noise by about a pixel at most; what is smoother is texture.
    return readings.stream()
        .filter(reading -> reading.blurredPart() <= Correlation.MOST)
        .findFirst()
        .orElse(Correlation.NONE);
  }

  private static Correlation fitted(double[] powers, int blocks) {
    double[] weights = relativeWeights(powers);
    // Few blocks scatter, and a further part can then follow the scatter.
    double least =
        new Mixture(powers, weights, WHITE, EDGES, SHADING).misfit - LEAST_GAIN - 200.0 / blocks;
    if (!(least > 0)) {
      return Correlation.NONE;
    }
    Function<Blur, Mixture> fit =
        blur -> new Mixture(powers, weights, WHITE, EDGES, blur.inBlocks, SHADING);
    Blur blur = BlurSearch.best(candidate -> fit.apply(candidate).misfit);
    Mixture best = fit.apply(blur);
    return best.misfit < least && best.amounts[2] > 0
        ? new Correlation(best.amounts[0], best.amounts[2], blur)
        : Correlation.NONE;
  }

  /** Errors are relative, but for powers so low that they are mostly leakage. */
  static double[] relativeWeights(double[] powers) {
    double floor = 0.002 * Quantiles.of(powers, 0.9);
    return Arrays.stream(powers).map(power -> power > 0 ? 1 / (power + floor) : 0).toArray();
  }

  /** The variance of the noise in one spectrum. */
  double variance(BlockSpectrum spectrum) {
    // Stripes and upright edges fill the two axes, which only blurred noise cannot do without.
    return firstAmount(spectrum, correlation.blurredPart() == 0 ? 1 : 0, parts);
  }

  /**
   * The amount of the first part in a spectrum, by maximum likelihood. Only coefficients with at
   * least that frequency along both axes count.
   */
  static double firstAmount(BlockSpectrum spectrum, int leastFrequency, double[]... parts) {
    double[] expected = new double[Blocks.SIZE];
    Arrays.setAll(expected, i -> spectrum.mean(Blocks.order(i), Blocks.order(i)));
    double variance = 0;
    for (int round = 0; round < 3; round++) {
      double[] weights = new double[Blocks.SIZE];
      Arrays.setAll(
          weights,
          i ->
              Blocks.order(i) >= LEAST_ORDER
                      && Math.min(i % Blocks.SIDE, i / Blocks.SIDE) >= leastFrequency
                      && expected[i] > 0
                  ? 1 / expected[i]
                  : 0);
      double[] amounts = new Mixture(spectrum.powers, weights, parts).amounts;
      Arrays.fill(expected, 0);
      for (int part = 0; part < parts.length; part++) {
        for (int i = 0; i < Blocks.SIZE; i++) {
          expected[i] += amounts[part] * parts[part][i];
        }
      }
      variance = amounts[0];
    }
    return variance;
  }

  /** The variance if the finest coefficients held nothing but noise, which it cannot exceed. */
  double mostVariance(BlockSpectrum spectrum) {
    double observed = 0;
    double expected = 0;
    for (int i = 0; i < Blocks.SIZE; i++) {
      observed += Blocks.order(i) >= FINEST_ORDER ? spectrum.powers[i] : 0;
      expected += Blocks.order(i) >= FINEST_ORDER ? parts[0][i] : 0;
    }
    return observed / expected;
  }
}
