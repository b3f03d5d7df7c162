package shearlet.image;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Series;

/**
 * A command's input. Planes are fetched one at a time, so a stack may be far larger than memory.
 */
public final class Stack {
  private String title;
  private final Layout layout;
  private final IntFunction<Plane> planes;
  private final Region selection;

  /** The plane that a host shows, or -1. */
  private int current = -1;

  private Stack source = this;
  private Subset subset;

  public Stack(String title, Layout layout, IntFunction<Plane> planes) {
    this(title, layout, planes, Region.of(layout.axes().bounds()));
  }

  private Stack(String title, Layout layout, IntFunction<Plane> planes, Region selection) {
    this.title = title;
    this.layout = layout;
    this.planes = planes;
    this.selection = selection;
    subset = Subset.all(layout.axes());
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
          return layout.encoding() == Encoding.SIGNED_SHORT
              ? plane.rescaled(layout.encoding().offset(), 1)
              : plane;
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

  /** The axes that count its pictures, where RGB as a whole is one channel. */
  public Axes pictureAxes() {
    return layout.coloursJoined().axes();
  }

  public PixelShape shape() {
    return layout.calibration().shape();
  }

  public Plane plane(int index) {
    return planes.apply(index);
  }

  /** The selected part of every plane; all of it, without a selection. */
  public Region selection() {
    return selection;
  }

  public Stack withSelection(Region region) {
    return derived(layout, planes, region);
  }

  /** This stack with the colours of RGB as channels like any others. */
  public Stack coloursApart() {
    return derived(layout.coloursApart(), planes, selection);
  }

  /** Whether it has three, and they are not yet the colours of RGB. */
  public boolean hasThreeChannels() {
    return layout.colours() == 1 && axes().channels == 3;
  }

  /** This stack as RGB if it has three channels, which its source still counts apart. */
  public Stack channelsAsColours() {
    if (!hasThreeChannels()) {
      return this;
    }
    Stack joined = derived(layout.channelsAsColours(), planes, selection);
    joined.source = source;
    return joined;
  }

  public Stack withTitle(String other) {
    Stack named = derived(layout, planes, selection);
    named.title = other;
    return named;
  }

  /** This stack with an offset taken off every value. */
  public Stack lowered(float offset, Encoding encoding) {
    return derived(
        layout.withEncoding(encoding), index -> plane(index).rescaled(offset, 1), selection);
  }

  /** This stack as a host shows it, at one of its pictures. */
  public Stack showing(int picture) {
    Stack shown = derived(layout, planes, selection);
    shown.current = picture * layout.colours();
    return shown;
  }

  /** The plane that a host shows, or of RGB its red; empty without a host that shows one. */
  public OptionalInt current() {
    return current < 0 ? OptionalInt.empty() : OptionalInt.of(current);
  }

  /** Some planes of this stack; no others are read. */
  public Stack only(Subset chosen) {
    Stack part =
        new Stack(title, chosen.of(layout), index -> plane(chosen.plane(axes(), index)), selection);
    part.source = this;
    part.subset = chosen;
    return part;
  }

  /** The stack that this one was chosen from, or itself. */
  public Stack source() {
    return source;
  }

  public Subset subset() {
    return subset;
  }

  /** The source's number for a picture of this stack. */
  public int sourcePicture(int picture) {
    return sourcePlane(picture) / source.layout.colours();
  }

  /** The source's channel, slice and frame of a picture, from 0. RGB as a whole is one channel. */
  public int[] position(int picture) {
    Axes whole = source.axes();
    int plane = sourcePlane(picture);
    return new int[] {
      whole.channel(plane) / layout.colours(), whole.slice(plane), whole.frame(plane)
    };
  }

  private int sourcePlane(int picture) {
    return subset.plane(source.axes(), picture * layout.colours());
  }

  private Stack derived(Layout newLayout, IntFunction<Plane> newPlanes, Region region) {
    Stack stack = new Stack(title, newLayout, newPlanes, region);
    stack.current = current;
    stack.source = source.equals(this) ? stack : source;
    stack.subset = subset;
    return stack;
  }

  /** The selection's bounding box, calibrated where it was. */
  public Stack cropped() {
    Box box = selection.box();
    StackCalibration calibration = layout.calibration().anchored(axes().height);
    Layout smaller =
        layout
            .withAxes(axes().resized(box.width, box.height))
            .withCalibration(
                calibration.withPlane(calibration.x.from(box.x), calibration.y.from(box.y)));
    return box.contains(axes().bounds())
        ? this
        : derived(smaller, i -> plane(i).crop(box), Region.of(smaller.axes().bounds()));
  }

  /** The colours of one picture without its alpha, numbered as in {@link Layout#coloursJoined}. */
  public List<Plane> picture(int index) {
    return Lists.generate(
        layout.colours() < 3 ? 1 : 3, colour -> plane(index * layout.colours() + colour));
  }

  /** Every plane by itself, also each colour of RGB. */
  public Series planes() {
    return series(axes(), index -> Collections.singletonList(plane(index)));
  }

  /** Every picture, with the colours of RGB together. */
  public Series pictures() {
    return series(pictureAxes(), this::picture);
  }

  private Series series(Axes axes, IntFunction<List<Plane>> pictures) {
    return new Series(
        axes.bounds(), axes.planes(), axes.channels, axes.slices, selection, pictures);
  }

  /** A stack of one picture of this one. */
  public Stack only(int picture) {
    return at(picture * layout.colours(), new int[] {pictureAxes().channel(picture)});
  }

  /** Some channels, with RGB as one, at the slice and frame on show. */
  public Stack onShow(int[] channels) {
    return at(Math.max(0, current), channels);
  }

  private Stack at(int plane, int[] channels) {
    int colours = layout.colours();
    return only(
        new Subset(
            Arrays.stream(channels)
                .flatMap(channel -> IntStream.range(channel * colours, (channel + 1) * colours))
                .toArray(),
            new int[] {axes().slice(plane)},
            new int[] {axes().frame(plane)}));
  }

  /**
   * The first plane of one slice and frame: those nearest to what a host shows, or else the middle
   * slice of the first frame.
   */
  public int typicalPosition() {
    return source.current < 0
        ? axes().plane(0, axes().slices / 2, 0)
        : axes()
            .plane(
                0,
                Subset.nearest(subset.slices, source.axes().slice(source.current)),
                Subset.nearest(subset.frames, source.axes().frame(source.current)));
  }
}
