package shearlet.parts.estimation;

/** The ranges of settings, for callers that have not been through an option's parser. */
public final class Limits {
  /** The smoothing across an edge or a fibre, in pixels. */
  public static final double LEAST_SCALE = 0.7;

  public static final double MOST_SCALE = 16;

  private Limits() {}

  /** Gives back a strength that is in range; it is never estimated, so NaN is refused. */
  public static double checkStrength(double strength, double most) {
    if (!(strength >= 0 && strength <= most)) {
      throw new IllegalArgumentException(
          "The strength must be from 0 to " + most + ", not " + strength + ".");
    }
    return strength;
  }

  /** Gives back a value that is in range, or NaN, which asks for an estimate. */
  public static double check(String name, double value, double least, double most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "The " + name + " must be from " + least + " to " + most + ", not " + value + ".");
    }
    return value;
  }

  /** A setting, or the estimate if it was left at NaN. */
  public static double orElse(double setting, double estimate) {
    return Double.isNaN(setting) ? estimate : setting;
  }
}
