package shearlet.methods.filter;

import java.util.List;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.tree.TreePlan;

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

  static void report(
      List<FilledPlane> bands,
      Wedges wedges,
      PixelShape shape,
      Estimation.Listener listener,
      Job job) {
    float least = least(bands.get(wedges.lowPass()));
    int band = job.map(wedges.lowPass(), i -> isPainted(bands.get(i).raw, least)).indexOf(true);
    if (band >= 0) {
      listener.warn(advice(wedges.label(band, shape)));
    }
  }

  static void report(List<Plane> slices, TreePlan plan, Estimation.Listener listener, Job job) {
    List<TreePlan.Node> nodes = plan.nodes();
    float least = least(FilledPlane.of(nodes.get(nodes.size() - 1).in(slices), job));
    nodes.stream()
        .filter(node -> !node.coarse && isPainted(node.in(slices), least))
        .findFirst()
        .ifPresent(node -> listener.warn(advice("path " + node.path + ", " + node.cone + " cone")));
  }

  private static float least(FilledPlane smooth) {
    return ROUNDING * Math.max(-smooth.min, smooth.max);
  }

  private static String advice(String band) {
    return "Part of the band \""
        + band
        + "\" holds one value that is not 0, which draws a false outline. To erase it, select it and use Process > Math > Set with 0.";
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
