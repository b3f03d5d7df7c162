package shearlet.kernel.pixels;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.img.NativeImg;
import net.imglib2.img.WrappedImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Util;
import net.imglib2.view.IntervalView;
import net.imglib2.view.MixedTransformView;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;

/** Reads the XY planes of an imglib2 image in blocks of primitives, without copying it. */
public final class ImgPlanes {
  private static final int LONGEST_SIDE = 1 << 27;

  /** Enough to make a copy's set-up negligible, and few enough to stay in cache. */
  private static final int PIXELS_A_COPY = 1 << 13;

  private ImgPlanes() {}

  /** The number of XY planes; refuses an image that has none or is too long to address. */
  public static int count(RandomAccessibleInterval<?> image) {
    if (image.numDimensions() < 2) {
      throw new IllegalArgumentException(
          "The image has one dimension; add a second with Views.addDimension.");
    }
    double planes = 1;
    for (int d = 0; d < image.numDimensions(); d++) {
      planes *= d < 2 ? 1 : image.dimension(d);
      if (image.dimension(d) < 1
          || image.dimension(d) > LONGEST_SIDE
          || planes > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(
            "Each side of the image must be 1 to "
                + LONGEST_SIDE
                + " pixels, with under 2^31 planes.");
      }
    }
    return (int) planes;
  }

  /** The extent of each plane. */
  public static Box bounds(RandomAccessibleInterval<?> image) {
    count(image);
    return Box.ofSize((int) image.dimension(0), (int) image.dimension(1));
  }

  /** The plane of that index, counting with the third dimension fastest. */
  public static Plane plane(RandomAccessibleInterval<? extends RealType<?>> image, int index) {
    long[] corner = image.minAsLongArray();
    long rest = index;
    for (int d = 2; d < corner.length; d++) {
      corner[d] += rest % image.dimension(d);
      rest /= image.dimension(d);
    }
    RealType<?> type = Util.getTypeFromInterval(image);
    IntFunction<Object> arrays = arraysOf(type.getClass());
    if (arrays == null || !hasSmallCoordinates(image)) {
      return Plane.of(bounds(image), (box, into) -> copyPixels(image, corner, box, into));
    }
    // One reader serves one thread at a time, and making one costs more than reading a row.
    Queue<PrimitiveBlocks<?>> idle = new ConcurrentLinkedQueue<>();
    return Plane.of(
        bounds(image),
        (box, into) -> {
          PrimitiveBlocks<?> kept = idle.poll();
          PrimitiveBlocks<?> blocks = kept == null ? blocks(image) : kept;
          copy(blocks, arrays, type.getMinValue() == 0, corner, box, into);
          idle.add(blocks);
        });
  }

  /** PrimitiveBlocks computes positions in ints, in every view that lies under an image. */
  private static boolean hasSmallCoordinates(Object image) {
    if (image instanceof Interval
        && !(areSmall(((Interval) image).minAsLongArray())
            && areSmall(((Interval) image).maxAsLongArray()))) {
      return false;
    }
    if (image instanceof MixedTransformView) {
      MixedTransformView<?> view = (MixedTransformView<?>) image;
      long[] shift = new long[view.getTransformToSource().numTargetDimensions()];
      view.getTransformToSource().getTranslation(shift);
      return areSmall(shift) && hasSmallCoordinates(view.getSource());
    }
    if (image instanceof IntervalView) {
      return hasSmallCoordinates(((IntervalView<?>) image).getSource());
    }
    if (image instanceof WrappedImg) {
      return hasSmallCoordinates(((WrappedImg<?>) image).getImg());
    }
    return image instanceof NativeImg;
  }

  private static boolean areSmall(long[] coordinates) {
    return Arrays.stream(coordinates).allMatch(at -> -LONGEST_SIDE <= at && at <= LONGEST_SIDE);
  }

  /** Slower than blocks, and right for every view and type. */
  private static void copyPixels(
      RandomAccessibleInterval<? extends RealType<?>> image, long[] corner, Box box, Patch into) {
    RandomAccess<? extends RealType<?>> pixel = image.randomAccess();
    pixel.setPosition(corner);
    for (int y = box.y; y < box.bottom(); y++) {
      pixel.setPosition(corner[0] + box.x, 0);
      pixel.setPosition(corner[1] + y, 1);
      float[] row = into.row(y);
      for (int at = into.column(box.x); at < into.column(box.right()); at++) {
        row[at] = pixel.get().getRealFloat();
        pixel.fwd(0);
      }
    }
  }

  private static void copy(
      PrimitiveBlocks<?> blocks,
      IntFunction<Object> arrays,
      boolean unsigned,
      long[] corner,
      Box box,
      Patch into) {
    long[] position = corner.clone();
    int[] size = new int[corner.length];
    Arrays.fill(size, 1);
    size[0] = box.width;
    position[0] += box.x;
    int rows = Math.min(box.height, Math.max(1, PIXELS_A_COPY / Math.max(1, box.width)));
    Object samples = arrays.apply(rows * box.width);
    for (int top = box.y; top < box.bottom(); top += rows) {
      position[1] = corner[1] + top;
      size[1] = Math.min(rows, box.bottom() - top);
      blocks.copy(position, samples, size);
      for (int i = 0; i < size[1]; i++) {
        Widen.toFloats(
            samples, unsigned, i * box.width, into.row(top + i), into.column(box.x), box.width);
      }
    }
  }

  // Safe: the source's type is one that has arrays, and all those are native.
  @SuppressWarnings("unchecked")
  private static PrimitiveBlocks<?> blocks(RandomAccessibleInterval<?> source) {
    return PrimitiveBlocks.of(
        (RandomAccessibleInterval<FloatType>) source, PrimitiveBlocks.OnFallback.ACCEPT);
  }

  /** Makes the arrays that hold a type's samples; null for a type that is not read in blocks. */
  private static @Nullable IntFunction<Object> arraysOf(Class<?> type) {
    if (type == UnsignedByteType.class || type == ByteType.class) {
      return byte[]::new;
    }
    if (type == UnsignedShortType.class || type == ShortType.class) {
      return short[]::new;
    }
    if (type == UnsignedIntType.class || type == IntType.class) {
      return int[]::new;
    }
    return type == FloatType.class ? float[]::new : type == DoubleType.class ? double[]::new : null;
  }
}
