package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.image.Numbers;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Sink;
import shearlet.methods.bands.Amplitude;
import shearlet.methods.filter.BandChoice;
import shearlet.methods.filter.FilterSettings;
import shearlet.methods.filter.Filtering;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Ranges;
import shearlet.running.options.Values;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.TypedList;

/** The options that Filter and Reconstruct share. */
final class BandOptions {
  private enum Action {
    KEEP,
    DROP
  }

  /** Larger gains can be typed. */
  private static final double SLIDER_END = 5;

  private static final Option<Action> ACTION =
      Option.choice("action", Action.class)
          .described(
              "Action",
              "Whether the bands that match both scales and angles are the ones kept or the ones dropped.");
  private static final Option<Optional<Ranges>> SCALES =
      Option.optional(
              "scales", "all", "a list such as 1,3:4", typed -> Ranges.ofCounts(typed, "scales"))
          .described("Scales", "Scale 1 is the finest.");
  private static final Option<Optional<Ranges>> ANGLES =
      Option.optional("angles", "all", "a list such as 90,-10:10", Ranges::ofAngles)
          .ofDecimals()
          .described(
              "Angles (degrees)",
              "0 is horizontal and 90 vertical. A range runs anticlockwise, and takes every band that it touches.");
  private static final Option<Action> LOWPASS =
      Option.choice("lowpass", Action.class)
          .described(
              "Smooth background",
              "Whether the low-pass, which holds the mean brightness and the haze, is kept.");

  /** The options that choose bands of the bank. */
  static final List<Option<?>> CHOICE =
      Collections.unmodifiableList(Arrays.asList(ACTION, SCALES, ANGLES, LOWPASS));

  static final Option<double[]> GAINS = gains(Wedges.MOST_SCALES, true);

  static final Option<Double> THRESHOLD =
      Option.slider("threshold", "0", FilterSettings.MOST_THRESHOLD)
          .described(
              "Threshold (x noise)",
              "Coefficients below so many deviations of their own noise become 0, before the gains. 3 removes most noise.");

  private BandOptions() {}

  /** The option with sliders for so many scales, whose labels may give their periods. */
  static Option<double[]> gains(int scales, boolean periods) {
    return Option.text("gains", "1", "a list such as 1,2,1.3", BandOptions::parseGains)
        .ofDecimals()
        .described(
            "Gains",
            "A factor for each scale from the finest; those left out are 1. Above 1 brings out detail of that size, and below 1 weakens it.")
        .asSliders(
            IntStream.rangeClosed(1, scales)
                .mapToObj(
                    scale ->
                        "Gain "
                            + scale
                            + (periods ? " (" + (1 << scale) + " to " + (2 << scale) + " px)" : ""))
                .collect(Collectors.toList()),
            SLIDER_END);
  }

  private static double[] parseGains(String typed) {
    return FilterSettings.checked(
        typed.isEmpty() ? new double[0] : Lists.doubles(TypedList.split(typed), Numbers::parse));
  }

  static FilterSettings settings(Values values) {
    return new FilterSettings(
        values.get(GAINS),
        values.get(THRESHOLD),
        new BandChoice(
            values.get(SCALES).map(Ranges::ends).orElse(Collections.emptyList()),
            values.get(ANGLES).map(Ranges::ends).orElse(Collections.emptyList()),
            values.get(ACTION) == Action.DROP,
            values.get(LOWPASS) == Action.KEEP));
  }

  /**
   * Starts the main result, and has some work fill it. Without the background the source's display
   * range would show nothing, so each channel is then shown from 0 to the peaks of its middle
   * slice.
   */
  static void fill(Run run, Layout layout, Consumer<Filtering> work) {
    IntFunction<Sink> result = run.newImage(Storage.MAIN, layout);
    Axes axes = layout.axes();
    boolean ownRange = run.get(LOWPASS) == Action.DROP && !layout.isPacked();
    // The colours of one picture share a range, which keeps their balance.
    List<Amplitude> amplitudes =
        Lists.generate(axes.channels / layout.colours(), picture -> new Amplitude());
    work.accept(
        new Filtering(
            settings(run.values()),
            CommonOptions.estimation(run),
            plane ->
                ownRange && axes.slice(plane) == axes.slices / 2 && axes.frame(plane) == 0
                    ? result
                        .apply(plane)
                        .and(amplitudes.get(axes.channel(plane) / layout.colours()))
                    : result.apply(plane)));
    if (ownRange) {
      double[] ranges = new double[2 * axes.channels];
      for (int channel = 0; channel < axes.channels; channel++) {
        ranges[2 * channel + 1] = amplitudes.get(channel / layout.colours()).range()[1];
      }
      run.outcome().display(Storage.MAIN, layout.display().withRanges(ranges));
    }
  }
}
