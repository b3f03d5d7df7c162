package shearlet.api;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Sink;
import shearlet.methods.filter.BandChoice;
import shearlet.methods.filter.FilterSettings;
import shearlet.methods.filter.Filtering;

/** What to do to the bands of an image. Immutable; checked when it is used. */
public final class FilterOptions {
  int depth;
  double noise = Double.NaN;
  private double[] gains = {};
  private double threshold;
  private List<double[]> scales = Collections.emptyList();
  private List<double[]> angles = Collections.emptyList();
  private boolean drops;
  private boolean keepsLowPass = true;

  private FilterOptions() {}

  /** Keeps every band as it is. */
  public static FilterOptions unchanged() {
    return new FilterOptions();
  }

  /** A factor from 0 to 100 for each scale from the finest; those left out are 1. */
  public FilterOptions withGains(double... factors) {
    return with(copy -> copy.gains = factors.clone());
  }

  /** Coefficients below so many deviations of their own noise become 0, before the gains. */
  public FilterOptions withThreshold(double deviations) {
    return with(copy -> copy.threshold = deviations);
  }

  /** The standard deviation of the image's noise, in place of the estimate. */
  public FilterOptions withNoise(double deviation) {
    return with(copy -> copy.noise = deviation);
  }

  /** Chooses a range of scales, counted from 1, beside those chosen before. */
  public FilterOptions withScales(int first, int last) {
    return with(copy -> copy.scales = plus(scales, first, last));
  }

  /** Chooses a range of angles that runs anticlockwise, beside those chosen before. */
  public FilterOptions withAngles(double fromDegrees, double toDegrees) {
    return with(copy -> copy.angles = plus(angles, fromDegrees, toDegrees));
  }

  /** Drops the bands that match both the scales and the angles; otherwise only they are kept. */
  public FilterOptions dropping() {
    return with(copy -> copy.drops = true);
  }

  /** Drops the smooth background. */
  public FilterOptions withoutLowPass() {
    return with(copy -> copy.keepsLowPass = false);
  }

  /** The number of scales that {@link Shearlets#filter} splits into, from 1 to 6. */
  public FilterOptions withDepth(int count) {
    return with(copy -> copy.depth = count);
  }

  FilterSettings settings() {
    return new FilterSettings(
        gains, threshold, new BandChoice(scales, angles, drops, keepsLowPass));
  }

  Filtering filtering(Context context, IntFunction<Sink> results) {
    return new Filtering(settings(), context.estimation(noise), results);
  }

  private static List<double[]> plus(List<double[]> ranges, double from, double to) {
    return Lists.concat(ranges, Collections.singletonList(new double[] {from, to}));
  }

  private FilterOptions with(Consumer<FilterOptions> change) {
    FilterOptions copy = new FilterOptions();
    copy.depth = depth;
    copy.noise = noise;
    copy.gains = gains;
    copy.threshold = threshold;
    copy.scales = scales;
    copy.angles = angles;
    copy.drops = drops;
    copy.keepsLowPass = keepsLowPass;
    change.accept(copy);
    return copy;
  }
}
