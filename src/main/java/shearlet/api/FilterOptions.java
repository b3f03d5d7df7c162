package shearlet.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.FilterSettings;

/** What to do to the bands of an image. Immutable; checked when it is used. */
public final class FilterOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public FilterOptions(Values values) {
    this.values = values;
  }

  /** Keeps every band as it is. */
  public static FilterOptions unchanged() {
    return new FilterOptions(Values.DEFAULTS);
  }

  /** A factor from 0 to 100 for each scale from the finest; those left out are 1. */
  public FilterOptions withGains(double... factors) {
    return new FilterOptions(
        values.withText(
            FilterSettings.GAINS,
            Arrays.stream(factors).mapToObj(Option::textOf).collect(Collectors.joining(","))));
  }

  /** Coefficients below so many deviations of their own noise become 0, before the gains. */
  public FilterOptions withThreshold(double deviations) {
    return new FilterOptions(values.with(FilterSettings.THRESHOLD, deviations));
  }

  /** The standard deviation of the image's noise, in place of the estimate. */
  public FilterOptions withNoise(double deviation) {
    return new FilterOptions(values.with(CommonSettings.NOISE, deviation));
  }

  /** Chooses a range of scales, counted from 1, beside those chosen before. */
  public FilterOptions withScales(int first, int last) {
    return new FilterOptions(values.withItem(FilterSettings.SCALES, first + ":" + last));
  }

  /** Chooses a range of angles that runs anticlockwise, beside those chosen before. */
  public FilterOptions withAngles(double fromDegrees, double toDegrees) {
    // A direction repeats every 180 degrees, and the option takes those up to 180 either way.
    double turn =
        Math.max(Math.abs(fromDegrees), Math.abs(toDegrees)) > 180
            ? 180 * Math.rint((fromDegrees + toDegrees) / 360)
            : 0;
    return new FilterOptions(
        values.withItem(
            FilterSettings.ANGLES,
            Option.textOf(fromDegrees - turn) + ":" + Option.textOf(toDegrees - turn)));
  }

  /** Drops the bands that match both the scales and the angles; otherwise only they are kept. */
  public FilterOptions dropping() {
    return new FilterOptions(values.with(FilterSettings.ACTION, FilterSettings.Action.DROP));
  }

  /** Drops the smooth background. */
  public FilterOptions withoutLowPass() {
    return new FilterOptions(values.with(FilterSettings.LOWPASS, FilterSettings.Action.DROP));
  }

  /** The number of scales that {@link Shearlets#filter} splits into, from 1 to 6. */
  public FilterOptions withDepth(int count) {
    return new FilterOptions(
        values.withText(FilterSettings.DEPTH, count == 0 ? Option.AUTO : String.valueOf(count)));
  }
}
