package shearlet.image;

/** The calibration of one axis: position i lies at (i - origin) * step, as in ImageJ. */
public final class AxisScale {
  public static final AxisScale PIXELS = new AxisScale(1, 0, "pixel").assumed();

  /** A step of 0 means that the frame interval is not known. */
  public static final AxisScale UNTIMED = new AxisScale(0, 0, "sec");

  public final double step;
  public final double origin;
  public final String unit;

  /** False if the source gave no step, so that no file may state it as a measurement. */
  public final boolean known;

  public AxisScale(double step, double origin, String unit) {
    this(step, origin, unit, true);
  }

  public AxisScale(double step, double origin, String unit, boolean known) {
    this.step = step;
    this.origin = origin;
    this.unit = unit;
    this.known = known;
  }

  /** The same scale for an axis whose source gave none. */
  public AxisScale assumed() {
    return new AxisScale(step, origin, unit, false);
  }

  /** Another step and origin in the same unit, known if these are. */
  public AxisScale with(double newStep, double newOrigin) {
    return new AxisScale(newStep, newOrigin, unit, known);
  }

  /**
   * The scale of a finer grid, on which the centre of old pixel 0 is that of pixel {@code first}.
   */
  public AxisScale refined(double factor, double first) {
    return with(step / factor, factor * (origin - 0.5) + first + 0.5);
  }

  /** The scale of a crop that starts at that pixel. */
  public AxisScale from(double start) {
    return with(step, origin - start);
  }
}
