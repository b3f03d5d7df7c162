package shearlet.methods.stripes;

import shearlet.kernel.Grid;
import shearlet.kernel.Rows;

/**
 * How much of the fine pattern across the lanes comes back further along them. Each value is first
 * divided by the size of those around it, so that no one object can pass for stripes.
 */
final class Persistence {
  /**
   * In pixels. A specimen is alike at the short distance too; stripes, unlike most fibres, also at
   * the long one.
   */
  private static final int SHORT = 16;

  private static final int LONG = 96;

  /** In standard errors. Many directions are tried, so chance alone reaches 3 or 4. */
  private static final double SIGNIFICANT = 5.5;

  /** The share of the short distance's correlation that is left at the long one. */
  private static final double LASTING = 0.2;

  /** Past this skewness the pattern is bright lines on a dark ground. */
  private static final double LINE_LIKE = 0.6;

  private final Lanes lanes;

  private final Grid pattern;
  private final int longLag;

  /** Looks at the detail between the smoothings of {@code firstBand} and two bands further. */
  Persistence(Lanes lanes, int firstBand) {
    this.lanes = lanes;
    Grid fine = lanes.means;
    for (int band = 0; band < firstBand; band++) {
      fine = fine.threeTaps(0, 1 << band, 0.25f, 1);
    }
    Grid detail =
        fine.minus(
            fine.threeTaps(0, 1 << firstBand, 0.25f, 1).threeTaps(0, 2 << firstBand, 0.25f, 1));
    pattern = normalised(detail, 3 << firstBand, 0.7);
    Rows.multiply(pattern.values, pattern.values, lanes.valid.values, 0, pattern.values.length);
    longLag =
        Math.max(1, Math.min(LONG << (firstBand / 2), lanes.length() * 2 / 5) / lanes.rowsABlock);
  }

  /** Over the root of the nearby energy. */
  static Grid normalised(Grid detail, double across, double along) {
    Grid result = detail.times(detail).smoothed(across, along, 0);
    for (int i = 0; i < result.values.length; i++) {
      result.values[i] = detail.values[i] / (float) Math.sqrt(result.values[i] + 1e-12f);
    }
    return result;
  }

  /**
   * The long distance's correlation over its standard error, which is read from lanes that do not
   * line up.
   */
  double significance() {
    double chance = 0;
    int shifts = 0;
    for (int shift = 7; shift < Math.min(200, pattern.size[0] / 2); shift += 1 + shift / 8) {
      chance += square(product(longLag, shift)) + square(product(longLag, -shift));
      shifts += 2;
    }
    return shifts < 8 || chance == 0 || pattern.size[1] < 8
        ? 0
        : product(longLag, 0) / Math.sqrt(chance / shifts);
  }

  /**
   * For choosing between directions. A shear blurs a little, so it must be clearly better than an
   * axis.
   */
  double merit() {
    return (product(longLag, 0) + product(pattern.size[1] / 2, 0))
        * (lanes.lean.slope == 0 ? 1.1 : 1);
  }

  boolean showsStripes() {
    return significance() > SIGNIFICANT && product(longLag, 0) > LASTING * product(shortLag(), 0);
  }

  /** Whether the pattern is mostly narrow bright lines, as fibres are and shadows are not. */
  boolean isLineLike() {
    return skewness() > LINE_LIKE;
  }

  /** The distance in pixels at which half the likeness is gone; infinite if it never is. */
  double length() {
    int first = Math.max(1, 2 * SHORT / lanes.rowsABlock);
    double near = product(first, 0);
    for (int lag = first + 1; lag < 0.8 * pattern.size[1]; lag += 1 + lag / 8) {
      if (product(lag, 0) < near / 2) {
        return (double) lag * lanes.rowsABlock;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private int shortLag() {
    return Math.max(1, Math.min(longLag, SHORT / lanes.rowsABlock));
  }

  private double skewness() {
    Grid along = pattern.smoothed(0, longLag / 3.0, 0);
    double[] moments = new double[4];
    for (int i = 0; i < along.values.length; i++) {
      double value = along.values[i];
      moments[0] += lanes.valid.values[i];
      moments[2] += value * value;
      moments[3] += value * value * value;
    }
    return moments[3] * Math.sqrt(moments[0]) / (moments[2] * Math.sqrt(moments[2]));
  }

  /** The mean product of values that many blocks and lanes apart. */
  double product(int lag, int shift) {
    int width = pattern.size[0];
    double sum = 0;
    double count = 0;
    // A few dozen rows of pairs tell as much as all.
    for (int block = 0; block + lag < pattern.size[1]; block += 1 + pattern.size[1] / 48) {
      int here = block * width;
      int there = (block + lag) * width + shift;
      for (int u = Math.max(0, -shift); u < Math.min(width, width - shift); u++) {
        sum += pattern.values[here + u] * pattern.values[there + u];
        count += lanes.valid.values[here + u] * lanes.valid.values[there + u];
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  private static double square(double value) {
    return value * value;
  }
}
