package shearlet.api;

import java.util.Arrays;
import java.util.IdentityHashMap;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.Img;
import net.imglib2.img.ImgView;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.LazyPlanes;
import shearlet.kernel.pixels.Plane;
import shearlet.methods.estimation.Corrected;

/** Gives a method the images that it fills: new ones, the caller's output, or a command's. */
final class Results<T extends NativeType<T>> implements Storage {
  private static final long LARGEST_ARRAY = 1L << 30;
  private static final int CELL_PIXELS = 1 << 22;

  private final Call call;
  private final T type;
  private final IdentityHashMap<Hyperstack, Img<T>> made = new IdentityHashMap<>();

  Results(Call call, T type) {
    this.call = call;
    this.type = type;
  }

  /** One array, or cells of whole rows if the image is larger than an array. */
  static <T extends NativeType<T>> Img<T> create(T type, long... size) {
    if (Arrays.stream(size).asDoubleStream().reduce(1, (a, b) -> a * b) <= LARGEST_ARRAY) {
      return new ArrayImgFactory<>(type).create(size);
    }
    int[] cell = new int[size.length];
    Arrays.setAll(
        cell, d -> (int) (d == 0 ? size[0] : d == 1 ? Math.max(1, CELL_PIXELS / size[0]) : 1));
    return new CellImgFactory<>(type, cell).create(size);
  }

  // ImgView.wrap reads a pixel, which would compute a lazy plane, and fail on a file being written.
  @SuppressWarnings("deprecation")
  static <T extends NativeType<T>> Img<T> asImg(RandomAccessibleInterval<T> image, T type) {
    // A lazy cell image has no factory, and so could not be copied.
    return image instanceof Img && !(image instanceof LazyPlanes)
        ? (Img<T>) image
        : new ImgView<>(image, new CellImgFactory<>(type));
  }

  @Override
  public Hyperstack allocate(String role, Layout layout) {
    if (call.context.host != null) {
      return call.context.host.storage.allocate(role, layout);
    }
    long[] size = call.arrangement.sizeOf(layout.axes());
    RandomAccessibleInterval<? extends RealType<?>> output = call.context.output;
    if (output != null && !role.equals(Corrected.RESIDUAL)) {
      return cleared(output, size, layout);
    }
    Img<T> image = create(type, size);
    Hyperstack result = call.arrangement.wrap(image, layout);
    made.put(result, call.placed(image, type, layout));
    return result;
  }

  /** A result as the caller gets it. */
  Img<T> img(Hyperstack result) {
    Img<T> own = made.get(result);
    if (own != null) {
      return own;
    }
    RandomAccessibleInterval<? extends RealType<?>> stored =
        call.context.output != null ? call.context.output : result;
    return asImg(
        Converters.convert(stored, (from, to) -> Encoding.set(to, from.getRealFloat()), type),
        type);
  }

  private Hyperstack cleared(
      RandomAccessibleInterval<? extends RealType<?>> output, long[] size, Layout layout) {
    if (!Arrays.equals(output.dimensionsAsLongArray(), size)) {
      throw new IllegalArgumentException(
          "The output must have the dimensions " + Arrays.toString(size) + ".");
    }
    Hyperstack result = call.arrangement.wrap(Datasets.pixels(output), layout);

    if (ImgPlanes.overlap(Datasets.pixels(output), call.arrangement.image)) {
      throw new IllegalArgumentException(
          "A method cannot work in place. Give another image as the output.");
    }
    Plane zeros = Plane.of(result.bounds(), (box, into) -> into.fill(box, 0));
    result.fill(plane -> zeros, call.context.job().part(0));
    return result;
  }
}
