package shearlet.methods.stripes;

import shearlet.parts.estimation.Limits;

/** What a user may fix about stripes. A number that is NaN is estimated. */
public final class StripeSettings {
  public static final double LEAST_LENGTH = 16;
  public static final double MOST_WIDTH = 256;
  public static final double MOST_STRENGTH = 2;

  /** How stripes act on the image. */
  public enum Effect {
    AUTO,
    ADD,
    MULTIPLY
  }

  /** In physical degrees. */
  final double angle;

  /** In pixels: how far a stripe stays about the same, and how wide the widest are. */
  final double length;

  final double width;
  final Effect effect;

  /** Whether all planes of a channel have the same stripes. */
  final boolean fixed;

  /** Under 1, the share of the stripes that is removed. Over 1, more is taken for stripes. */
  final double strength;

  public StripeSettings(
      double angle, double length, double width, Effect effect, boolean fixed, double strength) {
    this.strength = Limits.checkStrength(strength, MOST_STRENGTH);
    this.angle = Limits.check("angle", angle, -180, 180);
    this.length = Limits.check("length", length, LEAST_LENGTH, Integer.MAX_VALUE);
    this.width = Limits.check("width", width, 1, MOST_WIDTH);
    this.effect = effect;
    this.fixed = fixed;
  }

  /** How many times less than usual stripes must stand out to be found. */
  double readiness() {
    return Math.max(1, strength);
  }

  /** What the penalty on stripes is divided by. */
  double penaltyDivisor() {
    return readiness() * readiness() * readiness();
  }
}
