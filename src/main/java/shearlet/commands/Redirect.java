package shearlet.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shearlet.image.Axes;
import shearlet.image.Stack;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.running.Run;
import shearlet.running.options.Option;

/** The image whose intensities a table gives: the input's source, or another of the same size. */
final class Redirect {
  static final Option<Optional<String>> OPTION =
      Option.optional(
              "redirect", "none", "an open image's title, a file, or a folder", name -> name)
          .described(
              "Redirect to",
              "Measures the table's intensities in another image, such as the raw one. In a folder, that is the file with the input's name.");

  private final Stack input;
  private final Stack measured;
  private final boolean redirected;

  Redirect(Run run) {
    input = run.input();
    redirected = run.get(OPTION).isPresent();
    measured = run.get(OPTION).map(run::image).orElse(input.source());
    if (!size(measured.axes()).equals(size(input.source().axes()))) {
      throw new IllegalArgumentException(
          String.format(
              "The image to redirect to, %s, has %s, but the input has %s.",
              measured.title(), size(measured.axes()), size(input.source().axes())));
    }
  }

  int channelCount() {
    return measured.axes().channels;
  }

  /** Every channel at the slice and frame of one of the input's pictures. */
  List<Plane> channels(int picture) {
    int[] position = input.position(picture);
    return Lists.generate(
        channelCount(),
        channel -> measured.plane(measured.axes().plane(channel, position[1], position[2])));
  }

  /**
   * For each of the input's pictures, the colours of the same channel; empty without a redirect.
   */
  Optional<IntFunction<List<Plane>>> samePictures() {
    if (!redirected) {
      return Optional.empty();
    }
    Axes axes = measured.pictureAxes();
    int own = input.source().pictureAxes().channels;
    if (axes.channels > 1 && axes.channels != own) {
      throw new IllegalArgumentException(
          String.format(
              "The image to redirect to has %s channels and the input has %s, so it is unclear which to measure.",
              axes.channels, own));
    }
    return Optional.of(
        picture -> {
          int[] position = input.position(picture);
          return measured.picture(
              axes.plane(axes.channels > 1 ? position[0] : 0, position[1], position[2]));
        });
  }

  private static String size(Axes axes) {
    return axes.width
        + " x "
        + axes.height
        + " pixels, "
        + axes.slices
        + " slices and "
        + axes.frames
        + " frames";
  }
}
