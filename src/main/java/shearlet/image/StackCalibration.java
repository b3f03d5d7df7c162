package shearlet.image;

import shearlet.kernel.geometry.PixelShape;

/** The calibration of a stack. */
public final class StackCalibration {
  public static final StackCalibration NONE =
      new StackCalibration(
          AxisScale.PIXELS, AxisScale.PIXELS, AxisScale.PIXELS, AxisScale.UNTIMED, false);

  public final AxisScale x;
  public final AxisScale y;
  public final AxisScale z;
  public final AxisScale t;

  /** Whether calibrated y grows upwards. */
  public final boolean invertY;

  public StackCalibration(AxisScale x, AxisScale y, AxisScale z, AxisScale t, boolean invertY) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.t = t;
    this.invertY = invertY;
  }

  /** For voxels of that size, without a unit. */
  public static StackCalibration of(PixelShape shape) {
    AxisScale unit = AxisScale.PIXELS;
    return NONE.withPlane(unit.with(shape.width, 0), unit.with(shape.height, 0))
        .withSeries(unit.with(shape.depth, 0), NONE.t);
  }

  public StackCalibration withPlane(AxisScale newX, AxisScale newY) {
    return new StackCalibration(newX, newY, z, t, invertY);
  }

  /**
   * The same positions for an image of that height, in a form that holds for other heights too.
   * With y upwards, ImageJ takes an origin of 0 to mean the last row.
   */
  public StackCalibration anchored(int height) {
    return invertY && y.origin == 0 ? withPlane(x, y.with(y.step, height - 1)) : this;
  }

  public PixelShape shape() {
    double depth =
        Math.abs(z.step)
            * (z.unit.equals(x.unit) ? 1 : Units.microns(z.unit) / Units.microns(x.unit));
    return new PixelShape(
        Math.abs(x.step),
        Math.abs(y.step),
        depth > 0 && Double.isFinite(depth) ? depth : Math.abs(x.step));
  }

  public StackCalibration withSeries(AxisScale newZ, AxisScale newT) {
    return new StackCalibration(x, y, newZ, newT, invertY);
  }

  /** The calibrated x of a pixel's centre, as ImageJ measures it. */
  public double xOf(double column) {
    return (column + 0.5 - x.origin) * x.step;
  }

  /** The same for y, in an image of that height. */
  public double yOf(double row, int height) {
    return invertY
        ? ((y.origin != 0 ? y.origin : height - 1) - row - 0.5) * y.step
        : (row + 0.5 - y.origin) * y.step;
  }

  /** The calibrated depth of a slice, in the unit of x. */
  public double zOf(double slice) {
    return (slice - z.origin) * shape().depth;
  }
}
