package shearlet.commands.data;

import shearlet.kernel.PixelShape;

/** The calibration of a stack. */
public final class Rulers {
  public static final Rulers NONE =
      new Rulers(Ruler.PIXELS, Ruler.PIXELS, Ruler.PIXELS, Ruler.UNTIMED, false);

  public final Ruler x;
  public final Ruler y;
  public final Ruler z;
  public final Ruler t;

  /** Whether calibrated y grows upwards. */
  public final boolean invertY;

  public Rulers(Ruler x, Ruler y, Ruler z, Ruler t, boolean invertY) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.t = t;
    this.invertY = invertY;
  }

  public Rulers withPlane(Ruler newX, Ruler newY) {
    return new Rulers(newX, newY, z, t, invertY);
  }

  public PixelShape shape() {
    return new PixelShape(Math.abs(x.step), Math.abs(y.step));
  }
}
