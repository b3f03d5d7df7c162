package shearlet.methods.orientation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;

/** The votes for each direction. They are summed as integers, so their order does not matter. */
final class VoteCounter {
  /**
   * In noise energies: what each pixel gives to all directions, so that no structure reads as flat.
   */
  private static final double EVEN_VOTE = 0.02;

  /** This many steps make a squared unit of the image. */
  private static final double STEPS = 0x1p36;

  private final double squaredUnit;

  /** One for each fine bin, and last the noise's energy. */
  private final BigInteger[] sums = new BigInteger[DirectionHistogram.FINE_BINS + 1];

  private long voters;

  VoteCounter(double unit) {
    squaredUnit = unit * unit;
    Arrays.fill(sums, BigInteger.ZERO);
  }

  /** The noise's energy is subtracted from each vote, which removes nearly all votes of noise. */
  void count(
      Patch doubledX, Patch doubledY, Patch noise, Box box, Region.Shape usable, PixelShape shape) {
    long[] part = new long[sums.length];
    long pixels = 0;
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        if (usable.contains(x, y)) {
          pixels++;
          float u = doubledX.get(x, y);
          float v = doubledY.get(x, y);
          part[DirectionHistogram.FINE_BINS] += (long) (Math.min(noise.get(x, y), 4) * STEPS);
          double vote = Math.sqrt((double) u * u + (double) v * v) - noise.get(x, y);
          if (vote > 0) {
            part[DirectionHistogram.fineBin(shape.physical(PixelShape.halfAngle(u, v)))] +=
                (long) (vote * STEPS);
          }
        }
      }
    }
    add(part, pixels);
  }

  private synchronized void add(long[] part, long pixels) {
    voters += pixels;
    Arrays.setAll(sums, i -> sums[i].add(BigInteger.valueOf(part[i])));
  }

  synchronized long voters() {
    return voters;
  }

  synchronized double[] votes() {
    return IntStream.range(0, DirectionHistogram.FINE_BINS).mapToDouble(this::energy).toArray();
  }

  synchronized double even() {
    return EVEN_VOTE * energy(DirectionHistogram.FINE_BINS);
  }

  DirectionHistogram histogram(String region) {
    return new DirectionHistogram(region, votes(), even());
  }

  private double energy(int bin) {
    return sums[bin].doubleValue() / STEPS * squaredUnit;
  }
}
