package shearlet.methods.curves;

/** What a user may fix about edges or ridges. A number left at {@link #AUTO} is estimated. */
public final class CurveSettings {
  public static final double AUTO = Double.NaN;
  public static final int DEFAULT_MIN_LENGTH = 10;
  public static final double LEAST_SCALE = 0.7;
  public static final double MOST_SCALE = 16;
  public static final double LEAST_WIDTH = 1;
  public static final double MOST_WIDTH = 48;
  public static final double MOST_ELONGATION = 8;

  /** The kinds of curve. */
  public enum Kind {
    EDGES,
    TREE_EDGES,
    BRIGHT_RIDGES,
    DARK_RIDGES
  }

  final Kind kind;
  double size = AUTO;
  double elongation = AUTO;
  double noise = AUTO;
  double high = AUTO;
  double low = AUTO;
  int minLength = DEFAULT_MIN_LENGTH;

  public CurveSettings(Kind kind) {
    this.kind = kind;
  }

  /**
   * For edges the atoms' standard deviation across; for ridges the lines' full width. In pixels.
   */
  public CurveSettings size(double pixels) {
    size =
        isRidges()
            ? checked("width", pixels, LEAST_WIDTH, MOST_WIDTH)
            : checked("scale", pixels, LEAST_SCALE, MOST_SCALE);
    return this;
  }

  /** The atoms' length over their width. */
  public CurveSettings elongation(double ratio) {
    elongation = checked("elongation", ratio, 1, MOST_ELONGATION);
    return this;
  }

  public CurveSettings noise(double deviation) {
    noise = checked("noise", deviation, 0, Float.MAX_VALUE);
    return this;
  }

  /**
   * A curve must reach {@code highest} somewhere, and is followed while it stays above {@code
   * lowest}.
   */
  public CurveSettings thresholds(double lowest, double highest) {
    low = checked("low", lowest, 0, Float.MAX_VALUE);
    high = checked("high", highest, 0, Float.MAX_VALUE);
    if (low > high) {
      throw new IllegalArgumentException("low (" + low + ") must not exceed high (" + high + ").");
    }
    return this;
  }

  public CurveSettings minLength(int pixels) {
    minLength = (int) checked("minimum length", pixels, 1, Integer.MAX_VALUE);
    return this;
  }

  public boolean isRidges() {
    return kind == Kind.BRIGHT_RIDGES || kind == Kind.DARK_RIDGES;
  }

  boolean inverted() {
    return kind == Kind.DARK_RIDGES;
  }

  static double orElse(double setting, double estimate) {
    return Double.isNaN(setting) ? estimate : setting;
  }

  private static double checked(String name, double value, double least, double most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "The " + name + " must be from " + least + " to " + most + ", not " + value + ".");
    }
    return value;
  }
}
