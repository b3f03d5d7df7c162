package shearlet.parts.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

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

  static final double[] SHADING = new Blur(2.4, 2.4, 2).inBlocks;

  /** Coarser coefficients hold too much of the specimen to tell the noise level. */
  private static final int LEAST_ORDER = 3;

  private static final int FINEST_ORDER = 11;

  private final Correlation correlation;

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

  /** The variance of the noise in one spectrum, by maximum likelihood. */
  double variance(BlockSpectrum spectrum) {
    // Stripes and upright edges fill the two axes, which only blurred noise cannot do without.
    int leastFrequency = correlation.x() == 0 && correlation.y() == 0 ? 1 : 0;
    double[] expected = new double[Blocks.SIZE];
    Arrays.setAll(expected, i -> spectrum.mean(Blocks.order(i), Blocks.order(i)));
    IntPredicate used =
        i ->
            Blocks.order(i) >= LEAST_ORDER
                && Math.min(i % Blocks.SIDE, i / Blocks.SIDE) >= leastFrequency;
    return Mixture.likeliest(spectrum.powers, expected, used, parts)[0];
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
