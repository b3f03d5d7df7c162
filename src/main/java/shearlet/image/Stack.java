package shearlet.image;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import shearlet.kernel.Box;
import shearlet.kernel.Encoding;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Series;

/**
 * A command's input. Planes are fetched one at a time, so a stack may be far larger than memory.
 */
public final class Stack {
  private final String title;
  private final Layout layout;
  private final IntFunction<Plane> planes;
  private final Region selection;

  public Stack(String title, Layout layout, IntFunction<Plane> planes) {
    this(title, layout, planes, Region.of(layout.axes().bounds()));
  }

  private Stack(String title, Layout layout, IntFunction<Plane> planes, Region selection) {
    this.title = title;
    this.layout = layout;
    this.planes = planes;
    this.selection = selection;
  }

  /** Wraps arrays as ImageJ holds them, without copying. RGB arrays become three channels each. */
  public static Stack ofArrays(String title, Layout layout, IntFunction<Object> arrays) {
    Axes axes = layout.axes();
    if (layout.encoding() == Encoding.RGB) {
      return new Stack(
          title,
          layout.inColours(3),
          i ->
              ImgPlanes.plane(
                  Converters.argbChannel(
                      ArrayImgs.argbs((int[]) arrays.apply(i / 3), axes.width, axes.height),
                      1 + i % 3),
                  0));
    }
    return new Stack(
        title,
        layout,
        i -> {
          Plane plane = ImgPlanes.plane(wrap(arrays.apply(i), axes), 0);
          return layout.encoding() == Encoding.SIGNED_SHORT ? plane.rescaled(32768, 1) : plane;
        });
  }

  private static RandomAccessibleInterval<? extends RealType<?>> wrap(Object array, Axes axes) {
    if (array instanceof byte[]) {
      return ArrayImgs.unsignedBytes((byte[]) array, axes.width, axes.height);
    }
    if (array instanceof short[]) {
      return ArrayImgs.unsignedShorts((short[]) array, axes.width, axes.height);
    }
    return ArrayImgs.floats((float[]) array, axes.width, axes.height);
  }

  public String title() {
    return title;
  }

  public Layout layout() {
    return layout;
  }

  public Axes axes() {
    return layout.axes();
  }

  public Plane plane(int index) {
    return planes.apply(index);
  }

  /** The selected part of every plane; all of it, without a selection. */
  public Region selection() {
    return selection;
  }

  public Stack withSelection(Region region) {
    return new Stack(title, layout, planes, region);
  }

  /** The selection's bounding box, calibrated where it was. */
  public Stack cropped() {
    Box box = selection.box();
    StackCalibration calibration = layout.calibration();
    Layout smaller =
        layout
            .withAxes(axes().resized(box.width, box.height))
            .withCalibration(
                calibration.withPlane(calibration.x.from(box.x), calibration.y.from(box.y)));
    return box.contains(axes().bounds())
        ? this
        : new Stack(title, smaller, i -> plane(i).crop(box));
  }

  /** The colours of one picture, numbered as in {@link Layout#coloursJoined}. */
  public List<Plane> picture(int index) {
    return IntStream.range(0, layout.colours())
        .mapToObj(colour -> plane(index * layout.colours() + colour))
        .collect(Collectors.toList());
  }

  /** Every plane by itself, also each colour of RGB. */
  public Series planes() {
    return series(axes(), index -> Collections.singletonList(plane(index)));
  }

  /** Every picture, with the colours of RGB together. */
  public Series pictures() {
    return series(layout.coloursJoined().axes(), this::picture);
  }

  private Series series(Axes axes, IntFunction<List<Plane>> pictures) {
    return new Series(
        axes.bounds(), axes.planes(), axes.channels, axes.slices, selection, pictures);
  }

  /** A stack of one picture of this one. */
  public Stack only(int picture) {
    return new Stack(
        title,
        layout.withAxes(new Axes(axes().width, axes().height, layout.colours(), 1, 1)),
        picture(picture)::get,
        selection);
  }
}
