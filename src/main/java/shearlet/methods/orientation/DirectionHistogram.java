package shearlet.methods.orientation;

import java.util.Arrays;
import shearlet.kernel.filters.Gaussian;

/** How a plane's structure is shared among the directions. */
public final class DirectionHistogram {
  /** One a degree, centred on -89 to 90. */
  public static final int BINS = 180;

  private static final int FINE_A_DEGREE = 10;
  static final int FINE_BINS = BINS * FINE_A_DEGREE;

  /**
   * In degrees: the smoothing of the histogram, and the wider one whose peak is the dominant angle.
   */
  private static final double SMOOTHING = 1.5;

  private static final double PEAK_SMOOTHING = 8;

  /** Empty for a plane or its selection. */
  public final String region;

  /** They sum to 1. */
  public final double[] shares = new double[BINS];

  /** The most common direction; NaN for a plane without structure. */
  public final double dominant;

  /**
   * The length of the mean doubled direction: 1 when all is parallel, 0 when no direction leads.
   */
  public final double alignment;

  DirectionHistogram(String region, double[] votes, double even) {
    this.region = region;
    double cast = Arrays.stream(votes).sum();
    double[] smooth = smoothed(votes, SMOOTHING);
    for (int bin = 0; bin < BINS; bin++) {
      shares[bin] =
          cast == 0
              ? 1.0 / BINS
              : (FINE_A_DEGREE * smooth[fineBin(angle(bin))] + even / BINS) / (cast + even);
    }
    double[] broad = smoothed(votes, PEAK_SMOOTHING);
    int peak = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i < FINE_BINS; i++) {
      peak = broad[i] > broad[peak] ? i : peak;
      x += votes[i] * StrictMath.cos(2 * Math.PI * i / FINE_BINS);
      y += votes[i] * StrictMath.sin(2 * Math.PI * i / FINE_BINS);
    }
    dominant =
        cast == 0
            ? Double.NaN
            : (peak > FINE_BINS / 2 ? peak - FINE_BINS : peak) / (double) FINE_A_DEGREE;
    alignment = cast == 0 ? 0 : Math.min(1, Math.sqrt(x * x + y * y) / (cast + even));
  }

  static int fineBin(double degrees) {
    return Math.floorMod((int) Math.rint(degrees * FINE_A_DEGREE), FINE_BINS);
  }

  /** The angle at the centre of a bin. */
  public static int angle(int bin) {
    return bin - 89;
  }

  /** The circular standard deviation in degrees, at most 90. */
  public double spread() {
    return Math.min(90, Math.toDegrees(Math.sqrt(2 * StrictMath.log(1 / alignment)) / 2));
  }

  private static double[] smoothed(double[] votes, double degrees) {
    double sigma = degrees * FINE_A_DEGREE;
    double[] smooth = new double[FINE_BINS];
    int reach = (int) (5 * sigma);
    double[] bell = Gaussian.samples(sigma, reach);
    for (int d = -reach; d <= reach; d++) {
      double weight = bell[d + reach] / (sigma * Math.sqrt(2 * Math.PI));
      int shift = Math.floorMod(d, FINE_BINS);
      for (int i = 0; i < FINE_BINS; i++) {
        smooth[i] += weight * votes[i + shift < FINE_BINS ? i + shift : i + shift - FINE_BINS];
      }
    }
    return smooth;
  }
}
