package shearlet.io.source;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.io.files.FileChannels;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;

/** Reads PNG and JPEG files with the JDK's decoders. */
public final class PngAndJpeg {
  /** Neither format packs more than about 8000 pixels into a byte. */
  private static final int MOST_PIXELS_A_BYTE = 1 << 14;

  /** Where a PNG's header has its colour type, and the type that has a palette. */
  private static final int COLOUR_TYPE_AT = 25;

  private static final int PALETTE = 3;

  private PngAndJpeg() {}

  public static Source open(String title, FileChannel channel, String format) throws IOException {
    BufferedImage image = decode(channel, format);
    Hyperstack stored = stored(title, image);
    // The decoder gives a palette for grey of under 8 bits too, whose stored values are
    // intensities.
    boolean indexed =
        format.equals("png") && FileChannels.read(channel, COLOUR_TYPE_AT, 1).get() == PALETTE;
    Hyperstack picture =
        indexed && image.getColorModel() instanceof IndexColorModel
            ? lookedUp(title, image)
            : stored;
    return new Source(Collections.singletonList(() -> picture), channel).withIndices(() -> stored);
  }

  /** The colours of a palette's picture: RGB, or one plane if they are all grey. */
  private static Hyperstack lookedUp(String title, BufferedImage image) {
    int[] palette = new int[1 << Byte.SIZE];
    ((IndexColorModel) image.getColorModel()).getRGBs(palette);
    boolean grey =
        Arrays.stream(palette).allMatch(rgb -> (rgb & 0xffffff) == 0x010101 * (rgb & 0xff));
    int colours = grey ? 1 : 3;
    Axes axes = new Axes(image.getWidth(), image.getHeight(), 1, 1, 1);
    return Hyperstack.reading(
        new Layout(axes, Rasters.encoding(Byte.SIZE, colours)).withTitle(title).inColours(colours),
        colour ->
            Rasters.band(
                image.getRaster(),
                0,
                index -> (palette[(int) index] >> (Byte.SIZE * (2 - colour))) & 0xff));
  }

  private static Hyperstack stored(String title, BufferedImage image) {
    int colours = image.getRaster().getNumBands();
    Layout layout =
        new Layout(
            new Axes(image.getWidth(), image.getHeight(), 1, 1, 1),
            Rasters.encoding(image.getSampleModel().getSampleSize(0), colours));
    if (image.getColorModel() instanceof IndexColorModel) {
      IndexColorModel palette = (IndexColorModel) image.getColorModel();
      layout =
          layout.withDisplay(
              Display.ofPalette(level -> level < palette.getMapSize() ? palette.getRGB(level) : 0));
    }
    // As in ImageJ, only samples of 8 bits make one picture.
    Layout split = layout.withTitle(title).inColours(colours);
    return Hyperstack.reading(
        layout.encoding() == Encoding.SHORT ? split.coloursApart() : split,
        band -> Rasters.band(image.getRaster(), band, value -> value));
  }

  private static BufferedImage decode(FileChannel channel, String format) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> warnings = new ArrayList<>();
    // A JPEG that ends early only warns, and comes back with a grey lower part.
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream stream = FileChannels.imageStream(channel)) {
      reader.setInput(stream, true, true);
      Box size = Box.ofSize(reader.getWidth(0), reader.getHeight(0));
      if (size.area() / MOST_PIXELS_A_BYTE > channel.size()) {
        throw new IOException(
            String.format(
                "The header claims an impossible size, %s x %s pixels in %s bytes.",
                size.width, size.height, channel.size()));
      }
      Rasters.checkFits(size, 2);
      BufferedImage image = reader.read(0);
      if (warnings.stream()
          .anyMatch(warning -> warning.matches("(?is).*(truncated|premature|corrupt).*"))) {
        throw FileChannels.truncated();
      }
      return image;
    } catch (IIOException | RuntimeException e) {
      throw new IOException(
          String.format(
              "The %s file is truncated or damaged (%s). Copy or export it again.",
              format.toUpperCase(Locale.ROOT), e.getMessage()),
          e);
    } finally {
      reader.dispose();
    }
  }
}
