package shearlet.methods.stripes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.statistics.Quantiles;

/** What the detail of whole profiles shows of stripes too faint or too few to show in a tile. */
final class Evidence {
  /** In pixels: the least distance at which a specimen is no longer correlated with itself. */
  private static final int LEAST_LAG = 24;

  /** In standard errors, which every distance must reach. */
  private static final double SIGNIFICANT = 4;

  /** The least rise of correlation with distance that is no chance. */
  private static final double COMING_BACK = 0.15;

  private static final int QUARTERS = 4;

  /**
   * In deviations of the other lines: in each quarter, and for a shadow or a seam in half of them.
   */
  private static final double THROUGHOUT = 2.5;

  private static final double IN_A_HALF = 4;

  /** The share of that which is asked of further lines, once one has reached it. */
  private static final double BESIDE_A_CLEAR_ONE = 0.6;

  /** In lines: how far the detail of one line reaches. */
  private static final int REACH = 10;

  /** Fibres are bright, and their neighbouring lines are alike since a lens has blurred them. */
  private static final double FIBRE_SKEWNESS = 0.6;

  private static final double FIBRE_CORRELATION = 0.2;

  private final Profiles profiles;
  private final int times;
  private final Patch detail;

  /** Looks at detail that is so many times as wide as the finest. */
  Evidence(Profiles profiles, int times) {
    this.profiles = profiles;
    this.times = times;
    detail = Detail.of(profiles, times);
  }

  /** Whether the detail comes back at every distance along the lines. */
  boolean showsPattern(double strength) {
    int lag = Math.max(2, LEAST_LAG / profiles.rows);
    if (3 * lag > profiles.count() || profiles.lines() < 6 * REACH) {
      return false;
    }
    for (; 2 * lag <= profiles.count(); lag += 1 + lag / 3) {
      if (!(strength * significance(lag) > SIGNIFICANT)) {
        return false;
      }
    }
    return true;
  }

  /** Student's t, over bundles of lines, of the products of details so many profiles apart. */
  private double significance(int lag) {
    double[] bundles = products(lag);
    double mean = Arrays.stream(bundles).sum() / bundles.length;
    double scatter = Arrays.stream(bundles).map(sum -> (sum - mean) * (sum - mean)).sum();
    return mean * Math.sqrt(bundles.length * (bundles.length - 1.0) / scatter);
  }

  private double correlation(int lag) {
    return Arrays.stream(products(lag)).average().orElse(0);
  }

  /** For each bundle of lines, the mean product of details so many profiles apart. */
  private double[] products(int lag) {
    int lines = profiles.lines();
    int pairs = profiles.count() - lag;
    double[] bundles = new double[lines / REACH];
    for (int profile = 0; profile < pairs; profile++) {
      float[] here = detail.row(profile);
      float[] there = detail.row(profile + lag);
      for (int bundle = 0; bundle < bundles.length; bundle++) {
        float sum = 0;
        for (int at = bundle * REACH; at < (bundle + 1) * REACH; at++) {
          sum += here[at] * there[at];
        }
        bundles[bundle] += sum / (REACH * pairs);
      }
    }
    return bundles;
  }

  /**
   * Stripes grow less alike with distance. The rows of an array come back after each gap, here to
   * at least that share of the correlation of neighbouring profiles.
   */
  boolean showsArray(double share) {
    double nearest = correlation(1);
    double least = nearest;
    for (int lag = 2; 2 * lag <= profiles.count(); lag += 1 + lag / 8) {
      double correlation = correlation(lag);
      if (correlation > least + Math.max(least, COMING_BACK) && correlation > share * nearest) {
        return true;
      }
      least = Math.min(least, correlation);
    }
    return false;
  }

  /**
   * The lines that stand out by themselves, the clearest first: bad rows, seams and lone shadows.
   * Beside a clear one, fainter ones count too.
   */
  int[] singleLines() {
    if (profiles.count() < 2 * QUARTERS) {
      return new int[0];
    }
    double[][] quarters = new double[QUARTERS][];
    Arrays.setAll(quarters, this::deviations);
    double[] scores = new double[profiles.lines()];
    // Near the frame, the mirror image makes a broad line of any gradient.
    Arrays.setAll(
        scores,
        line ->
            Math.min(line, scores.length - 1 - line) >= reach() || isSharp(quarters[0], line)
                ? score(quarters, line)
                : 0);
    if (Arrays.stream(scores).noneMatch(score -> score > 1)) {
      return new int[0];
    }
    return IntStream.range(0, scores.length)
        .filter(line -> scores[line] > BESIDE_A_CLEAR_ONE)
        .boxed()
        .sorted(Comparator.comparingDouble(line -> -scores[line]))
        .mapToInt(line -> line)
        .toArray();
  }

