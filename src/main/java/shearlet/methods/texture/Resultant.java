package shearlet.methods.texture;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.PixelShape;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;

/**
 * The energies of a scale's bands as vectors at twice their angles, which add up to its anisotropy
 * and angle. Doubling makes opposite directions the same, and crossed ones cancel.
 */
final class Resultant {
  /** What a band's energy adds to: the scale's energy, and the two components of the vector. */
  static final int SUMS = 3;

  /** The waves that the bands are tried on: so many directions, at three periods of each scale. */
  private static final int DIRECTIONS = 24;

  private static final double[] OCTAVES = {0.25, 0.5, 0.75};

  final Wedges wedges;
  final PixelShape shape;

  /** For each band of details, its factors in those sums. */
  final double[][] factors;

  Resultant(int scales, PixelShape shape) {
    wedges = new Wedges(scales);
    this.shape = shape;
    factors = new double[wedges.lowPass()][];
    Arrays.setAll(factors, band -> unit(wedges.angle(band, shape)));
    Bank bank = new Bank(wedges);
    IntStream.range(0, scales).forEach(scale -> calibrate(bank, scale));
  }

  private static double[] unit(double degrees) {
    double doubled = 2 * Math.toRadians(degrees);
    return new double[] {1, StrictMath.cos(doubled), StrictMath.sin(doubled)};
  }

  /**
   * A wave leaks into the bands beside its own, which shortens its vector, and along the diagonals
   * more than along the axes. Each component is scaled so that waves have a length of 1 on average.
   */
  private void calibrate(Bank bank, int scale) {
    double[] wanted = new double[SUMS];
    double[] found = new double[SUMS];
    for (int wave = 0; wave < DIRECTIONS * OCTAVES.length; wave++) {
      double frequency = Math.PI / StrictMath.pow(2, scale + OCTAVES[wave / DIRECTIONS]);
      double dx = StrictMath.cos(Math.PI * wave / DIRECTIONS);
      double dy = StrictMath.sin(Math.PI * wave / DIRECTIONS);
      double[] truth = unit(shape.angle(dx, dy));
      for (int band : wedges.bands(scale)) {
        double gain = bank.gain(band, -frequency * dy, frequency * dx);
        Arrays.setAll(wanted, i -> wanted[i] + gain * truth[i] * truth[i]);
        Arrays.setAll(found, i -> found[i] + gain * truth[i] * factors[band][i]);
      }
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
