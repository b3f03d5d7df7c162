package shearlet.methods.filter;

import java.util.List;
import shearlet.image.StoredBand;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;

/**
 * Warns of details that were painted over. They vary about 0, so an area of another constant value
 * comes from a brush, or from ImageJ's Clear, which writes the display's minimum.
 */
final class PaintedBands {
  /** The side of the constant square that is looked for, and the rows from one look to the next. */
  private static final int SIDE = 3;

  private static final int ROW_STEP = 8;

  /** Rounding leaves constant details in flat areas, below this share of the brightness. */
  private static final float ROUNDING = 1e-5f;

  private PaintedBands() {}

  /** Takes the slices of one plane's coefficients, and its low-pass or coarse samples. */
  static void report(
      List<Plane> slices,
      List<StoredBand> bands,
      FilledPlane smooth,
      Estimation.Listener listener,
      Job job) {
    List<Plane> parts = Lists.map(bands, band -> slices.get(band.slice).crop(band.box));
    float least = ROUNDING * Math.max(-smooth.min, smooth.max);
    int painted =
        job.map(parts.size(), i -> !bands.get(i).smooth && isPainted(parts.get(i), least))
            .indexOf(true);
    if (painted >= 0) {
      listener.warn(
          "Part of the band \""
              + bands.get(painted).caption
              + "\" holds one value that is not 0, which draws a false outline. To erase it, select it and use Process > Math > Set with 0.");
    }
  }

  private static boolean isPainted(Plane band, float least) {
    Box bounds = band.bounds();
    Patch rows = new Patch(Box.ofSize(bounds.width, SIDE));
    for (int y = 0; y + SIDE <= bounds.height; y += ROW_STEP) {
      band.read(rows.bounds().shift(0, y), rows.shift(0, y));
      float[] top = rows.row(0);
      int run = 0;
      for (int x = 1; x < top.length; x++) {
        boolean flat = top[x] == top[x - 1] && top[x] == rows.get(x, 1) && top[x] == rows.get(x, 2);
        run = flat && Math.abs(top[x]) > least ? run + 1 : 0;
        if (run == SIDE) {
          return true;
        }
      }
    }
    return false;
  }
}
