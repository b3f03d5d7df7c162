package shearlet.image;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessible;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.IntervalView;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.LazyPlanes;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * The one image type above the kernel: an imglib2 image with the axes {@link #AXES} that starts at
 * the origin, with its {@link Layout} and its selection. Parts of it are views, so it may be far
 * larger than memory. A picture is one plane, or the colours of RGB.
 */
public final class Hyperstack extends IntervalView<RealType<?>> {
  public static final String AXES = "XYCZT";

  public final Layout layout;
  private Region selection;

  /** The image that these planes were chosen from. */
  private @Nullable Hyperstack whole;

  /** Which of its channels, slices and frames they are. */
  private int[][] taken;

  // Safe: no pixel is ever stored in an image, only set through its own type.
  @SuppressWarnings("unchecked")
  public Hyperstack(Layout layout, RandomAccessible<? extends RealType<?>> pixels) {
    super((RandomAccessible<RealType<?>>) pixels, new FinalInterval(layout.axes().dimensions()));
    this.layout = layout;
    selection = Region.of(bounds());
    taken = new int[3][];
    Arrays.setAll(taken, axis -> IntStream.range(0, (int) dimension(2 + axis)).toArray());
  }

  /** A lazy cell image. */
  public static Hyperstack reading(Layout layout, IntFunction<Plane> planes) {
    return new Hyperstack(layout, new LazyPlanes(layout.axes().dimensions(), planes, null));
  }

  /** The same, which can also be written. */
  public static Hyperstack of(Layout layout, IntFunction<Plane> planes, IntFunction<Sink> sinks) {
    return new Hyperstack(layout, new LazyPlanes(layout.axes().dimensions(), planes, sinks));
  }

  /** A result that goes where it cannot be read back, such as an unfinished file. */
  public static Hyperstack writing(Layout layout, IntFunction<Sink> sinks) {
    return of(
        layout,
        plane -> {
          throw new IllegalStateException("This result can only be written.");
        },
        sinks);
  }

  public String title() {
    return layout.title();
  }

  public Axes axes() {
    return layout.axes();
  }

  /** The axes that count its pictures, where RGB as a whole is one channel. */
  public Axes pictureAxes() {
    return layout.coloursJoined().axes();
  }

  public Box bounds() {
    return axes().bounds();
  }

  public PixelShape shape() {
    return layout.calibration().shape();
  }

  /** The selected part of every plane; all of it, without a selection. */
  public Region selection() {
    return selection;
  }

  public Plane plane(int index) {
    return ImgPlanes.plane(this, index);
  }

  public Sink sink(int index) {
    return ImgPlanes.sink(this, index);
  }

  /** The colours of one picture, without its alpha. */
  public List<Plane> picture(int index) {
    return Lists.generate(
        layout.colours() < 3 ? 1 : 3, colour -> plane(index * layout.colours() + colour));
  }

  /** Works on each picture, side by side if they are small; the results come in order. */
  public <T> List<T> map(Job job, BiFunction<Job, Integer, T> step) {
    return job.mapPlanes(pictureAxes().planes(), bounds().area(), step);
  }

  /** Overwrites every plane of this image. */
  public void fill(IntFunction<Plane> planes, Job all) {
    all.forEachPlane(
        axes().planes(),
        bounds().area(),
        (job, i) -> Tiling.copy(planes.apply(i), bounds(), sink(i), job));
  }

  /** The pictures that belong together along an axis, in their order; with none, each by itself. */
  public List<int[]> stacks(Across axis) {
    List<int[]> stacks = pictureAxes().stacks(axis);
    if (axis != Across.NONE && Layout.spacing(taken[axis == Across.Z ? 1 : 2]) == 0) {
      throw new IllegalArgumentException(
          "Working across planes needs them evenly spaced; choose a range such as 3:12.");
    }
    return stacks;
  }

  public Hyperstack withSelection(Region region) {
    return derived(layout, this, region);
  }

  /** The same pixels, described in another way. */
  public Hyperstack withLayout(Layout other) {
    return derived(other, this, selection);
  }

  /** This image with the colours of RGB as channels like any others. */
  public Hyperstack coloursApart() {
    return withLayout(layout.coloursApart());
  }

  /** This image as RGB if it has three channels, which its source still counts apart. */
  public Hyperstack channelsAsColours() {
    if (!layout.hasThreeChannels()) {
      return this;
    }
    Hyperstack joined = withLayout(layout.channelsAsColours());
    joined.whole = source();
    return joined;
  }

  /** This image with an offset taken off every value. */
  public Hyperstack lowered(float offset, Encoding encoding) {
    return reading(
        layout.withEncoding(encoding).withMetadata(layout.metadata()),
        index -> plane(index).rescaled(offset, 1));
  }

  /** Every picture as the sum of its colours. */
  public Hyperstack grey() {
    return layout.colours() == 1 ? this : merged(Plane::sum);
  }

  /** Every picture as one plane that is made of its colours. */
  public Hyperstack merged(Function<List<Plane>, Plane> merge) {
    Layout joined = layout.coloursJoined();
    return derived(joined, reading(joined, index -> merge.apply(picture(index))), selection);
  }

  /** The selection's bounding box, all of it selected. */
  public Hyperstack cropped() {
    Box box = selection.box;
    return box.contains(bounds())
        ? this
        : part(box).withSelection(Region.of(Box.ofSize(box.width, box.height)));
  }

  /** A box of every plane, calibrated where it was, with what it holds of the selection. */
  public Hyperstack part(Box box) {
    return box.contains(bounds())
        ? this
        : derived(
            layout.cropped(box),
            Views.translate(this, -box.x, -box.y, 0, 0, 0),
            selection.crop(box));
  }

  /** Some channels, slices and frames, each counted from 0 and rising; no others are read. */
  public Hyperstack only(int[] channels, int[] slices, int[] frames) {
    int[][] chosen = {channels, slices, frames};
    RandomAccessibleInterval<RealType<?>> view = this;
    for (int d = 2; d < AXES.length(); d++) {
      view = chosen[d - 2].length == dimension(d) ? view : only(view, d, chosen[d - 2]);
    }
    Hyperstack part = derived(layout.only(channels, slices, frames), view, selection);
    part.whole = this;
    part.taken = chosen;
    return part;
  }

  private static <T> RandomAccessibleInterval<T> only(
      RandomAccessibleInterval<T> image, int d, int[] chosen) {
    return Views.moveAxis(
        Views.stack(Lists.map(chosen, at -> Views.hyperSlice(image, d, at))), AXES.length() - 1, d);
  }

  /** Some channels, with RGB as one, at the slice and frame on show. */
  public Hyperstack onShow(int... channels) {
    int plane = layout.shown().orElse(0);
    return only(
        colours(channels), new int[] {axes().slice(plane)}, new int[] {axes().frame(plane)});
  }

  /**
   * Some channels, with RGB as one, at the slices and frames that were chosen for another image.
   */
  public Hyperstack beside(Hyperstack chosen, int... channels) {
    return only(colours(channels), chosen.taken[1], chosen.taken[2]);
  }

  private int[] colours(int[] channels) {
    int colours = layout.colours();
    return Arrays.stream(channels)
        .flatMap(channel -> IntStream.range(channel * colours, (channel + 1) * colours))
        .toArray();
  }

  /** The image that this one was chosen from, or itself. */
  public Hyperstack source() {
    return whole == null ? this : whole;
  }

  /** The source's number for a picture of this image. */
  public int sourcePicture(int picture) {
    int[] at = position(picture);
    return source().axes().plane(at[0] * layout.colours(), at[1], at[2])
        / source().layout.colours();
  }

  /** The source's channel, slice and frame of a picture, from 0. RGB as a whole is one channel. */
  public int[] position(int picture) {
    int plane = picture * layout.colours();
    return new int[] {
      taken[0][axes().channel(plane)] / layout.colours(),
      taken[1][axes().slice(plane)],
      taken[2][axes().frame(plane)]
    };
  }

  /** The plane nearest to what a host shows, or else the middle slice of the first frame. */
  public int typicalPlane() {
    Axes all = source().axes();
    int shown = source().layout.shown().orElse(-1);
    return shown < 0
        ? axes().plane(0, axes().slices / 2, 0)
        : axes()
            .plane(
                nearest(taken[0], all.channel(shown)),
                nearest(taken[1], all.slice(shown)),
                nearest(taken[2], all.frame(shown)));
  }

  /** The first channel's plane at that slice and frame. */
  public int typicalPosition() {
    return axes().inFirstChannel(typicalPlane());
  }

  private static int nearest(int[] taken, int index) {
    return Collections.min(
        Lists.generate(taken.length, i -> i),
        Comparator.comparingInt(i -> Math.abs(taken[i] - index)));
  }

  private Hyperstack derived(Layout other, RandomAccessible<RealType<?>> pixels, Region region) {
    Hyperstack image = new Hyperstack(other, pixels);
    image.selection = region;
    image.whole = whole;
    image.taken = taken;
    return image;
  }
}
