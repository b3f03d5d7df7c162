package shearlet.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.AbstractCellImg;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Tiling;

/** A result image being filled: one array, or cells of whole rows if it is larger than an array. */
final class NewImg<T extends NativeType<T>> {
  private static final long LARGEST_ARRAY = 1L << 30;
  private static final int CELL_PIXELS = 1 << 22;

  private final Img<T> img;
  private final Encoding encoding;
  private final Box size;
  private final int cellRows;
  private final List<Object> arrays = new ArrayList<>();

  NewImg(T type, Encoding encoding, long[] dimensions, long largestArray) {
    this.encoding = encoding;
    size = Box.ofSize((int) dimensions[0], (int) dimensions[1]);
    if (Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b) <= largestArray) {
      ArrayImg<T, ?> whole = new ArrayImgFactory<>(type).create(dimensions);
      arrays.add(((ArrayDataAccess<?>) whole.update(null)).getCurrentStorageArray());
      img = whole;
      cellRows = 0;
    } else {
      cellRows = (int) Math.max(1, Math.min(CELL_PIXELS, largestArray) / size.width);
      int[] cell = new int[dimensions.length];
      Arrays.setAll(cell, d -> d == 0 ? size.width : d == 1 ? cellRows : 1);
      AbstractCellImg<T, ?, ? extends Cell<?>, ?> cells =
          new CellImgFactory<>(type, cell).create(dimensions);
      for (Cell<?> each : cells.getCells()) {
        arrays.add(((ArrayDataAccess<?>) each.getData()).getCurrentStorageArray());
      }
      img = cells;
    }
  }

  /** An image with the planes of another, each of the given size. */
  static NewImg<FloatType> floats(RandomAccessibleInterval<?> like, Box size) {
    long[] dimensions = like.dimensionsAsLongArray();
    dimensions[0] = size.width;
    dimensions[1] = size.height;
    return floats(dimensions);
  }

  static NewImg<FloatType> floats(RandomAccessibleInterval<?> like) {
    return floats(like, ImgPlanes.bounds(like));
  }

  static NewImg<FloatType> floats(long... dimensions) {
    return new NewImg<>(new FloatType(), Encoding.FLOAT, dimensions, LARGEST_ARRAY);
  }

  static NewImg<UnsignedByteType> bytes(RandomAccessibleInterval<?> like) {
    return new NewImg<>(
        new UnsignedByteType(), Encoding.BYTE, like.dimensionsAsLongArray(), LARGEST_ARRAY);
  }

  static NewImg<UnsignedShortType> shorts(long... dimensions) {
    return new NewImg<>(new UnsignedShortType(), Encoding.SHORT, dimensions, LARGEST_ARRAY);
  }

  static NewImg<ARGBType> colours(RandomAccessibleInterval<?> like) {
    return new NewImg<>(new ARGBType(), Encoding.RGB, like.dimensionsAsLongArray(), LARGEST_ARRAY);
  }

  Img<T> img() {
    return img;
  }

  Sink sink(int plane) {
    return (box, from) -> {
      for (int y = box.y; y < box.bottom(); y++) {
        Object array =
            arrays.get(
                cellRows == 0 ? 0 : plane * Tiling.divideUp(size.height, cellRows) + y / cellRows);
        int row = cellRows == 0 ? plane * size.height + y : y % cellRows;
        encoding.store(from.row(y), from.column(box.x), box.width, array, row * size.width + box.x);
      }
    };
  }
}
