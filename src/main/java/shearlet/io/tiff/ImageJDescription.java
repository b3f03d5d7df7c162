package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.ImageJMetadata;
import shearlet.image.ImageJMetadata.Density;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Units;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.text.Numbers;

/** The key=value lines in which ImageJ keeps a TIFF file's axes and calibration. */
final class ImageJDescription {
  private final Properties entries = new Properties();

  ImageJDescription(String text) throws IOException {
    entries.load(new StringReader(text));
  }

  static boolean describes(String text) {
    return text.startsWith("ImageJ=");
  }

  /** The axes that it describes, without the samples of a pixel. */
  Axes axes(TiffPage first, int pages) {
    long channels = (long) number("channels", 1);
    long rest = ((long) number("slices", 1)) * ((long) number("frames", 1));
    long images = (long) number("images", pages);
    int samples = first.samples();
    // ImageJ's 48-bit RGB and Bio-Formats' RGB exports count each sample as a channel.
    if (samples > 1 && channels % samples == 0 && channels * rest == (long) pages * samples) {
      channels /= samples;
      images = pages;
    }
    Axes axes =
        new Axes(
            first.width(),
            first.height(),
            channels,
            (long) number("slices", 1),
            (long) number("frames", 1));
    if (axes.planes() != images && axes.planes() > 1 && pages > 1) {
      throw new IllegalArgumentException(
          "Its channels, slices and frames do not make its " + images + " images.");
    }
    return axes.planes() == images ? axes : new Axes(first.width(), first.height(), 1, images, 1);
  }

  /** The layout of a file's pages with the calibration and display that this description adds. */
  Layout apply(Layout pages, TiffPage first) {
    StackCalibration tagged = pages.calibration();
    boolean own = entries.containsKey("unit") || first.number(TIFF.TAG_RESOLUTION_UNIT, 1) == 1;
    String unit = entries.getProperty("unit", own ? AxisScale.PIXELS.unit : tagged.x.unit);
    // Bio-Formats gives pixels per centimetre beside a description in microns.
    double gain =
        Resolution.isPerCentimetre(first) && Units.microns(unit) > 0
            ? 1e4 / Units.microns(unit)
            : 1;
    StackCalibration calibration =
        new StackCalibration(
            new AxisScale(
                own ? gain * Resolution.stepX(first) : tagged.x.step, number("xorigin", 0), unit),
            new AxisScale(
                own ? gain * Resolution.stepY(first) : tagged.y.step,
                number("yorigin", 0),
                entries.getProperty("yunit", unit)),
            new AxisScale(
                number("spacing", 1),
                number("zorigin", 0),
                entries.getProperty("zunit", unit),
                entries.containsKey("spacing")),
            new AxisScale(
                number("finterval", 0), 0, entries.getProperty("tunit", AxisScale.UNTIMED.unit)),
            isTrue("inverty"));
    boolean signed =
        pages.encoding() == Encoding.SHORT
            && number("cf", -1) == 0
            && number("c0", 0) == -32768
            && number("c1", 0) == 1;
    Encoding encoding = signed ? Encoding.SIGNED_SHORT : pages.encoding();
    return pages
        .withCalibration(calibration)
        .withEncoding(encoding)
        .withMetadata(metadata(encoding))
        .withDisplay(
            Display.of(pages.display().luts(1), entries.getProperty("mode", Display.PLAIN.mode))
                .withRanges(
                    Stream.of("min", "max")
                        .mapToDouble(
                            key -> Numbers.parse(entries.getProperty(key, "")) - encoding.offset())
                        .toArray()));
  }

  private ImageJMetadata metadata(Encoding encoding) {
    Optional<Density> density = Optional.empty();
    if (entries.containsKey("cf") && (encoding == Encoding.BYTE || encoding == Encoding.SHORT)) {
      DoubleStream.Builder coefficients = DoubleStream.builder();
      for (int i = 0; entries.containsKey("c" + i); i++) {
        coefficients.add(number("c" + i, 0));
      }
      density =
          Optional.of(
              new Density(
                  (int) number("cf", 0), coefficients.build().toArray(), isTrue("zeroclip")));
    }
    double rate = Numbers.parse(entries.getProperty("fps", ""));
    return new ImageJMetadata(
        density,
        entries.getProperty("vunit", ImageJMetadata.GREY_VALUE),
        Double.isFinite(rate) ? rate : 0,
        isTrue("loop"),
        Collections.emptyList());
  }

  private boolean isTrue(String key) {
    return "true".equals(entries.getProperty(key));
  }

  private double number(String key, double otherwise) {
    return entries.containsKey(key) ? Double.parseDouble(entries.getProperty(key)) : otherwise;
  }

  /** The description of a result, in ASCII. */
  static String of(Layout layout) {
    Axes axes = layout.axes();
    StackCalibration calibration = layout.calibration();
    StringBuilder text = new StringBuilder("ImageJ=1.54p\n");
    add(text, "images", axes.planes(), true);
    add(text, "channels", axes.channels, axes.channels > 1);
    add(text, "slices", axes.slices, axes.slices > 1);
    add(text, "frames", axes.frames, axes.frames > 1);
    add(
        text,
        "hyperstack",
        true,
        axes.planes() > Math.max(axes.channels, Math.max(axes.slices, axes.frames)));
    add(
        text,
        "mode",
        layout.display().mode,
        axes.channels > 1 && layout.encoding() != Encoding.RGB);
    add(text, "unit", calibration.x.unit, true);
    add(text, "yunit", calibration.y.unit, !calibration.y.unit.equals(calibration.x.unit));
    add(text, "zunit", calibration.z.unit, !calibration.z.unit.equals(calibration.x.unit));
    add(text, "tunit", calibration.t.unit, !calibration.t.unit.equals(AxisScale.UNTIMED.unit));
    add(text, "spacing", calibration.z.step, calibration.z.known || calibration.z.step != 1);
    add(text, "finterval", calibration.t.step, calibration.t.step != 0);
    add(text, "xorigin", calibration.x.origin, calibration.x.origin != 0);
    add(text, "yorigin", calibration.y.origin, calibration.y.origin != 0);
    add(text, "zorigin", calibration.z.origin, calibration.z.origin != 0);
    add(text, "inverty", true, calibration.invertY);
    add(text, layout.metadata());
    double[] range = layout.storedRange(0);
    for (int i = 0; i < range.length; i++) {
      add(text, i == 0 ? "min" : "max", range[i], true);
    }
    return text.toString();
  }

  private static void add(StringBuilder text, ImageJMetadata metadata) {
    // ImageJ reads no table of values from a file.
    metadata
        .density
        .filter(density -> density.function != Calibration.CUSTOM)
        .ifPresent(
            density -> {
              add(text, "cf", density.function, true);
              double[] coefficients = density.coefficients();
              for (int i = 0; i < coefficients.length; i++) {
                add(text, "c" + i, coefficients[i], true);
              }
              add(text, "zeroclip", true, density.clipsAtZero);
            });
    boolean named = !metadata.valueUnit.equals(ImageJMetadata.GREY_VALUE);
    add(text, "vunit", metadata.valueUnit, named || metadata.density.isPresent());
    add(text, "fps", metadata.framesASecond, metadata.framesASecond != 0);
    add(text, "loop", true, metadata.backAndForth);
  }

  private static void add(StringBuilder text, String key, Object value, boolean wanted) {
    if (wanted) {
      text.append(key).append('=');
      for (char c : value.toString().toCharArray()) {
        text.append(c < ' ' || c > '~' || c == '\\' ? String.format("\\u%04X", (int) c) : c);
      }
      text.append('\n');
    }
  }
}
