package shearlet.kernel.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import net.imglib2.Dirty;
import net.imglib2.img.NativeImg;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.AbstractCellImg;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;

/**
 * An XY plane in the arrays of an array, planar or cell image. imglib2's PrimitiveBlocks and
 * LoopBuilder would do the same, but each takes 0.2 s on first use.
 */
final class ArrayPlane implements Plane {
  private static final List<Class<?>> READ =
      Arrays.asList(
          UnsignedByteType.class,
          ByteType.class,
          UnsignedShortType.class,
          ShortType.class,
          UnsignedIntType.class,
          IntType.class,
          FloatType.class,
          DoubleType.class);

  private final NativeImg<?, ?> image;
  private final long[] corner;
  private final Box bounds;
  private final Object type;

  private interface RowAction {
    void run(Object array, int index, int x, int y, int count);
  }

  /** Takes the position in the image of the plane's first pixel. */
  ArrayPlane(NativeImg<?, ?> image, long[] corner, Box bounds) {
    this.image = image;
    this.corner = corner;
    this.bounds = bounds;
    type = image.createLinkedType();
  }

  boolean canRead() {
    return READ.contains(type.getClass()) && array(cellAt(corner)) != null;
  }

  /** Null for other types than those of results, and for cells that must hear of each change. */
  @Nullable Sink sink() {
    Encoding encoding = Encoding.storing(type);
    Cell<?> first = cellAt(corner);
    if (encoding == null || array(first) == null || first.getData() instanceof Dirty) {
      return null;
    }
    return (box, from) ->
        forEachRow(
            box,
            (array, index, x, y, count) ->
                encoding.store(from.row(y), from.column(x), count, array, index));
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public void read(Box box, Patch into) {
    boolean unsigned = ((RealType<?>) type).getMinValue() == 0;
    forEachRow(
        box,
        (array, index, x, y, count) ->
            widen(array, unsigned, index, into.row(y), into.column(x), count));
  }

  private void forEachRow(Box box, RowAction action) {
    long[] at = corner.clone();
    for (int top = box.y, rows = box.height; top < box.bottom(); top += rows) {
      for (int left = box.x, count; left < box.right(); left += count) {
        at[0] = corner[0] + left;
        at[1] = corner[1] + top;
        Cell<?> cell = cellAt(at);
        Object array = Objects.requireNonNull(array(cell));
        int first = cell.globalPositionToIndex(at);
        count = (int) Math.min(box.right() - left, cell.max(0) + 1 - at[0]);
        rows = (int) Math.min(box.bottom() - top, cell.max(1) + 1 - at[1]);
        for (int i = 0; i < rows; i++) {
          action.run(array, first + i * (int) cell.dimension(0), left, top + i, count);
        }
      }
    }
  }

  /** An array image is one cell, and a planar image has one for each plane. */
  private Cell<?> cellAt(long[] position) {
    long[] min = new long[position.length];
    if (image instanceof AbstractCellImg) {
      AbstractCellImg<?, ?, ? extends Cell<?>, ?> cells = (AbstractCellImg<?, ?, ?, ?>) image;
      cells.getCellGrid().getCellPosition(position, min);
      return cells.getCells().randomAccess().setPositionAndGet(min);
    }
    int[] size = Intervals.dimensionsAsIntArray(image);
    if (image instanceof PlanarImg) {
      Arrays.fill(size, 2, size.length, 1);
      System.arraycopy(position, 2, min, 2, min.length - 2);
      return new Cell<>(
          size, min, ((PlanarImg<?, ?>) image).getPlane(ImgPlanes.index(image, position)));
    }
    return new Cell<>(size, min, image instanceof ArrayImg ? image.update(null) : null);
  }

  private static @Nullable Object array(Cell<?> cell) {
    Object data = cell.getData();
    Object stored =
        data instanceof ArrayDataAccess
            ? ((ArrayDataAccess<?>) data).getCurrentStorageArray()
            : null;
    return stored != null && stored.getClass().isArray() ? stored : null;
  }

  private static void widen(
      Object samples, boolean unsigned, int from, float[] out, int at, int count) {
    if (samples instanceof byte[]) {
      byte[] bytes = (byte[]) samples;
      int bits = unsigned ? 0xff : -1;
      for (int i = 0; i < count; i++) {
        out[at + i] = bytes[from + i] & bits;
      }
    } else if (samples instanceof short[]) {
      short[] shorts = (short[]) samples;
      int bits = unsigned ? 0xffff : -1;
      for (int i = 0; i < count; i++) {
        out[at + i] = shorts[from + i] & bits;
      }
    } else if (samples instanceof int[]) {
      int[] ints = (int[]) samples;
      long bits = unsigned ? 0xffffffffL : -1L;
      for (int i = 0; i < count; i++) {
        out[at + i] = (float) (ints[from + i] & bits);
      }
    } else if (samples instanceof double[]) {
      double[] doubles = (double[]) samples;
      for (int i = 0; i < count; i++) {
        out[at + i] = (float) doubles[from + i];
      }
    } else {
      System.arraycopy(samples, from, out, at, count);
    }
  }
}
