package shearlet.kernel.tiles;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;

/**
 * What a method works on: pictures of one size, numbered with the channel fastest and then the
 * slice, and the part of them that is selected. A picture is one plane, or the colours of RGB.
 * Pictures are fetched when they are needed, so a series may be far larger than memory.
 */
public final class Series {
  public final Box bounds;
  public final int count;
  public final int channels;
  public final int slices;
  public final Region selection;
  private final IntFunction<List<Plane>> pictures;

  public Series(
      Box bounds,
      int count,
      int channels,
      int slices,
      Region selection,
      IntFunction<List<Plane>> pictures) {
    this.bounds = bounds;
    this.count = count;
    this.channels = channels;
    this.slices = slices;
    this.selection = selection;
    this.pictures = pictures;
  }

  public List<Plane> picture(int index) {
    return pictures.apply(index);
  }

  /** The one plane of a grey picture. */
  public Plane plane(int index) {
    return picture(index).get(0);
  }

  /** The pictures that belong together along an axis, in their order; with none, each by itself. */
  public List<int[]> stacks(Across axis) {
    int frames = count / channels / slices;
    int length = axis == Across.NONE ? 1 : axis == Across.Z ? slices : frames;
    if (axis != Across.NONE && length < 2) {
      String need = axis == Across.Z ? "Z needs at least 2 slices" : "time needs at least 2 frames";
      String remedy =
          count == channels
              ? "Work plane by plane instead."
              : String.format(
                  "There are %s %s; if Z and T are swapped, correct that in Image > Properties.",
                  count / channels, axis == Across.Z ? "frames" : "slices");
      throw new IllegalArgumentException(
          "Working across " + need + ", and there is one. " + remedy);
    }
    int step = axis == Across.TIME ? channels * slices : channels;
    return IntStream.range(0, count)
        .filter(first -> first / step % length == 0)
        .mapToObj(first -> IntStream.range(0, length).map(i -> first + i * step).toArray())
        .collect(Collectors.toList());
  }

  /** The selection's bounding box in every picture. */
  public Series cropped() {
    Box box = selection.box();
    return box.contains(bounds) ? this : part(box, Region.of(Box.ofSize(box.width, box.height)));
  }

  /** A box of every picture, with what it holds of the selection. */
  public Series part(Box box) {
    Region inside = selection.crop(box);
    return box.contains(bounds) ? this : part(box, inside);
  }

  /** Every picture as the sum of its colours. */
  public Series grey() {
    return merged(Plane::sum);
  }

  /** Every picture as one plane that is made of its colours. */
  public Series merged(Function<List<Plane>, Plane> merge) {
    return withPictures(i -> Collections.singletonList(merge.apply(picture(i))));
  }

  /** Other pictures of the same size, number and selection. */
  public Series withPictures(IntFunction<List<Plane>> others) {
    return new Series(bounds, count, channels, slices, selection, others);
  }

  private Series part(Box box, Region region) {
    return new Series(
        Box.ofSize(box.width, box.height),
        count,
        channels,
        slices,
        region,
        i -> Lists.map(picture(i), plane -> plane.crop(box)));
  }

  /** Works on each picture, side by side if they are small; the results come in order. */
  public <T> List<T> map(Job job, BiFunction<Job, Integer, T> step) {
    return job.mapPlanes(count, bounds.area(), step);
  }
}
