package shearlet.parts.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;

/**
 * Whether the noise is blurred, and how. The blur is a mean over a grid of blurs, each weighted by
 * how well it fits, since the best one alone would jump between fits that are nearly as good.
 */
final class BlurFit {
  private static final double[] WIDTHS = {0, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.92, 1.1, 1.4, 2.2};

  /** From 2 on. */
  private static final int STEEPNESSES = 3;

  /** A blur's weight falls with this power of its summed squared relative errors. */
  private static final double SHARPNESS = 9;

  /** What a blur must take off those errors to count at all, and to count in full. */
  private static final double LEAST_GAIN = 1.5;

  private static final double FULL_GAIN = 4.5;

  /** Few blocks scatter, and a blur can follow the scatter: by this much over their number. */
  private static final double SCATTER = 200;

  /**
   * The correlation of neighbours in the smallest spots that a lens draws. A pattern with more is
   * noise only if it covers bare background.
   */
  private static final double FINEST_STRUCTURE = 0.7;

  /** The correlations over which a blur passes from noise to texture. */
  private static final double MARGIN = 0.08;

  /**
   * A blur that ends more sharply is wider at the same correlation, so it may have this much less.
   */
  private static final double FOR_STEEPNESS = 0.055;

  private static final BlurFit WHITE = new BlurFit(Correlation.NONE, 0, 0);

  final Correlation correlation;

  /** From 0, if the noise is white, to 1. */
  final double belief;

  /** The part of that belief which bare background bears out. The rest may be texture. */
  final double confirmed;

  /** Made when the first image that needs them is met. */
  private static final class Grid {
    static final List<Blur> BLURS =
        Lists.generate(
            STEEPNESSES * WIDTHS.length * WIDTHS.length,
            i ->
                new Blur(
                    WIDTHS[i / STEEPNESSES / WIDTHS.length],
                    WIDTHS[i / STEEPNESSES % WIDTHS.length],
                    2 + i % STEEPNESSES));
  }

  private BlurFit(Correlation correlation, double belief, double confirmed) {
    this.correlation = correlation;
    this.belief = belief;
    this.confirmed = confirmed;
  }

  /** For some blocks, whose flattest have the pooled spectrum. */
  static BlurFit of(double[] pooled, List<Blocks.Block> blocks) {
    if (whiteMisfit(pooled, blocks.size()) < LEAST_GAIN) {
      return WHITE;
    }
    Background background = new Background(blocks);
    double[] powers = background.spectrumOr(pooled);
    double[] misfits = Lists.doubles(Grid.BLURS, misfit(powers));
    double least = Arrays.stream(misfits).min().orElse(0) + 1e-9;
    double[] weights = new double[misfits.length];
    double all = 0;
    for (int i = 0; i < misfits.length; i++) {
      double weight = StrictMath.pow(least / (misfits[i] + 1e-9), SHARPNESS);
      all += weight;
      weights[i] = weight * asNoise(Grid.BLURS.get(i), background);
    }
    double belief =
        Belief.of(whiteMisfit(powers, blocks.size()) - least, LEAST_GAIN, FULL_GAIN)
            * Belief.of(Arrays.stream(weights).sum() / all, 0.05, 0.6);
    if (belief == 0) {
      return WHITE;
    }
    Blur blur = Blur.mean(Grid.BLURS, weights);
    double[] amounts = Mixture.likeliest(powers, powers, i -> i > 0, parts(blur));
    return amounts[2] > 0
        ? new BlurFit(
            Correlation.of(amounts[0], amounts[2], blur), belief, belief * background.bare)
        : WHITE;
  }

  /** Cameras and resampling blur noise by about a pixel at most; what is smoother is texture. */
  private static double asNoise(Blur blur, Background background) {
    double correlation = Math.max(blur.covarianceX, blur.covarianceY) / blur.variance;
    double most = Correlation.MOST - FOR_STEEPNESS * (blur.steepness - 2);
    double fine =
        Belief.of(correlation, FINEST_STRUCTURE + MARGIN / 2, FINEST_STRUCTURE - MARGIN / 2);
    return Belief.of(correlation, most + MARGIN, most)
        * Math.max(background.bare, fine * background.nowhereSmooth);
  }

  /** Less what scatter explains. */
  private static double whiteMisfit(double[] powers, int blocks) {
    return misfit(powers).applyAsDouble(Blur.NONE) - SCATTER / blocks;
  }

  /** Errors are relative, but for powers so low that they are mostly leakage. */
  private static ToDoubleFunction<Blur> misfit(double[] powers) {
    double floor = 0.002 * Quantiles.of(powers, 0.9);
    double[] weights = new double[powers.length];
    Arrays.setAll(weights, i -> powers[i] > 0 ? 1 / (powers[i] + floor) : 0);
    return blur -> new Mixture(powers, weights, parts(blur)).misfit;
  }

  private static double[][] parts(Blur blur) {
    return new double[][] {
      Blur.NONE.inBlocks, SpectrumFit.EDGES, blur.inBlocks, SpectrumFit.SHADING
    };
  }
}
