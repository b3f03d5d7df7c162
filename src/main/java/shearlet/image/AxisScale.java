package shearlet.image;

/** The calibration of one axis: position i lies at (i - origin) * step, as in ImageJ. */
public final class AxisScale {
  public static final AxisScale PIXELS = new AxisScale(1, 0, "pixel");

  /** A step of 0 means that the frame interval is not known. */
  public static final AxisScale UNTIMED = new AxisScale(0, 0, "sec");

  public final double step;
  public final double origin;
  public final String unit;

  public AxisScale(double step, double origin, String unit) {
    this.step = step;
    this.origin = origin;
    this.unit = unit;
  }

  /**
   * The ruler of a finer grid, on which the centre of old pixel 0 is that of pixel {@code first}.
   */
  public AxisScale refined(double factor, double first) {
    return new AxisScale(step / factor, factor * (origin - 0.5) + first + 0.5, unit);
  }

  /** The ruler of a crop that starts at that pixel. */
  public AxisScale from(int start) {
    return new AxisScale(step, origin - start, unit);
  }
}
