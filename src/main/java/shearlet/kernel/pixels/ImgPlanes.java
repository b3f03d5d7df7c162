package shearlet.kernel.pixels;

import java.util.Arrays;
import java.util.function.IntFunction;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.ImgView;
import net.imglib2.img.NativeImg;
import net.imglib2.img.WrappedImg;
import net.imglib2.transform.integer.MixedTransform;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.IntervalView;
import net.imglib2.view.MixedTransformView;
import net.imglib2.view.StackView;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;

/**
 * Reads and writes the XY planes of an imglib2 image, a box at a time. Planes are numbered with the
 * third dimension fastest.
 */
public final class ImgPlanes {
  private static final int LONGEST_SIDE = 1 << 27;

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

  public static Plane plane(RandomAccessibleInterval<?> image, int index) {
    long[] corner = corner(image, index);
    Box bounds = bounds(image);
    Place place = Place.under(image, corner);
    if (place != null && place.image instanceof LazyPlanes) {
      Plane whole = ((LazyPlanes) place.image).planes.apply(index(place.image, place.corner));
      Box part = bounds.shift((int) place.corner[0], (int) place.corner[1]);
      return part.contains(whole.bounds()) ? whole : whole.crop(part);
    }
    ArrayPlane stored = place == null ? null : new ArrayPlane(place.image, place.corner, bounds);
    if (stored != null && stored.canRead()) {
      return stored;
    }
    return Plane.of(
        bounds,
        (box, into) ->
            forEachPixel(
                image,
                corner,
                box,
                into,
                (pixel, row, at) -> row[at] = ((RealType<?>) pixel).getRealFloat()));
  }

  /** For an image of real numbers, or of colours that come as 0xRRGGBB. */
  public static Sink sink(RandomAccessibleInterval<?> image, int index) {
    long[] corner = corner(image, index);
    Place place = Place.under(image, corner);
    if (place != null && place.image instanceof LazyPlanes) {
      IntFunction<Sink> sinks = ((LazyPlanes) place.image).sinks;
      if (sinks == null) {
        throw new IllegalArgumentException("A lazy result cannot be written to.");
      }
      return sinks
          .apply(index(place.image, place.corner))
          .at((int) place.corner[0], (int) place.corner[1]);
    }
    Sink stored =
        place == null ? null : new ArrayPlane(place.image, place.corner, bounds(image)).sink();
    return stored != null
        ? stored
        : (box, from) ->
            forEachPixel(
                image, corner, box, from, (pixel, row, at) -> Encoding.set(pixel, row[at]));
  }

  /**
   * Whether two images are known to share pixels: one is the other, or they are views of one part.
   */
  public static boolean overlap(Interval one, Interval other) {
    Place first = Place.under(one, one.minAsLongArray());
    Place second = Place.under(other, other.minAsLongArray());
    return one.equals(other)
        || (first != null
            && second != null
            && first.image.equals(second.image)
            && Arrays.equals(first.corner, second.corner));
  }

  /** The number of the plane that holds a position, in an image that starts at the origin. */
  static int index(Interval image, long[] position) {
    long index = 0;
    for (int d = position.length - 1; d >= 2; d--) {
      index = index * image.dimension(d) + position[d];
    }
    return (int) index;
  }

  private static long[] corner(Interval image, int index) {
    long[] corner = image.minAsLongArray();
    long rest = index;
    for (int d = 2; d < corner.length; d++) {
      corner[d] += rest % image.dimension(d);
      rest /= image.dimension(d);
    }
    return corner;
  }

  /** Slower than copying rows, and right for every view and type. */
  private static void forEachPixel(
      RandomAccessibleInterval<?> image, long[] corner, Box box, Patch patch, PixelCopy copy) {
    RandomAccess<?> pixel = image.randomAccess();
    pixel.setPosition(corner);
    for (int y = box.y; y < box.bottom(); y++) {
      pixel.setPosition(corner[0] + box.x, 0);
      pixel.setPosition(corner[1] + y, 1);
      float[] row = patch.row(y);
      for (int at = patch.column(box.x); at < patch.column(box.right()); at++) {
        copy.run(pixel.get(), row, at);
        pixel.fwd(0);
      }
    }
  }

  private interface PixelCopy {
    void run(Object pixel, float[] row, int at);
  }

  /** Where a plane of a view starts in the image that holds its pixels. */
  private static final class Place {
    final NativeImg<?, ?> image;
    final long[] corner;

    Place(NativeImg<?, ?> image, long[] corner) {
      this.image = image;
      this.corner = corner;
    }

    /** Null unless the view only shifts X and Y, and chooses or orders planes. */
    static @Nullable Place under(Object view, long[] at) {
      if (view instanceof IntervalView) {
        return under(((IntervalView<?>) view).getSource(), at);
      }
      if (view instanceof ImgView) {
        return under(((ImgView<?>) view).getSource(), at);
      }
      if (view instanceof WrappedImg) {
        return under(((WrappedImg<?>) view).getImg(), at);
      }
      if (view instanceof StackView && at.length > 2) {
        int last = at.length - 1;
        return under(
            ((StackView<?>) view).getSourceSlices().get((int) at[last]), Arrays.copyOf(at, last));
      }
      if (view instanceof MixedTransformView) {
        MixedTransform toSource = ((MixedTransformView<?>) view).getTransformToSource();
        long[] there = new long[toSource.numTargetDimensions()];
        toSource.apply(at, there);
        return keeps(toSource, 0) && keeps(toSource, 1)
            ? under(((MixedTransformView<?>) view).getSource(), there)
            : null;
      }
      return view instanceof NativeImg ? new Place((NativeImg<?, ?>) view, at) : null;
    }

    private static boolean keeps(MixedTransform transform, int d) {
      return d < transform.numTargetDimensions()
          && !transform.getComponentZero(d)
          && transform.getComponentMapping(d) == d
          && !transform.getComponentInversion(d);
    }
  }
}
