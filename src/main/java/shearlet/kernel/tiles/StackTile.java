package shearlet.kernel.tiles;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Sink;

/**
 * A tile of large planes that is worked through the whole stack by itself, so that the slices in
 * hand stay small. The cut depends on the planes' size alone, never on memory or threads.
 */
public final class StackTile {
  /** The pixels that it gives results for. */
  public final Box core;

  /** Those and the ones around them that it reads. */
  public final Box box;

  private StackTile(Box core, Box box) {
    this.core = core;
    this.box = box;
  }

  /** Covers an area with cores of at most that side, whose halos stay inside the bounds. */
  public static List<StackTile> cover(Box area, int side, int halo, Box bounds) {
    int columns = Tiling.divideUp(area.width, side);
    int rows = Tiling.divideUp(area.height, side);
    Box first =
        new Box(
            area.x,
            area.y,
            Tiling.divideUp(area.width, columns),
            Tiling.divideUp(area.height, rows));
    return IntStream.range(0, columns * rows)
        .mapToObj(
            i -> first.shift(i % columns * first.width, i / columns * first.height).intersect(area))
        .map(core -> new StackTile(core, core.grow(halo).intersect(bounds)))
        .collect(Collectors.toList());
  }

  /** The core, counted from the corner of the box. */
  public Box inner() {
    return core.shift(-box.x, -box.y);
  }

  /** A sink for a result on the box, of which only the core is passed on. */
  public Sink into(Sink whole) {
    return (part, from) -> {
      Box kept = part.intersect(inner());
      if (kept.area() > 0) {
        whole.at(box.x, box.y).write(kept, from);
      }
    };
  }
}
