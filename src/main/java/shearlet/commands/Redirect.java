package shearlet.commands;

import java.util.Optional;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.options.Option;
import shearlet.running.Run;

/** The image whose intensities a table gives: the input's source, or another of the same size. */
final class Redirect {
  static final Option<Optional<String>> OPTION =
      Option.optional(
              "redirect", "none", "an open image's title, a file, or a folder", name -> name)
          .described(
              "Redirect to",
              "Measures the table's intensities in another image, such as the raw one. In a folder, that is the file with the input's name.");

  private final Hyperstack input;
  private final Hyperstack measured;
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

  /** Every channel, at the input's slices and frames. */
  Hyperstack allChannels() {
    return measured.beside(input, IntStream.range(0, measured.pictureAxes().channels).toArray());
  }

  /** The input's own channels there, or the only one; the input itself without a redirect. */
  Hyperstack sameChannels() {
    if (!redirected) {
      return input;
    }
    int channels = measured.pictureAxes().channels;
    int own = input.source().pictureAxes().channels;
    if (channels > 1 && channels != own) {
      throw new IllegalArgumentException(
          String.format(
              "The image to redirect to has %s channels and the input has %s, so it is unclear which to measure.",
              channels, own));
    }
    return channels == 1
        ? allChannels()
        : measured.beside(
            input,
            IntStream.range(0, input.pictureAxes().channels)
                .map(i -> input.position(i)[0])
                .toArray());
  }

  private static String size(Axes axes) {
    return String.format(
        "%s x %s pixels, %s slices and %s frames",
        axes.width, axes.height, axes.slices, axes.frames);
  }
}
