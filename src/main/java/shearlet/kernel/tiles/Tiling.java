package shearlet.kernel.tiles;

import java.util.List;
import java.util.function.BiConsumer;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;

/**
 * Cuts an area into tiles and works through them on all threads. Every filter is a fixed sequence
 * of operations on the mirrored plane, so the cut never shows in the result's bits.
 */
public final class Tiling {
  private static final int WIDTH = 1024;
  private static final int HEIGHT = 96;
  private static final int SMALLEST_SIDE = 48;
  private static final int HALOS_A_SIDE = 6;

  private final Box area;
  private final int halo;
  private final int patches;
  private final Job job;
  private int width = WIDTH;

  /**
   * Describes a computation.
   *
   * @param halo how far outside its box a tile's work reads
   * @param patches about how many patches that work holds at once
   */
  public Tiling(Box area, int halo, int patches, Job job) {
    this.area = area;
    this.halo = halo;
    this.patches = patches;
    this.job = job;
  }

  /** Tiles of twice the width, for work that is limited by the many short writes of its result. */
  public Tiling wider() {
    width *= 2;
    return this;
  }

  /** Calls {@code work} once for each of some disjoint boxes that cover the area. */
  public void run(BiConsumer<Tile, Box> work) {
    if (area.area() == 0) {
      return;
    }
    Box size = tileSize();
    int columns = divideUp(area.width, size.width);
    int count = Math.multiplyExact(columns, divideUp(area.height, size.height));
    job.withRoomFor(bytes(size))
        .forEachWithState(
            count,
            () -> {
              Tile tile = new Tile(size.grow(halo), job);
              return i -> {
                Box box =
                    size.shift(
                            area.x + i % columns * size.width, area.y + i / columns * size.height)
                        .intersect(area);
                tile.moveTo(box.x - halo, box.y - halo);
                work.accept(tile, box);
              };
            });
  }

  /** Cuts an area into strips of whole rows, for work that reads so many rows beyond each. */
  public static List<Box> strips(Box area, int halo, Job job) {
    int wanted = job.tileSide > 0 ? job.tileSide : Math.max(HEIGHT, HALOS_A_SIDE * halo);
    int rows = divideUp(area.height, divideUp(area.height, wanted));
    return Lists.generate(
        divideUp(area.height, rows),
        i -> new Box(area.x, area.y + i * rows, area.width, rows).intersect(area));
  }

  /** Copies an area of a plane to a sink. */
  public static void copy(Plane plane, Box area, Sink sink, Job job) {
    new Tiling(area, 0, 1, job).run((tile, box) -> sink.write(box, tile.load(plane, box)));
  }

  /** Copies what lies outside an area. */
  public static void copyAround(Plane plane, Box area, Sink sink, Job job) {
    plane.bounds().without(area).forEach(outside -> copy(plane, outside, sink, job));
  }

  /** A copy of a plane in memory. */
  public static Patch load(Plane plane, Job job) {
    Patch copy = new Patch(plane.bounds());
    Box bounds = plane.bounds();
    job.forEach(
        divideUp(bounds.height, HEIGHT),
        i -> plane.read(new Box(0, i * HEIGHT, bounds.width, HEIGHT).intersect(bounds), copy));
    return copy;
  }

  private Box tileSize() {
    if (job.tileSide > 0) {
      return Box.ofSize(job.tileSide, job.tileSide).intersect(Box.ofSize(area.width, area.height));
    }
    int columns = divideUp(area.width, width + width / 8);
    int rows = divideUp(area.height, Math.max(HEIGHT, Math.min(WIDTH, HALOS_A_SIDE * halo)));
    while (true) {
      Box size = Box.ofSize(divideUp(area.width, columns), divideUp(area.height, rows));
      long count = (long) columns * rows;
      boolean unbalanced = count < 4L * job.threads && count % job.threads != 0;
      boolean tooLarge = bytes(size) * job.threads > job.scratchBytes;
      int floor = Math.max(SMALLEST_SIDE, halo);
      if (!(unbalanced || tooLarge) || Math.max(size.width / 4, size.height) <= floor) {
        return size;
      }
      if (size.height > floor && 2 * size.height >= size.width / 2) {
        rows++;
      } else if (size.width > 4 * floor) {
        columns++;
      } else {
        rows++;
      }
    }
  }

  private long bytes(Box size) {
    return size.grow(halo).area() * Float.BYTES * patches;
  }

  /** The quotient of two positive numbers, rounded up. */
  public static int divideUp(int dividend, int divisor) {
    return (int) (((long) dividend + divisor - 1) / divisor);
  }
}
