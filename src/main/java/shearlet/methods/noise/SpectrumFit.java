package shearlet.methods.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.Quantiles;

/**
 * Parts a block spectrum into noise and specimen. A specimen's power keeps rising towards low
 * frequencies, while that of noise, even blurred noise, levels off.
 */
final class SpectrumFit {
  /** The specimen's power falls with the cube of the frequency, as that of edges does. */
  private static final double[] SPECIMEN =
      Blur.inBlocks((u, v) -> StrictMath.pow(u * u + v * v + 0.04, -1.5));

  private static final double[] WHITE = Blur.NONE.inBlocks;
  private static final double[] WIDTHS = {
    0, 0.25, 0.35, 0.45, 0.55, 0.65, 0.72, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.8, 2.4
  };

  /** No lens draws finer than this. A wider blur is noise only if it covers the ground evenly. */
  private static final double FINEST_STRUCTURE = 0.7;

  /** The most {@link Blocks#unevenness} for such a blur, and for a finer one. */
  private static final double EVEN = 4;

  private static final double UNEVEN = 300;

  /** What a blurred part must take off the summed squared relative errors to be believed. */
  private static final double LEAST_GAIN = 3.5;

  /** Coarser coefficients hold too much of the specimen to tell the noise level. */
  private static final int LEAST_ORDER = 4;

  final Correlation correlation;

  /** The spectrum of what is not noise. */
  private final double[] structure;

  private SpectrumFit(Correlation correlation, double[] structure) {
    this.correlation = correlation;
    this.structure = structure;
  }

  static SpectrumFit given(Correlation correlation) {
    return new SpectrumFit(correlation, SPECIMEN);
  }

  /** Fits a spectrum that is the mean of that many blocks. */
  static SpectrumFit of(double[] powers, int blocks, double unevenness) {
    // Errors are relative, but for powers so low that they are mostly leakage.
    double floor = 0.002 * Quantiles.of(powers, 0.9);
    double[] weights =
        Arrays.stream(powers).map(power -> power > 0 ? 1 / (power + floor) : 0).toArray();
    // Few blocks scatter, and a further part can then follow the scatter.
    double least =
        new Mixture(powers, weights, WHITE, SPECIMEN).misfit - LEAST_GAIN - 200.0 / blocks;
    SpectrumFit best = given(Correlation.NONE);
    for (Blur blur : least > 0 ? Candidates.ALL : Collections.<Blur>emptyList()) {
      Mixture fit = new Mixture(powers, weights, WHITE, SPECIMEN, blur.inBlocks);
      if (fit.misfit < least && fit.amounts[2] > 0) {
        least = fit.misfit;
        best = interpret(fit.amounts, blur, unevenness);
      }
    }
    return best;
  }

  private static SpectrumFit interpret(double[] amounts, Blur blur, double unevenness) {
    // Cameras and resampling blur noise by about a pixel at most; what is smoother is texture.
    boolean fine = Math.max(blur.covarianceX, blur.covarianceY) <= Correlation.MOST * blur.variance;
    if (fine && unevenness < (blur.width() < FINEST_STRUCTURE ? UNEVEN : EVEN)) {
      return given(new Correlation(amounts[0], amounts[2], blur));
    }
    double[] texture = new double[Blocks.SIZE];
    Arrays.setAll(texture, i -> amounts[1] * SPECIMEN[i] + amounts[2] * blur.inBlocks[i]);
    return new SpectrumFit(Correlation.NONE, texture);
  }

  /** The variance of the noise in one spectrum, by maximum likelihood. */
  double variance(BlockSpectrum spectrum) {
    double[] noise = correlation.inBlocks();
    double[] expected = new double[Blocks.SIZE];
    Arrays.setAll(expected, i -> spectrum.mean(Blocks.order(i), Blocks.order(i)));
    double variance = 0;
    for (int round = 0; round < 3; round++) {
      double[] weights = new double[Blocks.SIZE];
      Arrays.setAll(
          weights, i -> Blocks.order(i) >= LEAST_ORDER && expected[i] > 0 ? 1 / expected[i] : 0);
      double[] amounts = new Mixture(spectrum.powers, weights, noise, structure).amounts;
      Arrays.setAll(expected, i -> amounts[0] * noise[i] + amounts[1] * structure[i]);
      variance = amounts[0];
    }
    // However strong a pattern leaks into the fit, a spectrum that has levelled off is noise there.
    double finest = spectrum.mean(10, 14);
    boolean level = spectrum.mean(7, 9) < 1.3 * finest;
    return level && correlation.equals(Correlation.NONE)
        ? Math.max(variance, 0.9 * finest)
        : variance;
  }

  /** Made only when white noise does not fit, which spares most runs the time. */
  private static final class Candidates {
    private static final List<Blur> ALL = new ArrayList<>();

    static {
      for (double widthX : WIDTHS) {
        for (double widthY : WIDTHS) {
          Collections.addAll(ALL, new Blur(widthX, widthY, 2), new Blur(widthX, widthY, 3));
        }
      }
    }
  }
}
