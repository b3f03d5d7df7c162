package shearlet.api;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.image.Axes;
import shearlet.kernel.geometry.Across;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.DenoiseSettings;

/** Overrides for what denoising would estimate. Immutable; checked when it is used. */
public final class DenoiseOptions {
  private static final Option<Boolean> ACROSS_EITHER = Option.flag("across planes", false);

  private final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public DenoiseOptions(Values values) {
    this.values = values;
  }

  /** Estimates everything. */
  public static DenoiseOptions automatic() {
    return new DenoiseOptions(Values.DEFAULTS.with(DenoiseSettings.RESIDUAL, true));
  }

  /** Denoises as if the noise were that many times as large, from 0 to 3. */
  public DenoiseOptions withStrength(double factor) {
    return new DenoiseOptions(values.with(DenoiseSettings.STRENGTH, factor));
  }

  /** The standard deviation of the noise at every brightness, in the image's values. */
  public DenoiseOptions withNoise(double deviation) {
    return new DenoiseOptions(values.with(CommonSettings.NOISE, deviation));
  }

  /** Lets neighbouring planes help: those along Z or time, or without names the third dimension. */
  public DenoiseOptions acrossPlanes() {
    return new DenoiseOptions(values.with(ACROSS_EITHER, true));
  }

  /** Lets neighbouring slices help. */
  public DenoiseOptions acrossZ() {
    return across(Across.Z);
  }

  /** Lets neighbouring frames help. */
  public DenoiseOptions acrossTime() {
    return across(Across.TIME);
  }

  /** The values for an image, with the axis that {@link #acrossPlanes} means there. */
  Values on(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (!values.get(ACROSS_EITHER)) {
      return values;
    }
    Arrangement arrangement = Arrangement.of(image);
    Axes axes = arrangement.hyperstack().axes();
    boolean timed = arrangement.isNamed && axes.frames > 1;
    if (timed && axes.slices > 1) {
      throw new IllegalArgumentException(
          "The image has slices and frames; choose acrossZ or acrossTime.");
    }
    return across(timed ? Across.TIME : Across.Z).values;
  }

  private DenoiseOptions across(Across axis) {
    return new DenoiseOptions(values.with(ACROSS_EITHER, false).with(DenoiseSettings.ACROSS, axis));
  }
}
