package shearlet.settings;

import shearlet.options.Option;
import shearlet.options.Values;

/** The options of removing stripes. A number that is NaN is estimated. */
public final class StripeSettings {

  public static final double MOST_WIDTH = 256;

  /** How stripes act on the image. */
  public enum Effect {
    AUTO,
    ADD,
    MULTIPLY
  }

  /** Which planes have the same stripes. */
  public enum Extent {
    PLANE,
    FIXED
  }

  public static final Option<Double> STRENGTH =
      Option.slider("strength", "1", 2)
          .described(
              "Strength",
              "Under 1, a part of the stripes stays. Over 1, fainter ones are found and removed, and with them more of the specimen.");

  public static final Option<Double> ANGLE =
      Option.estimated("angle", -180, 180)
          .described(
              "Angle (degrees)",
              "The direction along the stripes: 90 is vertical and 0 horizontal. With an angle, stripes are removed even where none stand out.");

  public static final Option<Extent> PATTERN =
      Option.choice("pattern", Extent.class)
          .described(
              "Pattern",
              "Each plane has stripes of its own, or all of a channel have the same, as from a camera; those are estimated from them all.");

  public static final Option<Double> LENGTH =
      Option.estimated("length", 16, Integer.MAX_VALUE)
          .described("Length (pixels)", "How far a stripe stays about the same.")
          .advanced();

  public static final Option<Double> WIDTH =
      Option.estimated("width", 1, MOST_WIDTH)
          .described("Widest (pixels)", "Wider stripes are left alone.")
          .advanced();

  public static final Option<Effect> EFFECT =
      Option.choice("effect", Effect.class)
          .described("Stripes", "A camera's offsets add; shadows and gains multiply.")
          .advanced();

  public static final Option<Boolean> RESIDUAL =
      CommonSettings.residual("hold stripes and nothing else.");

  /** In physical degrees. */
  public final double angle;

  /** In pixels: how far a stripe stays about the same, and how wide the widest are. */
  public final double length;

  public final double width;
  public final Effect effect;

  /** Whether all planes of a channel have the same stripes. */
  public final boolean fixed;

  /** Under 1, the share of the stripes that is removed. Over 1, more is taken for stripes. */
  public final double strength;

  public StripeSettings(Values values) {
    strength = values.get(STRENGTH);
    angle = values.get(ANGLE);
    length = values.get(LENGTH);
    width = values.get(WIDTH);
    effect = values.get(EFFECT);
    fixed = values.get(PATTERN) == Extent.FIXED;
  }

  /** How many times less than usual stripes must stand out to be found. */
  public double readiness() {
    return Math.max(1, strength);
  }

  /** What the penalty on stripes is divided by. */
  public double penaltyDivisor() {
    return readiness() * readiness() * readiness();
  }
}
