package shearlet.image;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.NativeTypeFactory;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;

/** Pixels as ImageJ holds them, in one array for each plane. They are wrapped, never copied. */
public final class PlaneArrays {
  private PlaneArrays() {}

  /** A planar image, where imglib2 has a type for the encoding. */
  public static Hyperstack wrap(Layout layout, List<Object> arrays) {
    Encoding encoding = layout.encoding();
    return encoding == Encoding.RGB || encoding == Encoding.SIGNED_SHORT
        ? lazily(layout, arrays::get)
        : new Hyperstack(layout, planar(arrays, layout.axes().dimensions()));
  }

  /**
   * A lazy cell image. The three planes of a {@link Layout#isPacked packed} picture share an array.
   */
  public static Hyperstack lazily(Layout layout, IntFunction<Object> arrays) {
    int colours = layout.isPacked() ? 3 : 1;
    return Hyperstack.of(
        layout,
        index -> plane(layout, arrays.apply(index / colours), index),
        index -> sink(layout, arrays.apply(index / colours), index));
  }

  private static Plane plane(Layout layout, Object array, int index) {
    Box bounds = layout.axes().bounds();
    if (layout.encoding() != Encoding.RGB) {
      Plane stored =
          ImgPlanes.plane(planar(Collections.singletonList(array), bounds.width, bounds.height), 0);
      return layout.encoding().offset() == 0
          ? stored
          : stored.rescaled(layout.encoding().offset(), 1);
    }
    int[] packed = (int[]) array;
    int shift = layout.isPacked() ? shift(index) : 0;
    int bits = layout.isPacked() ? 0xff : 0xffffff;
    return Plane.of(
        bounds,
        (box, into) ->
            box.forEach((x, y) -> into.set(x, y, (packed[y * bounds.width + x] >> shift) & bits)));
  }

  private static Sink sink(Layout layout, Object array, int index) {
    int width = layout.axes().width;
    Encoding encoding = layout.encoding();
    return (box, from) -> {
      if (layout.isPacked()) {
        int[] packed = (int[]) array;
        synchronized (array) {
          box.forEach(
              (x, y) ->
                  packed[y * width + x] |=
                      Encoding.OPAQUE | (Encoding.clip(from.get(x, y), 0xff) << shift(index)));
        }
        return;
      }
      for (int y = box.y; y < box.bottom(); y++) {
        encoding.store(from.row(y), from.column(box.x), box.width, array, y * width + box.x);
      }
    };
  }

  private static int shift(int index) {
    return Byte.SIZE * (2 - index % 3);
  }

  private static Img<? extends RealType<?>> planar(List<Object> arrays, long... size) {
    if (arrays.get(0) instanceof byte[]) {
      return planar(arrays, array -> new ByteArray((byte[]) array), new UnsignedByteType(), size);
    }
    return arrays.get(0) instanceof short[]
        ? planar(arrays, array -> new ShortArray((short[]) array), new UnsignedShortType(), size)
        : planar(arrays, array -> new FloatArray((float[]) array), new FloatType(), size);
  }

  // Safe: each type is given with its own kind of array.
  @SuppressWarnings("unchecked")
  private static <T extends NativeType<T>, A extends ArrayDataAccess<A>> Img<T> planar(
      List<Object> arrays, Function<Object, A> access, T type, long[] size) {
    PlanarImg<T, A> image = new PlanarImg<>(Lists.map(arrays, access), size, new Fraction());
    image.setLinkedType(
        ((NativeTypeFactory<T, A>) type.getNativeTypeFactory()).createLinkedType(image));
    return image;
  }
}
