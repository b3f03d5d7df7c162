package shearlet.parts.curves;

import shearlet.parts.estimation.Limits;

/** What a user may fix about edges or ridges. A number left at {@link #AUTO} is estimated. */
public final class CurveSettings {
  public static final double AUTO = Double.NaN;
  public static final int DEFAULT_MIN_LENGTH = 10;

  public static final double USUAL_SENSITIVITY = 50;
  public static final double MOST_SENSITIVITY = 100;
  public static final double LEAST_WIDTH = 1;
  public static final double MOST_WIDTH = 48;
  public static final double MOST_ELONGATION = 8;

  /** The kinds of curve. */
  public enum Kind {
    STEPS,
    OUTLINES,
    TEXTURE,
    TREE_EDGES,
    BRIGHT_RIDGES,
    DARK_RIDGES
  }

  public final Kind kind;
  private double size = AUTO;
  private double elongation = AUTO;
  double sensitivity = USUAL_SENSITIVITY;
  double high = AUTO;
  double low = AUTO;
  private int minLength = DEFAULT_MIN_LENGTH;

  public CurveSettings(Kind kind) {
    this.kind = kind;
  }

  /**
   * For edges the atoms' standard deviation across; for ridges the lines' full width. In pixels.
   */
  public CurveSettings size(double pixels) {
    size =
        isRidges()
            ? Limits.check("width", pixels, LEAST_WIDTH, MOST_WIDTH)
            : Limits.check("scale", pixels, Limits.LEAST_SCALE, Limits.MOST_SCALE);
    return this;
  }

  /** The atoms' length over their width. */
  public CurveSettings elongation(double ratio) {
    elongation = Limits.check("elongation", ratio, 1, MOST_ELONGATION);
    return this;
  }

  /**
   * A curve must reach {@code highest} somewhere, and is followed while it stays above {@code
   * lowest}.
   */
  public CurveSettings thresholds(double lowest, double highest) {
    low = Limits.check("low", lowest, 0, Float.MAX_VALUE);
    high = Limits.check("high", highest, 0, Float.MAX_VALUE);
    if (low > high) {
      throw new IllegalArgumentException("low (" + low + ") must not exceed high (" + high + ").");
    }
    return this;
  }

  /** From 0 to 100; higher finds fainter curves. It moves only the automatic thresholds. */
  public CurveSettings sensitivity(double level) {
    sensitivity =
        Limits.orElse(Limits.check("sensitivity", level, 0, MOST_SENSITIVITY), USUAL_SENSITIVITY);
    return this;
  }

  public CurveSettings minLength(int pixels) {
    minLength = (int) Limits.check("minimum length", pixels, 1, Integer.MAX_VALUE);
    return this;
  }

  public boolean isRidges() {
    return kind == Kind.BRIGHT_RIDGES || kind == Kind.DARK_RIDGES;
  }

  public double size() {
    return size;
  }

  public double elongation() {
    return elongation;
  }

  public int minLength() {
    return minLength;
  }

  public boolean inverted() {
    return kind == Kind.DARK_RIDGES;
  }
}
