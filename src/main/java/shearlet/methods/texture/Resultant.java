package shearlet.methods.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;

/**
 * The energies of a scale's bands as vectors at twice their angles, which add up to its anisotropy
 * and angle. Doubling makes opposite directions the same, and crossed ones cancel.
 */
final class Resultant {
  /** What a band's energy adds to: the scale's energy, and the two components of the vector. */
  static final int SUMS = 3;

  /** Of each scale. All 16 would take twice as long, for angles that are 2 degrees nearer. */
  static final int DIRECTIONS = 4;

  /** The waves that the bands are tried on: so many angles, at three periods of each scale. */
  private static final int ANGLES = 24;

  private static final double[] OCTAVES = {0.25, 0.5, 0.75};

  final Wedges wedges;
  final PixelShape shape;

  /** For each band of details, its factors in those sums. */
  final double[][] factors;

  private final List<Bank> banks;

  Resultant(int scales, PixelShape shape) {
    wedges = new Wedges(scales);
    this.shape = shape;
    banks = Lists.generate(scales, i -> new Bank(new Wedges(i + 1)).withDirections(DIRECTIONS));
    factors = new double[wedges.lowPass()][SUMS];
    IntStream.range(0, scales).forEach(this::calibrate);
  }

  /** The bank of the first so many scales. */
  Bank bank(int scales) {
    return banks.get(scales - 1);
  }

  /**
   * A band's vector is the mean of those of the waves that it passes. A wave passes several bands,
   * which shortens its vector, and along the diagonals more than along the axes. So each component
   * is scaled to give waves a length of 1 on average.
   */
  private void calibrate(int scale) {
    double[] wanted = new double[SUMS];
    double[] found = new double[SUMS];
    for (int band : wedges.bands(scale)) {
      double[] passed = new double[SUMS];
      for (int wave = 0; wave < ANGLES * OCTAVES.length; wave++) {
        double frequency = Math.PI / StrictMath.pow(2, scale + OCTAVES[wave / ANGLES]);
        double dx = StrictMath.cos(Math.PI * wave / ANGLES);
        double dy = StrictMath.sin(Math.PI * wave / ANGLES);
        double doubled = 2 * Math.toRadians(shape.angle(dx, dy));
        double[] unit = {1, StrictMath.cos(doubled), StrictMath.sin(doubled)};
        double gain = bank(scale + 1).gain(band, -frequency * dy, frequency * dx);
        Arrays.setAll(passed, i -> passed[i] + gain * unit[i]);
        Arrays.setAll(wanted, i -> wanted[i] + gain * unit[i] * unit[i]);
      }
      Arrays.setAll(factors[band], i -> passed[0] > 0 ? passed[i] / passed[0] : 0);
      Arrays.setAll(found, i -> found[i] + passed[i] * factors[band][i]);
    }
    for (int band : wedges.bands(scale)) {
      Arrays.setAll(factors[band], i -> factors[band][i] * wanted[i] / found[i]);
    }
  }

  /** A mean of products can fall just under 0 where a scale is empty. */
  static double energy(double sum) {
    return Math.max(0, sum);
  }

  static double anisotropy(double energy, double x, double y) {
    return energy > 0 ? Math.min(1, Math.sqrt(x * x + y * y) / energy) : 0;
  }

  /** NaN without energy. */
  static double angle(double energy, double x, double y) {
    return energy > 0
        ? PixelShape.wrap(PixelShape.halfAngle((float) (x / energy), (float) (y / energy)))
        : Double.NaN;
  }
}
