package shearlet.methods.texture;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.parts.morphology.DistanceMap;
import shearlet.settings.CommonSettings;

/** A region without its rim, where the blur of its outline lies. */
final class Interior {
  /** The margin as a share of the region's half width, since larger cells have softer outlines. */
  private static final double SHARE = 0.25;

  private static final double LEAST_MARGIN = 2;
  private static final double MOST_MARGIN = 8;

  final Region region;

  /** In pixels. */
  final double margin;

  /** In pixels: the diameter of the largest disc inside it. */
  final double width;

  private Interior(Region region, double margin, double width) {
    this.region = region;
    this.margin = margin;
    this.width = width;
  }

  /**
   * The image's border is no outline, and neither is that of a plain rectangle.
   *
   * @param given the margin, or NaN to choose one
   */
  static Interior of(Region region, Box bounds, double given) {
    int side = Math.min(region.box.width, region.box.height);
    if (region.isAll(region.box)) {
      return new Interior(region, 0, side);
    }
    Box box = region.box.grow(1).intersect(bounds);
    Patch depths = DistanceMap.of(box, region::contains, side);
    float[] deepest = new float[box.width];
    for (float[] row : depths.rows()) {
      Rows.max(deepest, row, 0, box.width);
    }
    double halfWidth = IntStream.range(0, box.width).mapToDouble(x -> deepest[x]).max().orElse(0);
    double margin =
        CommonSettings.orElse(
            given, Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, SHARE * halfWidth)));
    Region.Shape inside = (x, y) -> depths.get(x, y) > margin;
    return new Interior(
        new Region(hull(region.box, inside), inside),
        margin,
        Math.min(side, 2 * (halfWidth - margin)));
  }

  /** The least box that holds a shape; one pixel if it is empty. */
  private static Box hull(Box box, Region.Shape shape) {
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    box.forEach(
        (x, y) -> {
          if (shape.contains(x, y)) {
            xs.accept(x);
            ys.accept(y);
          }
        });
    return xs.getCount() == 0 ? new Box(box.x, box.y, 1, 1) : Box.spanning(xs, ys);
  }
}
