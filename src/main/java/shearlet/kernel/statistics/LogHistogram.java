package shearlet.kernel.statistics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A histogram of positive numbers in bins under 1 % wide, whatever their scale. Counts add up in
 * any order, so statistics from it are the same for any tiling.
 */
public final class LogHistogram {
  private static final int DROPPED_BITS = 16;
  private static final int BINS_AN_OCTAVE = 128;

  /** One page of bins for each power of two, made when it is first needed. */
  private final long[][] octaves = new long[256][0];

  public void add(float value) {
    int bin = Float.floatToRawIntBits(Math.abs(value)) >>> DROPPED_BITS;
    page(bin / BINS_AN_OCTAVE)[bin % BINS_AN_OCTAVE]++;
  }

  public synchronized void addAll(LogHistogram other) {
    for (int octave = 0; octave < octaves.length; octave++) {
      for (int i = 0; i < other.octaves[octave].length; i++) {
        page(octave)[i] += other.octaves[octave][i];
      }
    }
  }

  public static LogHistogram union(List<LogHistogram> parts) {
    LogHistogram all = new LogHistogram();
    parts.forEach(all::addAll);
    return all;
  }

  /** The sum of {@code weight} over all values. */
  public double sum(DoubleUnaryOperator weight) {
    double sum = 0;
    for (int octave = 0; octave < octaves.length; octave++) {
      for (int i = 0; i < octaves[octave].length; i++) {
        sum += weighted(octave, i, weight);
      }
    }
    return sum;
  }

  /** The value below which lies that fraction of the total weight, or 0 if there is none. */
  public double quantile(double fraction, DoubleUnaryOperator weight) {
    double left = fraction * sum(weight);
    for (int octave = 0; octave < octaves.length; octave++) {
      for (int i = 0; i < octaves[octave].length; i++) {
        left -= weighted(octave, i, weight);
        if (left < 0) {
          return middle(octave, i);
        }
      }
    }
    return 0;
  }

  private double weighted(int octave, int i, DoubleUnaryOperator weight) {
    return octaves[octave][i] == 0
        ? 0
        : octaves[octave][i] * weight.applyAsDouble(middle(octave, i));
  }

  private static double middle(int octave, int i) {
    if (octave == 0) {
      return 0;
    }
    return Float.intBitsToFloat((2 * (octave * BINS_AN_OCTAVE + i) + 1) << (DROPPED_BITS - 1));
  }

  private long[] page(int octave) {
    if (octaves[octave].length == 0) {
      octaves[octave] = new long[BINS_AN_OCTAVE];
    }
    return octaves[octave];
  }
}
