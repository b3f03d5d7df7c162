package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import shearlet.image.AxisScale;
import shearlet.image.StackCalibration;

/** The pixel size in TIFF's own tags. */
final class Resolution {
  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;

  /** What programs write when they know no size. */
  private static final double SCREEN_DPI = 72;

  private Resolution() {}

  static StackCalibration of(TiffPage page) {
    long unit = page.number(TIFF.TAG_RESOLUTION_UNIT, INCH);
    double x = stepX(page);
    double y = stepY(page);
    if ((unit != INCH && unit != CENTIMETRE) || x == 1 || x == 1 / SCREEN_DPI) {
      // Without a unit the pixels still have a shape, which angles depend on.
      return x == y ? StackCalibration.NONE : inPlane(x, y, AxisScale.PIXELS.unit);
    }
    return unit == INCH ? inPlane(x, y, "inch") : inPlane(1e4 * x, 1e4 * y, "micron");
  }

  static StackCalibration inPlane(double x, double y, String unit) {
    return new StackCalibration(
        new AxisScale(x, 0, unit),
        new AxisScale(y, 0, unit),
        new AxisScale(1, 0, unit).assumed(),
        AxisScale.UNTIMED,
        false);
  }

  static boolean isPerCentimetre(TiffPage page) {
    return page.number(TIFF.TAG_RESOLUTION_UNIT, INCH) == CENTIMETRE;
  }

  static double stepX(TiffPage page) {
    return step(page, TIFF.TAG_X_RESOLUTION, 1);
  }

  static double stepY(TiffPage page) {
    return step(page, TIFF.TAG_Y_RESOLUTION, stepX(page));
  }

  private static double step(TiffPage page, int tag, double otherwise) {
    return Arrays.stream(page.numbers(tag))
        .filter(perUnit -> perUnit > 0 && Double.isFinite(perUnit))
        .map(perUnit -> 1 / perUnit)
        .findFirst()
        .orElse(otherwise);
  }
}
