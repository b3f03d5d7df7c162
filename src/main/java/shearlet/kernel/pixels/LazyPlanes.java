package shearlet.kernel.pixels;

import java.util.Arrays;
import java.util.function.IntFunction;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.SoftCache;

/**
 * A lazy cell image whose XY planes are fetched when they are needed, from a file say. {@link
 * ImgPlanes} reads and writes boxes of those planes directly, and so fills no cells.
 */
public final class LazyPlanes extends LazyCellImg<FloatType, FloatArray> {
  private static final int CELL_PIXELS = 1 << 16;

  final IntFunction<Plane> planes;
  final @Nullable IntFunction<Sink> sinks;

  /** Planes are numbered with the third dimension fastest. */
  public LazyPlanes(long[] size, IntFunction<Plane> planes, @Nullable IntFunction<Sink> sinks) {
    this(strips(size), planes, sinks);
  }

  private LazyPlanes(
      CellGrid strips, IntFunction<Plane> planes, @Nullable IntFunction<Sink> sinks) {
    super(strips, new FloatType(), new SoftCache<>(index -> load(strips, index, planes))::get);
    this.planes = planes;
    this.sinks = sinks;
  }

  private static CellGrid strips(long[] size) {
    int[] cell = new int[size.length];
    Arrays.fill(cell, 1);
    cell[0] = (int) size[0];
    cell[1] = Math.max(1, CELL_PIXELS / cell[0]);
    return new CellGrid(size, cell);
  }

  private static Cell<FloatArray> load(CellGrid strips, long index, IntFunction<Plane> planes) {
    long[] min = new long[strips.numDimensions()];
    int[] size = new int[min.length];
    strips.getCellDimensions(index, min, size);
    Box box = new Box(0, (int) min[1], size[0], size[1]);
    Patch rows = planes.apply((int) (index / strips.gridDimension(1))).read(box);
    float[] pixels = new float[box.width * box.height];
    for (int y = 0; y < box.height; y++) {
      System.arraycopy(rows.row(box.y + y), 0, pixels, y * box.width, box.width);
    }
    return new Cell<>(size, min, new FloatArray(pixels));
  }
}
