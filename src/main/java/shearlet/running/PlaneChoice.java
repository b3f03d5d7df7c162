package shearlet.running;

import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.options.Option;
import shearlet.options.Ranges;
import shearlet.options.UsageException;
import shearlet.options.Values;

/**
 * The options that choose channels, slices and frames, which a run applies before its command
 * starts.
 */
public final class PlaneChoice {
  public static final String CURRENT = "current";

  public static final Option<String> CHANNELS = axis("channels", "Channels", "channels");
  public static final Option<String> SLICES = axis("slices", "Slices", "slices of Z");
  public static final Option<String> FRAMES = axis("frames", "Frames", "time points");
  public static final List<Option<?>> OPTIONS = Option.list(CHANNELS, SLICES, FRAMES);

  private static final String ALL = "all";

  private PlaneChoice() {}

  public static Hyperstack apply(Hyperstack input, Values values) {
    if (!values.has(CHANNELS) || OPTIONS.stream().allMatch(values::isDefault)) {
      return input;
    }
    Axes axes = input.axes();
    return input.only(
        chosen(CHANNELS, values, axes.channels, input, axes::channel, input.layout.colours()),
        chosen(SLICES, values, axes.slices, input, axes::slice, 1),
        chosen(FRAMES, values, axes.frames, input, axes::frame, 1));
  }

  private static int[] chosen(
      Option<String> option,
      Values values,
      int size,
      Hyperstack input,
      IntUnaryOperator position,
      int together) {
    String text = values.get(option);
    if (text.equals(ALL)) {
      return IntStream.range(0, size).toArray();
    }
    if (text.equals(CURRENT)) {
      if (!input.layout.shown().isPresent()) {
        throw new UsageException(
            "A file has no current plane; give numbers for " + option.key + ".");
      }
      int first = position.applyAsInt(input.layout.shown().getAsInt());
      return IntStream.range(first, first + together).toArray();
    }
    Ranges ranges = Ranges.ofCounts(text, "numbers");
    if (ranges.any((from, to) -> to > size)) {
      throw new IllegalArgumentException(
          String.format(
              "The image has %s for %s, so it has no %s.",
              size == 1 ? "one" : "1 to " + size, option.key, text));
    }
    return IntStream.range(0, size)
        .filter(i -> ranges.any((from, to) -> from <= i + 1 && i + 1 <= to))
        .toArray();
  }

  private static Option<String> axis(String key, String label, String things) {
    return Option.text(
            key,
            ALL,
            "all, a list such as 1,3:5, or in ImageJ current",
            typed -> {
              String text = typed.isEmpty() ? ALL : typed.toLowerCase(Locale.ROOT);
              if (!text.equals(ALL) && !text.equals(CURRENT)) {
                Ranges.ofCounts(text, "current, or numbers");
              }
              return text;
            })
        .described(label, "The " + things + " to work on, counted from 1; no others are read.");
  }
}