  /** How many lines to either side the detail of one line reaches. */
  int reach() {
    return REACH * times;
  }

  private static boolean isSharp(double[] deviations, int line) {
    return Arrays.stream(deviations, Math.max(0, line - 1), Math.min(deviations.length, line + 2))
            .filter(value -> value * deviations[line] > 0)
            .count()
        == 1;
  }

  /** Each line's mean over a quarter of its length, in deviations of all such means. */
  private double[] deviations(int quarter) {
    int from = quarter * profiles.count() / QUARTERS;
    int to = (quarter + 1) * profiles.count() / QUARTERS;
    double[] means = new double[profiles.lines()];
    for (int profile = from; profile < to; profile++) {
      for (int line = 0; line < means.length; line++) {
        means[line] += detail.get(line, profile) / (to - from);
      }
    }
    double usual = 1.48 * Quantiles.median(Arrays.stream(means).map(Math::abs).toArray());
    double deviation = Math.max(usual, 1 / Math.sqrt(to - from));
    return Arrays.stream(means).map(mean -> mean / deviation).toArray();
  }

  private double score(double[][] quarters, int line) {
    // The tiles of a mosaic may be brighter on either side of a seam, so the sign does not count.
    double[] sizes = new double[QUARTERS];
    Arrays.setAll(sizes, quarter -> Math.abs(quarters[quarter][line]));
    Arrays.sort(sizes);
    if (isAbrupt(quarters, line)) {
      return Math.max(sizes[0] / THROUGHOUT, sizes[2] / IN_A_HALF);
    }
    double[] heights = new double[QUARTERS];
    Arrays.setAll(heights, quarter -> height(quarters[quarter], line));
    double shadow = -Math.min(Math.max(heights[0], heights[1]), Math.max(heights[2], heights[3]));
    // A blurred step is the specimen's edge, however straight.
    boolean edge = Arrays.stream(heights).filter(height -> height == 0).count() > QUARTERS / 2;
    return Math.max(edge ? 0 : sizes[0] / THROUGHOUT, times == 1 ? shadow / IN_A_HALF : 0);
  }

  /** Whether a step is made from one line to the next, which no lens would draw. */
  private boolean isAbrupt(double[][] quarters, int line) {
    double products = 0;
    double squares = 0;
    for (int i = 0; line + 1 < profiles.lines() && i < QUARTERS; i++) {
      products += quarters[i][line] * quarters[i][line + 1];
      squares += quarters[i][line] * quarters[i][line];
    }
    return products < -0.5 * squares;
  }

  /** A line's deviation, or 0 if one nearly as large lies opposite, as it does at an edge. */
  private double height(double[] deviations, int line) {
    double opposite = 0;
    for (int i = Math.max(0, line - reach());
        i < Math.min(deviations.length, line + reach());
        i++) {
      opposite = Math.max(opposite, -Math.signum(deviations[line]) * deviations[i]);
    }
    return Math.abs(deviations[line]) > 1.3 * opposite ? deviations[line] : 0;
  }

  boolean showsFibres() {
    return showsFibres(0, profiles.lines());
  }

  boolean showsAFibreAt(int line) {
    return showsFibres(Math.max(0, line - REACH), Math.min(profiles.lines(), line + REACH));
  }

  private boolean showsFibres(int from, int to) {
    Patch along = Gaussian.smoothed(detail, 0, (double) LEAST_LAG / profiles.rows);
    double count = 0;
    double squares = 0;
    double cubes = 0;
    double neighbours = 0;
    for (int profile = 0; profile < profiles.count(); profile++) {
      for (int at = from; at < to - 1; at++) {
        double value = along.get(at, profile);
        count += profiles.valid.get(at, profile);
        squares += value * value;
        cubes += value * value * value;
        neighbours += value * along.get(at + 1, profile);
      }
    }
    return cubes * Math.sqrt(count) > FIBRE_SKEWNESS * squares * Math.sqrt(squares)
        && neighbours > FIBRE_CORRELATION * squares;
  }
}
