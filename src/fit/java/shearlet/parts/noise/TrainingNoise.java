package shearlet.parts.noise;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.statistics.Quantiles;

/**
 * The noise that the readouts are told of while they are fitted. It is a cruder estimate than the
 * product's, with one spectrum for every specimen, so they learn to bear a wrong one. It stays
 * apart because any change to it gives other readouts, which must then be chosen anew.
 */
public final class TrainingNoise {
  private static final double[] WHITE = Blur.NONE.inBlocks;

  /** Blurs from this width on count as noise only if the blocks are even. */
  private static final double WIDE = 0.7;

  private Correlation correlation = Correlation.NONE;
  private double[] specimen = SpectrumFit.EDGES;

  private TrainingNoise() {}

  public static NoiseModel of(Blocks measured) {
    List<Blocks.Block> blocks = measured.noisy(false);
    if (blocks.isEmpty()) {
      return NoiseModel.constant(0, Correlation.NONE);
    }
    List<BlockSpectrum> bins = NoiseModel.byBrightness(blocks);
    TrainingNoise fit = new TrainingNoise();
    fit.findBlur(BlockSpectrum.pooled(bins), blocks);
    double[] variances = bins.stream().mapToDouble(fit::variance).toArray();
    double[] means = bins.stream().mapToDouble(bin -> bin.brightness).toArray();
    double total = 0;
    for (int i = 0; i < variances.length; i++) {
      total += variances[i] * bins.get(i).count;
    }
    return new NoiseModel(
        means, variances, slope(means, variances), total / blocks.size(), fit.correlation, false);
  }

  private void findBlur(double[] powers, List<Blocks.Block> blocks) {
    double[] weights = SpectrumFit.relativeWeights(powers);
    double[] roughness = blocks.stream().mapToDouble(Blocks.Block::roughness).toArray();
    double unevenness = Quantiles.of(roughness, 0.4) / Quantiles.of(roughness, 0.05);
    double least =
        new Mixture(powers, weights, WHITE, SpectrumFit.EDGES).misfit - 3.5 - 200.0 / blocks.size();
    int count = least > 0 ? BlurSearch.WIDTHS.length : 0;
    for (int i = 0; i < 2 * count * count; i++) {
      int x = i / 2 / count;
      int y = i / 2 % count;
      Blur blur = BlurSearch.blur(x, y, 2 + i % 2);
      Mixture fit = new Mixture(powers, weights, WHITE, SpectrumFit.EDGES, blur.inBlocks);
      if (fit.misfit < least && fit.amounts[2] > 0) {
        least = fit.misfit;
        boolean even = unevenness < (BlurSearch.WIDTHS[Math.max(x, y)] < WIDE ? 300 : 4);
        take(fit.amounts, blur, even);
      }
    }
  }

  /** A fine, even blur is the noise's, and any other the specimen's. */
  private void take(double[] amounts, Blur blur, boolean even) {
    boolean noise =
        even && Math.max(blur.covarianceX, blur.covarianceY) <= Correlation.MOST * blur.variance;
    correlation = noise ? new Correlation(amounts[0], amounts[2], blur) : Correlation.NONE;
    specimen = SpectrumFit.EDGES.clone();
    if (!noise) {
      Arrays.setAll(specimen, i -> amounts[1] * specimen[i] + amounts[2] * blur.inBlocks[i]);
    }
  }

  private double variance(BlockSpectrum spectrum) {
    double variance = SpectrumFit.firstAmount(spectrum, 0, correlation.inBlocks(), specimen);
    double finest = spectrum.mean(10, 14);
    boolean level = spectrum.mean(7, 9) < 1.3 * finest && correlation.equals(Correlation.NONE);
    return level ? Math.max(variance, 0.9 * finest) : variance;
  }

  private static double slope(double[] means, double[] variances) {
    double brightness = Arrays.stream(means).sum() / means.length;
    double variance = Arrays.stream(variances).sum() / means.length;
    double covariance = 0;
    double spread = 0;
    for (int i = 0; i < means.length; i++) {
      covariance += (means[i] - brightness) * (variances[i] - variance);
      spread += (means[i] - brightness) * (means[i] - brightness);
    }
    return covariance > 0 ? covariance / (spread + variance) : 0;
  }
}
