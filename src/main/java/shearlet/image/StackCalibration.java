package shearlet.image;

import shearlet.kernel.PixelShape;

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

  public StackCalibration withPlane(AxisScale newX, AxisScale newY) {
    return new StackCalibration(newX, newY, z, t, invertY);
  }

  public PixelShape shape() {
    return new PixelShape(Math.abs(x.step), Math.abs(y.step));
  }
}
