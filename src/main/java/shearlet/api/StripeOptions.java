package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.StripeSettings;

/** Overrides for what removing stripes would estimate. Immutable; checked when it is used. */
public final class StripeOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public StripeOptions(Values values) {
    this.values = values;
  }

  /** Estimates everything, for each plane. */
  public static StripeOptions automatic() {
    return new StripeOptions(Values.DEFAULTS.with(StripeSettings.RESIDUAL, true));
  }

  /** From 0 to 2. Under 1, a part of the stripes stays; over 1, fainter ones are removed too. */
  public StripeOptions withStrength(double value) {
    return new StripeOptions(values.with(StripeSettings.STRENGTH, value));
  }

  /** The direction along the stripes; 90 is vertical. They are then removed however faint. */
  public StripeOptions withAngle(double degrees) {
    return new StripeOptions(values.with(StripeSettings.ANGLE, degrees));
  }

  /** How far a stripe stays about the same, from 16 pixels. */
  public StripeOptions withLength(double pixels) {
    return new StripeOptions(values.with(StripeSettings.LENGTH, pixels));
  }

  /** How wide the widest stripes are, from 1 to 256 pixels. */
  public StripeOptions withWidth(double pixels) {
    return new StripeOptions(values.with(StripeSettings.WIDTH, pixels));
  }

  /** Whether the stripes multiply the image, as shadows and gains do, or are added to it. */
  public StripeOptions multiplying(boolean multiply) {
    return new StripeOptions(
        values.with(
            StripeSettings.EFFECT,
            multiply ? StripeSettings.Effect.MULTIPLY : StripeSettings.Effect.ADD));
  }

  /** All planes have the same stripes, which are estimated from them all. */
  public StripeOptions fixedPattern() {
    return new StripeOptions(values.with(StripeSettings.PATTERN, StripeSettings.Extent.FIXED));
  }
}
