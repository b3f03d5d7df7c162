package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;

/**
 * Overrides for what edge and ridge detection would estimate. Immutable; checked when it is used.
 */
public final class CurveOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public CurveOptions(Values values) {
    this.values = values;
  }

  /** Estimates everything. */
  public static CurveOptions automatic() {
    return new CurveOptions(Values.DEFAULTS);
  }

  /** Edges are all steps in brightness, also faint ones, in place of the outlines of cells. */
  public CurveOptions steps() {
    return new CurveOptions(values.with(CurveSettings.FIND, CurveSettings.Kind.STEPS));
  }

  /** Edges are the borders of textured regions, such as unstained cells. */
  public CurveOptions texture() {
    return new CurveOptions(values.with(CurveSettings.FIND, CurveSettings.Kind.TEXTURE));
  }

  /**
   * For edges the smoothing across them, as a standard deviation; for ridges their full width. In
   * pixels.
   */
  public CurveOptions withSize(double pixels) {
    return new CurveOptions(
        values.with(CurveSettings.SCALE, pixels).with(CurveSettings.WIDTH, pixels));
  }

  /**
   * The atoms' length over their width, from 1 to 8. Long atoms see through noise but cut corners.
   */
  public CurveOptions withElongation(double ratio) {
    return new CurveOptions(values.with(CurveSettings.ELONGATION, ratio));
  }

  /** The standard deviation of the noise, in the image's values. */
  public CurveOptions withNoise(double deviation) {
    return new CurveOptions(values.with(CommonSettings.NOISE, deviation));
  }

  /**
   * A curve's strength must reach {@code high} somewhere, and it is followed down to {@code low}.
   */
  public CurveOptions withThresholds(double low, double high) {
    return new CurveOptions(values.with(CurveSettings.LOW, low).with(CurveSettings.HIGH, high));
  }

  /**
   * From 0 to 100, where 50 is usual and higher finds fainter curves; it moves only automatic
   * thresholds.
   */
  public CurveOptions withSensitivity(double level) {
    return new CurveOptions(values.withOrDefault(CurveSettings.SENSITIVITY, level));
  }

  /** Drops pieces of fewer pixels; the default is 10. */
  public CurveOptions withMinLength(int pixels) {
    return new CurveOptions(values.with(CurveSettings.SHORTEST, pixels));
  }
}
