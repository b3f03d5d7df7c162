package shearlet.api;

import shearlet.kernel.geometry.Across;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.UpsampleSettings;

/** How an image is enlarged. Immutable; checked when it is used. */
public final class UpsampleOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public UpsampleOptions(Values values) {
    this.values = values;
  }

  /** By a factor above 1 and up to 16; the size is rounded, and pixel 0 stays at 0. */
  public static UpsampleOptions by(double factor) {
    return new UpsampleOptions(
        Values.DEFAULTS.with(UpsampleSettings.FACTOR, Option.textOf(factor)));
  }

  /** Across Z, by the factor that makes the voxels cubic. */
  public static UpsampleOptions isotropic() {
    return new UpsampleOptions(Values.DEFAULTS.with(UpsampleSettings.FACTOR, "isotropic"))
        .acrossZ();
  }

  /** Refines Z alone. */
  public UpsampleOptions acrossZ() {
    return new UpsampleOptions(values.with(UpsampleSettings.ACROSS, Across.Z));
  }

  /** Keeps the field of view, from the outer edge of the first pixel to that of the last. */
  public UpsampleOptions centred() {
    return new UpsampleOptions(values.with(UpsampleSettings.ALIGN, UpsampleSettings.Align.CENTRE));
  }

  /** For labels and masks: the result has the same values, with smooth outlines. */
  public UpsampleOptions ofLabels() {
    return new UpsampleOptions(
        values.with(UpsampleSettings.CONTENT, UpsampleSettings.Content.LABELS));
  }
}
