package shearlet.parts.noise;

import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;

/** The mean spectrum of the flattest blocks of one brightness. */
final class BlockSpectrum {
  private static final double FLATTEST = 0.25;
  private static final int LEAST_BLOCKS = 8;

  /** A block this many times rougher than the median of the chosen holds structure. */
  private static final double OUTLIER = 3;

  /** Coefficients of at least this order are the fine ones. */
  private static final int FINE = 6;

  final double brightness;
  final int count;
  final double[] powers = new double[Blocks.SIZE];

  BlockSpectrum(List<Blocks.Block> blocks) {
    this(blocks, Math.min(blocks.size(), Math.max(LEAST_BLOCKS, (int) (FLATTEST * blocks.size()))));
  }

  /**
   * Takes so many blocks. Those that are chosen for being quiet would understate the noise. Even
   * and odd coefficients of noise are independent, so each kind is measured on the blocks where the
   * other is quiet.
   */
  BlockSpectrum(List<Blocks.Block> blocks, int taken) {
    count = blocks.size();
    double means = 0;
    for (int parity = 0; parity < 2; parity++) {
      List<Blocks.Block> quiet =
          within(blocks, 1 - parity, roughness(blocks, 1 - parity, (taken - 0.5) / count));
      List<Blocks.Block> chosen = within(quiet, parity, OUTLIER * roughness(quiet, parity, 0.5));
      for (Blocks.Block block : chosen) {
        means += block.mean / (2 * chosen.size());
        add(block, parity, chosen.size());
      }
    }
    brightness = means;
  }

  /** A quantile of the blocks' roughness. */
  private static double roughness(List<Blocks.Block> blocks, int parity, double fraction) {
    return Quantiles.of(Lists.doubles(blocks, block -> block.roughness[parity]), fraction);
  }

  private static List<Blocks.Block> within(List<Blocks.Block> blocks, int parity, double roughest) {
    return Lists.filter(blocks, block -> !(block.roughness[parity] > roughest));
  }

  private void add(Blocks.Block block, int parity, int blocks) {
    for (int i = 1; i < Blocks.SIZE; i++) {
      powers[i] += Blocks.order(i) % 2 == parity ? block.power(i) / blocks : 0;
    }
  }

  /** The spectra's common shape. Those with the least structure at low frequencies count most. */
  static double[] pooled(List<BlockSpectrum> spectra) {
    double[] pooled = new double[Blocks.SIZE];
    double quiet = Quantiles.of(Lists.doubles(spectra, spectrum -> spectrum.mean(1, 3)), 0.2);
    for (BlockSpectrum spectrum : spectra) {
      double flatness = Math.min(1, quiet / spectrum.mean(1, 3));
      addShape(pooled, spectrum.count * flatness * flatness, spectrum.powers);
    }
    return pooled;
  }

  /** Adds a spectrum, scaled so that its fine coefficients have the weight as their mean. */
  static void addShape(double[] sum, double weight, double[] powers) {
    double fine = mean(powers, FINE, Integer.MAX_VALUE);
    for (int i = 1; fine > 0 && i < Blocks.SIZE; i++) {
      sum[i] += weight * powers[i] / fine;
    }
  }

  /** The mean power of the coefficients in a range of orders. */
  double mean(int from, int to) {
    return mean(powers, from, to);
  }

  private static double mean(double[] powers, int from, int to) {
    double sum = 0;
    int terms = 0;
    for (int i = 1; i < Blocks.SIZE; i++) {
      if (Blocks.order(i) >= from && Blocks.order(i) <= to) {
        sum += powers[i];
        terms++;
      }
    }
    return sum / terms;
  }
}
