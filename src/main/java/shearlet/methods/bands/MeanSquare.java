package shearlet.methods.bands;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;

/**
 * The mean square of the values that it is given, but for missing ones. Squares are added as
 * integers, one sum for each exponent, so the result is the same for any tiles and threads.
 */
final class MeanSquare implements Sink {
  private static final int FRACTION_BITS = 23;
  private static final int BIAS = 127;
  private static final int NOT_FINITE = 255;

  /** Leaves 32 bits of a square, so that the sum over a plane fits a long. */
  private static final int DROPPED_BITS = 16;

  private final Region.Shape within;
  private final long[] sums = new long[NOT_FINITE];
  private long count;

  MeanSquare(Region.Shape within) {
    this.within = within;
  }

  @Override
  public void write(Box box, Patch from) {
    long[] part = new long[sums.length];
    long counted = 0;
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        int bits = Float.floatToRawIntBits(Math.abs(from.get(x, y)));
        int exponent = bits >>> FRACTION_BITS;
        if (exponent != NOT_FINITE && within.contains(x, y)) {
          long mantissa = (bits & ((1 << FRACTION_BITS) - 1)) | (1 << FRACTION_BITS);
          part[exponent] += (mantissa * mantissa) >>> DROPPED_BITS;
          counted++;
        }
      }
    }
    synchronized (this) {
      Arrays.setAll(sums, exponent -> sums[exponent] + part[exponent]);
      count += counted;
    }
  }

  /** NaN if there was no value. */
  synchronized double mean() {
    double sum = 0;
    // Exponent 0 holds zero, and the values next to it.
    for (int exponent = 1; exponent < sums.length; exponent++) {
      sum +=
          Math.scalb((double) sums[exponent], 2 * (exponent - BIAS - FRACTION_BITS) + DROPPED_BITS);
    }
    return sum / count;
  }
}
