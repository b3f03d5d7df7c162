package shearlet.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.RealTypeConverters;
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
    Object type = Util.getTypeFromInterval(image);
    Format format = Format.of(type);
    RandomAccessibleInterval<?> source =
        format.type.equals(type.getClass())
            ? image
            : RealTypeConverters.convert(image, new FloatType());
    // One reader serves one thread at a time, and making one costs more than reading a row.
    Queue<PrimitiveBlocks<?>> idle = new ConcurrentLinkedQueue<>();
    return Plane.of(
        bounds(image),
        (box, into) -> {
          PrimitiveBlocks<?> kept = idle.poll();
          PrimitiveBlocks<?> blocks = kept == null ? blocks(source) : kept;
          copy(blocks, format, corner, box, into);
          idle.add(blocks);
        });
  }

  private static void copy(
      PrimitiveBlocks<?> blocks, Format format, long[] corner, Box box, Patch into) {
    long[] position = corner.clone();
    int[] size = new int[corner.length];
    Arrays.fill(size, 1);
    size[0] = box.width;
    position[0] += box.x;
    int rows = Math.min(box.height, Math.max(1, PIXELS_A_COPY / Math.max(1, box.width)));
    Object samples = format.array.apply(rows * box.width);
    for (int top = box.y; top < box.bottom(); top += rows) {
      position[1] = corner[1] + top;
      size[1] = Math.min(rows, box.bottom() - top);
      blocks.copy(position, samples, size);
      for (int i = 0; i < size[1]; i++) {
        Widen.toFloats(
            samples,
            format.unsigned,
            i * box.width,
            into.row(top + i),
            into.column(box.x),
            box.width);
      }
    }
  }

  // Safe: the source's type is one of Format's, which are all native.
  @SuppressWarnings("unchecked")
  private static PrimitiveBlocks<?> blocks(RandomAccessibleInterval<?> source) {
    return PrimitiveBlocks.of(
        (RandomAccessibleInterval<FloatType>) source, PrimitiveBlocks.OnFallback.ACCEPT);
  }

  private static final class Format {
    private static final Format FLOAT = new Format(FloatType.class, float[]::new, false);
    private static final List<Format> OTHERS =
        Arrays.asList(
            new Format(UnsignedByteType.class, byte[]::new, true),
            new Format(ByteType.class, byte[]::new, false),
            new Format(UnsignedShortType.class, short[]::new, true),
            new Format(ShortType.class, short[]::new, false),
            new Format(UnsignedIntType.class, int[]::new, true),
            new Format(IntType.class, int[]::new, false),
            new Format(DoubleType.class, double[]::new, false));

    private final Class<?> type;
    private final IntFunction<Object> array;
    private final boolean unsigned;

    Format(Class<?> type, IntFunction<Object> array, boolean unsigned) {
      this.type = type;
      this.array = array;
      this.unsigned = unsigned;
    }

    static Format of(Object sample) {
      return OTHERS.stream()
          .filter(f -> f.type.equals(sample.getClass()))
          .findFirst()
          .orElse(FLOAT);
    }
  }
}
