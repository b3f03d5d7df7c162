package shearlet.image;

import java.util.List;
import java.util.function.IntUnaryOperator;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.text.Numbers;

/** The regions that apply at each slice and frame of an image. */
@FunctionalInterface
public interface RegionSet {
  /** Takes the number of a picture of the input that the set was opened for. */
  List<NamedRegion> in(int picture);

  /**
   * A label image with one plane for all, or with the slices and frames of the input or of its
   * source.
   */
  static RegionSet ofLabels(Hyperstack labels, Hyperstack input) {
    Axes own = labels.axes();
    Axes chosen = input.pictureAxes();
    Axes whole = input.source().axes();
    if (own.width != whole.width || own.height != whole.height || own.channels > 1) {
      throw new IllegalArgumentException(
          String.format(
              "The label image %s must have one channel and the image's size, %s x %s.",
              labels.title(), whole.width, whole.height));
    }
    IntUnaryOperator plane;
    if (own.planes() == 1) {
      plane = picture -> 0;
    } else if (own.planes() == whole.slices * whole.frames) {
      plane = picture -> input.position(picture)[1] + whole.slices * input.position(picture)[2];
    } else if (own.planes() == chosen.slices * chosen.frames) {
      plane = picture -> picture / chosen.channels;
    } else {
      throw new IllegalArgumentException(
          String.format(
              "The label image %s has %s planes; it needs one, or one for each slice and frame.",
              labels.title(), own.planes()));
    }
    return picture ->
        Lists.map(
            Region.ofLabels(labels.plane(plane.applyAsInt(picture))).entrySet(),
            label -> new NamedRegion(Numbers.text(label.getKey()), label.getValue()));
  }
}
