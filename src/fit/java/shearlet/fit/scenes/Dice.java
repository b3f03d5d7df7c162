package shearlet.fit.scenes;

import java.util.Random;
import java.util.SplittableRandom;

/** Seeded random numbers that are the same on every JVM. */
public final class Dice {
  private static final float[] NORMALS = normals();

  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 up to but without the count. */
  public int index(int count) {
    return (int) (((random.nextLong() >>> 33) * count) >>> 31);
  }

  public double uniform(double low, double high) {
    return low + (high - low) * (random.nextLong() >>> 11) * 0x1p-53;
  }

  /** With a uniform logarithm. */
  public double spread(double low, double high) {
    return low * StrictMath.pow(high / low, uniform(0, 1));
  }

  public boolean chance(double probability) {
    return uniform(0, 1) < probability;
  }

  public float normal() {
    return NORMALS[index(NORMALS.length)];
  }

  /** Around 1, with a normal logarithm of that deviation. */
  double factor(double deviation) {
    return StrictMath.exp(deviation * normal());
  }

  double angle() {
    return uniform(0, 2 * Math.PI);
  }

  double oneOf(double... values) {
    return values[index(values.length)];
  }

  /** Exact for small means; for large ones the normal law is close enough. */
  double poisson(double mean) {
    if (mean > 8) {
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * normal()));
    }
    double limit = Canvas.exp(-mean);
    int count = 0;
    for (double product = uniform(0, 1); product > limit; product *= uniform(0, 1)) {
      count++;
    }
    return count;
  }

  private static float[] normals() {
    Random random = new Random(0);
    float[] values = new float[1 << 13];
    for (int i = 0; i < values.length; i += 2) {
      values[i] = (float) random.nextGaussian();
      values[i + 1] = -values[i];
    }
    return values;
  }
}
