package shearlet.kernel.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Otsu's threshold: the one that gives the greatest variance between the two classes. */
public final class Otsu {
  private static final int BINS = 1024;

  private Otsu() {}

  /** Values that are all alike give that value, and none give 0. */
  public static double threshold(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    if (!(all.getMax() > all.getMin())) {
      return all.getAverage();
    }
    double binWidth = (all.getMax() - all.getMin()) / BINS;
    int[] counts = new int[BINS + 1];
    double[] sums = new double[BINS + 1];
    for (double value : values) {
      int bin = (int) ((value - all.getMin()) / binWidth);
      counts[bin]++;
      sums[bin] += value;
    }
    double threshold = 0;
    double greatest = -1;
    double below = 0;
    double sum = 0;
    for (int bin = 0; below + counts[bin] < values.length; bin++) {
      below += counts[bin];
      sum += sums[bin];
      double lower = sum / below;
      double upper = (all.getSum() - sum) / (values.length - below);
      double between = below * (values.length - below) * (upper - lower) * (upper - lower);
      if (between > greatest) {
        greatest = between;
        // The best threshold lies midway between the means, also where the classes leave a gap.
        threshold = (lower + upper) / 2;
      }
    }
    return threshold;
  }
}
