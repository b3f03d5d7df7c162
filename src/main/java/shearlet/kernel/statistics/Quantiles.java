package shearlet.kernel.statistics;

/** Order statistics of small arrays. */
public final class Quantiles {
  private Quantiles() {}

  /** The value that has that fraction of the others below it; NaN if there are none. */
  public static double of(double[] values, double fraction) {
    return values.length == 0
        ? Double.NaN
        : select(values.clone(), Math.min(values.length - 1, (int) (fraction * values.length)));
  }

  /** Hoare's selection, in the order that sorting gives. */
  private static double select(double[] values, int rank) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      double pivot = values[rank];
      int up = low;
      int down = high;
      while (up <= down) {
        while (Double.compare(values[up], pivot) < 0) {
          up++;
        }
        while (Double.compare(pivot, values[down]) < 0) {
          down--;
        }
        if (up <= down) {
          double swapped = values[up];
          values[up++] = values[down];
          values[down--] = swapped;
        }
      }
      low = down < rank ? up : low;
      high = rank < up ? down : high;
    }
    return values[rank];
  }

  public static double median(double[] values) {
    return of(values, 0.5);
  }
}
