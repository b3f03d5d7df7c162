package shearlet.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntFunction;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.transform.integer.MixedTransform;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.MixedTransformView;
import net.imglib2.view.Views;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.LazyPlanes;
import shearlet.kernel.pixels.Plane;

/** How a caller's image, and the results that go back, lie on the axes of a {@link Hyperstack}. */
final class Arrangement {
  final RandomAccessibleInterval<? extends RealType<?>> image;

  /** Whether the caller gave the names. */
  final boolean isNamed;

  /** A letter for each dimension. Without the caller's names, several may count frames. */
  private final String names;

  private final Map<Character, AxisScale> scales;

  private Arrangement(
      RandomAccessibleInterval<? extends RealType<?>> image, String names, boolean isNamed) {
    this.image = Datasets.pixels(image);
    this.names = names;
    this.isNamed = isNamed;
    scales = Datasets.scales(image, names);
  }

  static Arrangement of(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image instanceof NamedImage) {
      return ((NamedImage<?>) image).arrangement;
    }
    String names = image instanceof Hyperstack ? Hyperstack.AXES : Datasets.axes(image);
    return names.isEmpty() ? unnamed(image, "XYZ") : of(image, names);
  }

  static Arrangement of(RandomAccessibleInterval<? extends RealType<?>> image, String names) {
    int count = image.numDimensions();
    if (names.length() != count || !names.matches("(?=.*X)(?=.*Y)(?!.*(.).*\\1)[XYCZT]+")) {
      throw new IllegalArgumentException(
          String.format(
              "The axes '%s' do not suit an image of %s dimensions. Give a different letter for each: X and Y, and any of C, Z and T.",
              names, count));
    }
    return new Arrangement(image, names, true);
  }

  /** The dimensions after some first ones count frames. */
  static Arrangement unnamed(RandomAccessibleInterval<? extends RealType<?>> image, String first) {
    ImgPlanes.count(image);
    String names = first + String.join("", Collections.nCopies(image.numDimensions(), "T"));
    return new Arrangement(image, names.substring(0, image.numDimensions()), false);
  }

  /** That of a second image. Without names it has these, perhaps but for C, or only X and Y. */
  Arrangement alike(RandomAccessibleInterval<? extends RealType<?>> other) {
    Arrangement own = of(other);
    int count = other.numDimensions();
    String lacking = count == names.length() ? "" : count == 2 ? "[CZT]" : "C";
    return own.isNamed || !isNamed ? own : of(other, names.replaceAll(lacking, ""));
  }

  Arrangement withScale(char axis, double step, String unit) {
    if (axis == 'C' || dimension(axis) < 0 || !(step > 0 && Double.isFinite(step))) {
      throw new IllegalArgumentException(
          "Give a step above 0 for one of the axes " + names.replace("C", "") + ".");
    }
    Arrangement scaled = new Arrangement(image, names, isNamed);
    scaled.scales.putAll(scales);
    scaled.scales.put(axis, new AxisScale(step, 0, unit));
    return scaled;
  }

  /** For results that lack some axes. */
  Arrangement without(String axes) {
    RandomAccessibleInterval<? extends RealType<?>> rest = image;
    for (int d = names.length() - 1; d >= 0; d--) {
      rest = axes.indexOf(names.charAt(d)) < 0 ? rest : Views.hyperSlice(rest, d, rest.min(d));
    }
    return new Arrangement(rest, names.replaceAll("[" + axes + "]", ""), isNamed);
  }

  /** -1 if the image has no such axis. */
  int dimension(char axis) {
    return names.indexOf(axis);
  }

  /** Where the image starts along each axis of a hyperstack, if that is to be kept. */
  long[] offset() {
    return Hyperstack.AXES
        .chars()
        .map(names::indexOf)
        .mapToLong(d -> d < 0 || !isNamed ? 0 : image.min(d))
        .toArray();
  }

  Hyperstack hyperstack() {
    if (image instanceof Hyperstack && names.equals(Hyperstack.AXES)) {
      return (Hyperstack) image;
    }
    ImgPlanes.count(ordered(image));
    long[] size = {1, 1, 1, 1, 1};
    for (int d = 0; d < names.length(); d++) {
      size[Hyperstack.AXES.indexOf(names.charAt(d))] *= image.dimension(d);
    }
    AxisScale time = scales.getOrDefault('T', AxisScale.UNTIMED);
    Layout layout =
        new Layout(new Axes(size[0], size[1], size[2], size[3], size[4]), Encoding.FLOAT)
            .withCalibration(new StackCalibration(scale('X'), scale('Y'), scale('Z'), time, false));
    return names.endsWith("TT") ? wrap(image, layout) : new Hyperstack(layout, ordered(image));
  }

  private AxisScale scale(char axis) {
    double start = (double) offset()[Hyperstack.AXES.indexOf(axis)];
    return scales.getOrDefault(axis, AxisScale.PIXELS).from(start);
  }

  /** The dimensions that the caller gets a result in. Without T, frames follow along Z. */
  long[] sizeOf(Axes result) {
    long[] lengths = result.dimensions();
    lengths[3] *= dimension('T') < 0 ? result.frames : 1;
    long[] size = image.dimensionsAsLongArray();
    Arrays.setAll(
        size, d -> names.charAt(d) == 'T' ? size[d] : lengths["XYCZ".indexOf(names.charAt(d))]);
    return size;
  }

  /** An image in the caller's dimensions, for a method to read or write. */
  Hyperstack wrap(RandomAccessibleInterval<?> own, Layout layout) {
    RandomAccessibleInterval<?> view = ordered(own);
    return Hyperstack.of(layout, i -> ImgPlanes.plane(view, i), i -> ImgPlanes.sink(view, i));
  }

  /** A lazy cell image in the caller's dimensions. */
  RandomAccessibleInterval<FloatType> unwrap(Axes axes, IntFunction<Plane> planes) {
    LazyPlanes cells = new LazyPlanes(isNamed ? axes.dimensions() : sizeOf(axes), planes, null);
    return isNamed ? rearranged(cells, Hyperstack.AXES, names) : cells;
  }

  /** A view whose planes are in a hyperstack's order, as those of several T already are. */
  private <T> RandomAccessibleInterval<T> ordered(RandomAccessibleInterval<T> own) {
    return names.endsWith("TT") ? own : rearranged(own, names, Hyperstack.AXES);
  }

  /** A view from the origin with other axes; those that only one side has are of length 1. */
  private static <T> RandomAccessibleInterval<T> rearranged(
      RandomAccessibleInterval<T> image, String from, String to) {
    long[] size =
        to.chars().map(from::indexOf).mapToLong(d -> d < 0 ? 1 : image.dimension(d)).toArray();
    boolean[] fixed = new boolean[from.length()];
    for (int d = 0; d < fixed.length; d++) {
      fixed[d] = to.indexOf(from.charAt(d)) < 0;
    }
    MixedTransform toImage = new MixedTransform(to.length(), from.length());
    toImage.setComponentMapping(from.chars().map(axis -> Math.max(0, to.indexOf(axis))).toArray());
    toImage.setComponentZero(fixed);
    toImage.setTranslation(image.minAsLongArray());
    return Views.interval(new MixedTransformView<>(image, toImage), new FinalInterval(size));
  }
}
