package shearlet.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.transform.integer.MixedTransform;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.MixedTransformView;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.LazyPlanes;
import shearlet.kernel.pixels.Plane;

/**
 * How a caller's image, and the results that go back, lie on the axes of a {@link Hyperstack}.
 * Without names, the dimensions are X, Y, Z, and then frames.
 */
final class Arrangement {
  final RandomAccessibleInterval<? extends RealType<?>> image;

  /** A letter for each dimension, or none. */
  private final String names;

  private final List<@Nullable AxisScale> scales;

  private Arrangement(
      RandomAccessibleInterval<? extends RealType<?>> image,
      String names,
      List<@Nullable AxisScale> scales) {
    this.image = image;
    this.names = names;
    this.scales = scales;
    ImgPlanes.count(ordered(image));
  }

  static Arrangement of(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image instanceof NamedImage) {
      return ((NamedImage<?>) image).arrangement;
    }
    if (image instanceof Hyperstack) {
      return new Arrangement(image, Hyperstack.AXES, Collections.emptyList());
    }
    String names = Datasets.axes(image);
    return names.isEmpty()
        ? new Arrangement(Datasets.pixels(image), "", scales(image))
        : of(image, names);
  }

  static Arrangement of(RandomAccessibleInterval<? extends RealType<?>> image, String names) {
    if (names.length() != image.numDimensions()
        || !names.matches("(?=.*X)(?=.*Y)(?!.*(.).*\\1)[XYCZT]+")) {
      throw new IllegalArgumentException(
          String.format(
              "The axes '%s' do not suit an image of %s dimensions. Give a different letter for each: X and Y, and any of C, Z and T.",
              names, image.numDimensions()));
    }
    return new Arrangement(Datasets.pixels(image), names, scales(image));
  }

  private static List<@Nullable AxisScale> scales(Interval image) {
    return image instanceof NamedImage
        ? ((NamedImage<?>) image).arrangement.scales
        : Lists.<@Nullable AxisScale>generate(image.numDimensions(), d -> Datasets.scale(image, d));
  }

  /** That of a second image. Without names it has these, perhaps but for C, or only X and Y. */
  Arrangement alike(RandomAccessibleInterval<? extends RealType<?>> other) {
    Arrangement own = of(other);
    return own.isNamed() || !isNamed()
        ? own
        : of(
            other,
            other.numDimensions() == names.length()
                ? names
                : names.replaceAll(other.numDimensions() == 2 ? "[CZT]" : "C", ""));
  }

  Arrangement withScale(char axis, double step, String unit) {
    if (axis == 'C' || dimension(axis) < 0 || !(step > 0 && Double.isFinite(step))) {
      throw new IllegalArgumentException(
          "Give a step above 0 for one of the axes " + names.replace("C", "") + ".");
    }
    List<@Nullable AxisScale> changed = new ArrayList<>(scales);
    changed.set(dimension(axis), new AxisScale(step, 0, unit));
    return new Arrangement(image, names, changed);
  }

  /** For results that lack some axes. Without names, the third dimension stands for any of them. */
  Arrangement without(String axes) {
    RandomAccessibleInterval<? extends RealType<?>> rest = image;
    for (int d = image.numDimensions() - 1; d >= 0; d--) {
      if (isNamed()
          ? axes.indexOf(names.charAt(d)) >= 0
          : d >= 2 && (d == 2 || axes.contains("T"))) {
        rest = Views.hyperSlice(rest, d, rest.min(d));
      }
    }
    return new Arrangement(rest, names.replaceAll("[" + axes + "]", ""), Collections.emptyList());
  }

  boolean isNamed() {
    return !names.isEmpty();
  }

  /** -1 if the image has no such axis. */
  int dimension(char axis) {
    int d = (isNamed() ? names : "XYZ").indexOf(axis);
    return d < image.numDimensions() ? d : -1;
  }

  long min(char axis) {
    return dimension(axis) < 0 ? 0 : image.min(dimension(axis));
  }

  Hyperstack hyperstack() {
    if (image instanceof Hyperstack && names.equals(Hyperstack.AXES)) {
      return (Hyperstack) image;
    }
    RandomAccessibleInterval<? extends RealType<?>> view = ordered(image);
    long slices = dimension('Z') < 0 ? 1 : image.dimension(dimension('Z'));
    long channels = isNamed() ? view.dimension(2) : 1;
    Axes axes =
        new Axes(
            view.dimension(0),
            view.dimension(1),
            channels,
            slices,
            ImgPlanes.count(view) / channels / slices);
    Layout layout =
        new Layout(axes, Encoding.FLOAT)
            .withCalibration(
                new StackCalibration(
                    scale('X', AxisScale.PIXELS),
                    scale('Y', AxisScale.PIXELS),
                    scale('Z', AxisScale.PIXELS),
                    scale('T', AxisScale.UNTIMED),
                    false));
    return isNamed() ? new Hyperstack(layout, view) : wrap(image, layout);
  }

  private AxisScale scale(char axis, AxisScale unknown) {
    int d = dimension(axis);
    AxisScale scale = d >= 0 && d < scales.size() ? scales.get(d) : null;
    return (scale == null ? unknown : scale).from(isNamed() ? (double) min(axis) : 0);
  }

  /** The dimensions that the caller gets a result in. */
  long[] sizeOf(Axes result) {
    long[] size = image.dimensionsAsLongArray();
    if (isNamed()) {
      Arrays.setAll(size, d -> result.dimensions()[Hyperstack.AXES.indexOf(names.charAt(d))]);
      return size;
    }
    if (size.length > 2) {
      size[2] = result.planes() / (ImgPlanes.count(image) / size[2]);
    }
    size[0] = result.width;
    size[1] = result.height;
    return size;
  }

  /** An image in the caller's dimensions, for a method to read or write. */
  Hyperstack wrap(RandomAccessibleInterval<?> own, Layout layout) {
    RandomAccessibleInterval<?> view = ordered(own);
    return Hyperstack.of(layout, i -> ImgPlanes.plane(view, i), i -> ImgPlanes.sink(view, i));
  }

  /** A lazy cell image in the caller's dimensions. */
  RandomAccessibleInterval<FloatType> unwrap(Axes axes, IntFunction<Plane> planes) {
    LazyPlanes cells = new LazyPlanes(isNamed() ? axes.dimensions() : sizeOf(axes), planes, null);
    return isNamed() ? rearranged(cells, Hyperstack.AXES, names) : cells;
  }

  /** A view from the origin whose planes are in a hyperstack's order. */
  private <T> RandomAccessibleInterval<T> ordered(RandomAccessibleInterval<T> own) {
    return isNamed() ? rearranged(own, names, Hyperstack.AXES) : own;
  }

  /** A view from the origin with other axes; those that only one side has are of length 1. */
  private static <T> RandomAccessibleInterval<T> rearranged(
      RandomAccessibleInterval<T> image, String from, String to) {
    long[] size = new long[to.length()];
    Arrays.setAll(
        size,
        d -> from.indexOf(to.charAt(d)) < 0 ? 1 : image.dimension(from.indexOf(to.charAt(d))));
    int[] mapping = new int[from.length()];
    boolean[] fixed = new boolean[from.length()];
    for (int d = 0; d < from.length(); d++) {
      fixed[d] = to.indexOf(from.charAt(d)) < 0;
      mapping[d] = Math.max(0, to.indexOf(from.charAt(d)));
    }
    MixedTransform toImage = new MixedTransform(to.length(), from.length());
    toImage.setComponentMapping(mapping);
    toImage.setComponentZero(fixed);
    toImage.setTranslation(image.minAsLongArray());
    return Views.interval(new MixedTransformView<>(image, toImage), new FinalInterval(size));
  }
}
