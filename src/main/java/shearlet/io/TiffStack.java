package shearlet.io;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import javax.imageio.IIOException;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.kernel.Encoding;
import shearlet.kernel.Plane;

/** Makes a stack of a TIFF file's pages, with the axes that its ImageJ or OME description gives. */
final class TiffStack {
  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;

  /** What programs write when they know no size. */
  private static final double SCREEN_DPI = 72;

  private TiffStack() {}

  static Stack read(String title, FileChannel channel) throws IOException {
    try {
      return assemble(title, channel);
    } catch (IllegalArgumentException e) {
      throw new IOException("The TIFF file's header is wrong. " + e.getMessage(), e);
    } catch (IIOException | RuntimeException e) {
      throw new IOException(
          "The TIFF file is truncated or damaged ("
              + e.getMessage()
              + "). Copy or export it again.",
          e);
    }
  }

  private static Stack assemble(String title, FileChannel channel) throws IOException {
    List<TiffPage> all = TiffPage.all(channel);
    List<TiffPage> full =
        all.stream().filter(page -> !page.isThumbnail()).collect(Collectors.toList());
    List<TiffPage> pages = full.isEmpty() ? all : full;
    TiffPage first = pages.get(0);
    Layout layout =
        new Layout(new Axes(first.width(), first.height(), 1, pages.size(), 1), encoding(first))
            .withCalibration(resolution(first))
            .withDisplay(palette(first));
    String description = all.get(0).description();
    IntUnaryOperator pageOfPlane = plane -> plane;
    float offset = 0;
    if (OmeXml.describes(description)) {
      OmeXml ome = new OmeXml(description, first.samples(), pages.size());
      layout = ome.apply(layout);
      pageOfPlane = ome::page;
    } else if (ImageJDescription.describes(description)) {
      ImageJDescription imagej = new ImageJDescription(description);
      layout =
          ImageJTags.apply(
              first,
              TiffPage.byteOrder(channel),
              imagej.apply(
                  layout, step(first, TIFF.TAG_X_RESOLUTION), step(first, TIFF.TAG_Y_RESOLUTION)));
      offset =
          layout.encoding() == Encoding.SIGNED_SHORT && first.sampleFormat() != TiffPage.SIGNED
              ? 32768
              : 0;
    }
    check(pages, layout.axes(), channel.size());
    return new Stack(
        title,
        layout.inColours(first.samples()),
        planes(new TiffPixels(channel), pages, pageOfPlane, offset));
  }

  private static IntFunction<Plane> planes(
      TiffPixels pixels, List<TiffPage> pages, IntUnaryOperator pageOfPlane, float offset) {
    int samples = pages.get(0).samples();
    return index -> {
      int page = pageOfPlane.applyAsInt(index / samples);
      // Past 4 GB, ImageJ describes only the first plane, and the others follow it without a gap.
      Plane plane =
          page < pages.size()
              ? pixels.plane(pages.get(page), 0, index % samples)
              : pixels.plane(pages.get(0), page, index % samples);
      return offset == 0 ? plane : plane.rescaled(offset, 1);
    };
  }

  private static void check(List<TiffPage> pages, Axes axes, long fileSize) throws IOException {
    TiffPage first = pages.get(0);
    for (TiffPage page : pages) {
      if (!page.isLike(first)) {
        throw new IOException(
            "The TIFF file's pages differ in size or type. Save each series as a file of its own.");
      }
      page.check(fileSize);
    }
    if (first.rawOffset() < 0) {
      Rasters.checkFits(axes.bounds(), first.samples() * Math.max(1.0, first.bits() / 8.0));
    }
    if (axes.planes() < pages.size()) {
      throw new IOException(
          "The TIFF file has "
              + pages.size()
              + " pages, but its description accounts for "
              + axes.planes()
              + ". Export it again.");
    }
    if (axes.planes() > pages.size()
        && (pages.size() > 1
            || first.rawOffset() < 0
            || first.rawOffset() + (double) axes.planes() * first.pixelBytes() > fileSize)) {
      throw FileChannels.truncated();
    }
  }

  private static Encoding encoding(TiffPage page) {
    if (page.sampleFormat() == TiffPage.SIGNED && page.bits() <= Short.SIZE) {
      return Encoding.SIGNED_SHORT;
    }
    return page.sampleFormat() == TiffPage.FLOATING
        ? Encoding.FLOAT
        : Rasters.encoding(page.bits(), page.samples());
  }

  private static double step(TiffPage page, int tag) {
    return Arrays.stream(page.numbers(tag))
        .filter(perUnit -> perUnit > 0 && Double.isFinite(perUnit))
        .map(perUnit -> 1 / perUnit)
        .findFirst()
        .orElse(1);
  }

  private static StackCalibration resolution(TiffPage page) {
    long unit = page.number(TIFF.TAG_RESOLUTION_UNIT, INCH);
    double x = step(page, TIFF.TAG_X_RESOLUTION);
    if ((unit != INCH && unit != CENTIMETRE) || x == 1 || x == 1 / SCREEN_DPI) {
      return StackCalibration.NONE;
    }
    double gain = unit == INCH ? 1 : 1e4;
    String name = unit == INCH ? "inch" : "micron";
    return new StackCalibration(
        new AxisScale(gain * x, 0, name),
        new AxisScale(gain * step(page, TIFF.TAG_Y_RESOLUTION), 0, name),
        new AxisScale(1, 0, name),
        AxisScale.UNTIMED,
        false);
  }

  private static Display palette(TiffPage page) {
    double[] map = page.numbers(TIFF.TAG_COLOR_MAP);
    if (map.length == Display.LUT_BYTES) {
      return Display.of(
          Collections.singletonList(
              Display.lut(
                  level ->
                      ((int) map[level] >> 8 << 16)
                          | ((int) map[256 + level] >> 8 << 8)
                          | ((int) map[512 + level] >> 8))),
          Display.PLAIN.mode);
    }
    return page.photometric() == TiffPage.MIN_IS_WHITE
        ? Display.of(
            Collections.singletonList(Display.lut(level -> 0x010101 * (255 - level))),
            Display.PLAIN.mode)
        : Display.PLAIN;
  }
}
