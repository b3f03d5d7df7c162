package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.io.files.FileChannels;
import shearlet.io.source.Rasters;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;

/** Some pages of TIFF files as one stack. */
public final class TiffImage {
  private final String title;
  private final TiffPage first;
  private final int slices;

  /** By its number in the order of storage, a sample of a slice; samples count fastest. */
  private final IntFunction<Plane> stored;

  /**
   * Checks the pages, which hold {@code slicesEach} slices. Only one plain page can hold more than
   * its own.
   */
  public TiffImage(String title, List<TiffPage> pages, long slicesEach) throws IOException {
    this.title = title;
    first = pages.get(0);
    List<Long> kind = first.kind();
    for (TiffPage page : pages) {
      if (!page.kind().equals(kind)) {
        throw new IOException(
            "The TIFF file's description joins pages that differ in size or type. Export it again.");
      }
      page.check();
    }
    if (slicesEach > first.depth() && !hasRoomFor(first, slicesEach)) {
      throw first.rawOffset() >= 0
          ? FileChannels.truncated()
          : new IOException(
              "The file holds "
                  + slicesEach
                  + " planes under one compressed page, which needs Bio-Formats. Use Shearlet Batch in Fiji.");
    }
    int samples = first.samples();
    slices =
        new Axes(first.width(), first.height(), samples, slicesEach, pages.size())
                .checkedForImageJ()
                .planes()
            / samples;
    int each = (int) slicesEach;
    stored =
        index -> {
          TiffPage page = pages.get(index / samples / each);
          return page.file.pixels(page).plane(index / samples % each, index % samples);
        };
  }

  /** Whether that many slices can follow each other from a page's first pixel on. */
  static boolean hasRoomFor(TiffPage page, long slices) {
    return page.rawOffset() >= 0
        && page.rawOffset() + (double) slices * page.sliceBytes() <= page.file.size;
  }

  /** What the first page's own tags say, with all its slices along Z and without its samples. */
  public Layout layout() {
    return new Layout(new Axes(first.width(), first.height(), 1, slices, 1), encoding())
        .withCalibration(MetaMorph.calibration(first).orElseGet(() -> Resolution.of(first)))
        .withDisplay(palette());
  }

  /** A stack whose slices are stored in ImageJ's order. */
  Hyperstack stack(Layout layout) {
    return stack(layout, plane -> plane);
  }

  /** Takes the place in the file of each plane of the layout; their samples become channels. */
  public Hyperstack stack(Layout layout, IntUnaryOperator place) {
    int samples = first.samples();
    Layout split = layout.withTitle(title).inColours(samples);
    boolean rgb = first.photometric() == TiffPage.RGB || first.photometric() == TiffPage.YCBCR;
    // As in ImageJ, only samples of 8 bits make one picture; 48-bit RGB is three channels.
    boolean picture = first.bits() <= Byte.SIZE && (samples == 3 || (samples == 4 && rgb));
    Layout apart = split.coloursApart();
    return Hyperstack.reading(
        picture ? split : rgb || !first.isPlanar() ? apart : apart.withDisplay(Display.PLAIN),
        index -> stored.apply(place.applyAsInt(index / samples) * samples + index % samples));
  }

  /** The same where the layout counts the samples itself. */
  Hyperstack stackOfSamples(Layout layout, IntUnaryOperator place) {
    return Hyperstack.reading(
        layout.withTitle(title).coloursApart(), index -> stored.apply(place.applyAsInt(index)));
  }

  private Encoding encoding() {
    if (first.sampleFormat() == TiffPage.SIGNED && first.bits() <= Short.SIZE) {
      return Encoding.SIGNED_SHORT;
    }
    if (first.sampleFormat() == TiffPage.FLOATING) {
      return Encoding.FLOAT;
    }
    if (first.bits() > Short.SIZE) {
      return first.sampleFormat() == TiffPage.SIGNED ? Encoding.INT : Encoding.UNSIGNED_INT;
    }
    return Rasters.encoding(first.bits(), first.samples());
  }

  private Display palette() {
    double[] map = first.numbers(TIFF.TAG_COLOR_MAP);
    if (map.length == Display.LUT_BYTES) {
      return Display.ofPalette(
          level ->
              ((int) map[level] >> 8 << 16)
                  | ((int) map[256 + level] >> 8 << 8)
                  | ((int) map[512 + level] >> 8));
    }
    return first.photometric() == TiffPage.MIN_IS_WHITE
        ? Display.ofPalette(level -> 0x010101 * (255 - level))
        : Display.PLAIN;
  }
}
