package shearlet.io.source;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.io.files.FileChannels;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;

/** Reads PNG and JPEG files with the JDK's decoders. */
public final class PngAndJpeg {
  /** Neither format packs more than about 8000 pixels into a byte. */
  private static final int MOST_PIXELS_A_BYTE = 1 << 14;

  private PngAndJpeg() {}

  public static Stack read(String title, FileChannel channel, String format) throws IOException {
    BufferedImage image = decode(channel, format);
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
    Layout split = layout.inColours(colours);
    return new Stack(
        title,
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
