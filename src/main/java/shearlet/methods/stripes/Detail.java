package shearlet.methods.stripes;

import shearlet.kernel.filters.Grid;
import shearlet.kernel.pixels.Rows;

/** Detail over the size of the detail around it, in which no one object outweighs the stripes. */
final class Detail {
  /** In pixels: what is wider than this is no fine detail. */
  static final double WIDTH = 2.5;

  /** The energy of rounding errors, in values of about 1. */
  private static final float ROUNDING = 1e-11f;

  private Detail() {}

  /** In all directions. */
  static Grid of(Grid image) {
    return normalised(image.minus(image.smoothed(WIDTH, WIDTH, 0)), 3, 3);
  }

  /** Across the lines, at so many times the finest width; 0 where there is no data. */
  static Grid of(Profiles profiles, int times) {
    Grid fine = profiles.means.smoothed(0.6 * (times - 1), 0, 0);
    Grid detail = normalised(fine.minus(fine.smoothed(WIDTH * times, 0, 0)), 4 * times, 0.7);
    Rows.multiply(detail.values, detail.values, profiles.valid.values, 0, detail.values.length);
    return detail;
  }

  private static Grid normalised(Grid detail, double across, double along) {
    float[] size = detail.times(detail).smoothed(across, along, 0).values;
    Rows.root(size, size, ROUNDING, 0, size.length);
    Rows.divide(detail.values, detail.values, size, 0, 0, size.length);
    return detail;
  }
}
