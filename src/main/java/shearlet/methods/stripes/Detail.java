package shearlet.methods.stripes;

import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;

/** Detail over the size of the detail around it, in which no one object outweighs the stripes. */
final class Detail {
  /** In pixels: what is wider than this is no fine detail. */
  static final double WIDTH = 2.5;

  /** The energy of rounding errors, in values of about 1. */
  private static final float ROUNDING = 1e-11f;

  private Detail() {}

  /** In all directions. */
  static Patch of(Patch image) {
    return normalised(image.minus(Gaussian.smoothed(image, WIDTH, WIDTH)), 3, 3);
  }

  /** Across the lines, at so many times the finest width; 0 where there is no data. */
  static Patch of(Profiles profiles, int times) {
    Patch fine = Gaussian.smoothed(profiles.means, 0.6 * (times - 1), 0);
    return normalised(fine.minus(Gaussian.smoothed(fine, WIDTH * times, 0)), 4 * times, 0.7)
        .times(profiles.valid);
  }

  private static Patch normalised(Patch detail, double across, double along) {
    Patch energy = Gaussian.smoothed(detail.times(detail), across, along);
    for (int y = 0; y < detail.bounds().height; y++) {
      float[] size = energy.row(y);
      Rows.root(size, size, ROUNDING, 0, size.length);
      Rows.divide(detail.row(y), detail.row(y), size, 0, 0, size.length);
    }
    return detail;
  }
}
