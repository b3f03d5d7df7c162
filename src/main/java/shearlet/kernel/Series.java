package shearlet.kernel;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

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

  /** The selection's bounding box in every picture. */
  public Series cropped() {
    Box box = selection.box();
    if (box.contains(bounds)) {
      return this;
    }
    Box size = Box.ofSize(box.width, box.height);
    return new Series(
        size,
        count,
        channels,
        slices,
        Region.of(size),
        i -> picture(i).stream().map(plane -> plane.crop(box)).collect(Collectors.toList()));
  }

  /** Works on each picture, side by side if they are small; the results come in order. */
  public <T> List<T> map(Job job, BiFunction<Job, Integer, T> step) {
    return job.mapPlanes(count, bounds.area(), step);
  }
}
