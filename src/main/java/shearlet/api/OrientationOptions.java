package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.OrientationSettings;

/** Overrides for what orientation would estimate. Immutable; checked when it is used. */
public final class OrientationOptions {
  final Values values;

  private OrientationOptions(Values values) {
    this.values = values;
  }

  /** Estimates everything. */
  public static OrientationOptions automatic() {
    return new OrientationOptions(Values.DEFAULTS);
  }

  /** The smoothing across fibres as a standard deviation, from 0.7 to 16 pixels. */
  public OrientationOptions withScale(double pixels) {
    return new OrientationOptions(values.with(OrientationSettings.SCALE, pixels));
  }

  /** The standard deviation of the noise, in the image's values. */
  public OrientationOptions withNoise(double deviation) {
    return new OrientationOptions(values.with(CommonSettings.NOISE, deviation));
  }
}
