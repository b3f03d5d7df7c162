package shearlet.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Units;

/**
 * MetaMorph's stacks, which have one directory, and its pixel sizes, which ImageXpress writes too.
 */
final class MetaMorph {
  /** Pairs of a number and a value or its offset. */
  private static final int SETTINGS = 33628;

  /**
   * For each plane: the Z step as a fraction, and day and millisecond of its creation and last
   * change.
   */
  private static final int PLANES = 33629;

  private static final int PLANE_BYTES = 24;
  private static final int IS_CALIBRATED = 3;
  private static final int PIXEL_WIDTH = 4;
  private static final int PIXEL_HEIGHT = 5;
  private static final int UNIT = 6;

  private MetaMorph() {}

  static boolean isStack(TiffPage page) {
    return page.count(PLANES) > 1 && page.file.pages.size() == 1;
  }

  /** The planes are slices if they have a Z step, and otherwise frames if their times differ. */
  static Hyperstack read(String title, TiffPage page) throws IOException {
    TiffImage image = new TiffImage(title, Collections.singletonList(page), page.count(PLANES));
    Layout layout = image.layout();
    int count = layout.axes().slices;
    ByteBuffer planes = page.file.read(page.offset(PLANES), (long) PLANE_BYTES * count);
    double step = Math.abs((double) planes.getInt(0) / planes.getInt(4));
    double interval = (seconds(planes, count - 1) - seconds(planes, 0)) / (count - 1);
    StackCalibration scale = layout.calibration();
    if (step > 0 && Double.isFinite(step)) {
      String unit = scale.x.unit.equals(AxisScale.PIXELS.unit) ? "micron" : scale.x.unit;
      return image.stack(
          layout.withCalibration(scale.withSeries(new AxisScale(step, 0, unit), scale.t)));
    }
    return image.stack(
        interval > 0
            ? layout
                .withAxes(new Axes(page.width(), page.height(), 1, 1, count))
                .withCalibration(
                    scale.withSeries(scale.z, new AxisScale(interval, 0, AxisScale.UNTIMED.unit)))
            : layout);
  }

  static Optional<StackCalibration> calibration(TiffPage page) {
    String text = page.description();
    if (text.trim().startsWith("<MetaData>")) {
      return property(text, "state").equals("off")
          ? Optional.empty()
          : calibration(
              number(property(text, "x")), number(property(text, "y")), property(text, "units"));
    }
    try {
      return page.has(SETTINGS) ? fromSettings(page) : Optional.empty();
    } catch (IOException e) {
      // Programs that copy the tag leave its offsets pointing nowhere, though the pixels are valid.
      return Optional.empty();
    }
  }

  private static Optional<StackCalibration> fromSettings(TiffPage page) throws IOException {
    ByteBuffer pairs = page.file.read(page.offset(SETTINGS), 8 * page.count(SETTINGS));
    Map<Integer, Long> settings = new HashMap<>();
    for (int at = 0; at < pairs.capacity(); at += 8) {
      settings.putIfAbsent(pairs.getInt(at), TiffFile.unsigned(pairs, at + 4, 4));
    }
    if (settings.getOrDefault(IS_CALIBRATED, 1L) == 0) {
      return Optional.empty();
    }
    long unit = settings.getOrDefault(UNIT, -1L);
    byte[] name = page.file.read(unit + 4, Math.min(32, page.file.read(unit, 4).getInt())).array();
    return calibration(
        fraction(page, settings.getOrDefault(PIXEL_WIDTH, -1L)),
        fraction(page, settings.getOrDefault(PIXEL_HEIGHT, -1L)),
        new String(name, StandardCharsets.ISO_8859_1).trim());
  }

  private static Optional<StackCalibration> calibration(double x, double y, String unit) {
    double microns = Units.microns(unit);
    return x * microns > 0 && y > 0 && Double.isFinite(x * y)
        ? Optional.of(Resolution.inPlane(x * microns, y * microns, "micron"))
        : Optional.empty();
  }

  private static double fraction(TiffPage page, long offset) throws IOException {
    ByteBuffer bytes = page.file.read(offset, 8);
    return (double) TiffFile.unsigned(bytes, 0, 4) / TiffFile.unsigned(bytes, 4, 4);
  }

  private static double seconds(ByteBuffer planes, int plane) {
    return 86400.0 * (planes.getInt(plane * PLANE_BYTES + 8) - planes.getInt(8))
        + planes.getInt(plane * PLANE_BYTES + 12) / 1000.0;
  }

  private static String property(String text, String name) {
    Matcher found =
        Pattern.compile("id=\"spatial-calibration-" + name + "\"[^>]*value=\"([^\"]*)\"")
            .matcher(text);
    return found.find() ? found.group(1) : "";
  }

  private static double number(String text) {
    return text.matches("\\d+([.,]\\d*)?([eE][+-]?\\d+)?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
