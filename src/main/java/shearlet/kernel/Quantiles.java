package shearlet.kernel;

import java.util.Arrays;

/** Order statistics of small arrays. */
public final class Quantiles {
  private Quantiles() {}

  /** The value that has that fraction of the others below it; NaN if there are none. */
  public static double of(double[] values, double fraction) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0
        ? Double.NaN
        : sorted[Math.min(sorted.length - 1, (int) (fraction * sorted.length))];
  }

  public static double median(double[] values) {
    return of(values, 0.5);
  }
}
