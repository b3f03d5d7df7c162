package shearlet.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.regex.Pattern;
import shearlet.image.Stack;

/** Opens TIFF, PNG and JPEG files, which it tells apart by their contents. */
public final class ImageFiles {
  private static final Pattern READABLE = Pattern.compile("tiff?|btf|tf[28]|png|jpe?g");

  /** Some of these are TIFFs inside, but their axes would be lost. */
  private static final Pattern VENDOR =
      Pattern.compile(
          "czi|lif|lof|nd2|lsm|oib|oif|oir|vsi|ims|dv|r3d|stk|zvi|svs|ndpi|scn|mrc|dm[34]|ics|sld|mvd2");

  private ImageFiles() {}

  /** Whether a file's name says that it is an image, be it one that only Bio-Formats reads. */
  public static boolean looksLikeImage(Path file) {
    return isVendorFormat(file) || READABLE.matcher(FileNames.extension(file)).matches();
  }

  public static boolean isVendorFormat(Path file) {
    return VENDOR.matcher(FileNames.extension(file)).matches();
  }

  public static Source open(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file);
    try {
      return new Source(read(file, channel), channel);
    } catch (IOException | RuntimeException | Error e) {
      channel.close();
      throw e;
    }
  }

  private static Stack read(Path file, FileChannel channel) throws IOException {
    if (isVendorFormat(file)) {
      throw new IOException(
          "The vendor format ."
              + FileNames.extension(file)
              + " needs Bio-Formats. Use Shearlet Batch in Fiji, or convert the file to OME-TIFF.");
    }
    if (channel.size() < Long.BYTES) {
      throw new IOException("The file is empty or truncated; copy it again.");
    }
    int magic = FileChannels.read(channel, 0, Integer.BYTES).getInt();
    String title = FileNames.display(file.getFileName());
    if (magic == 0x49492a00 || magic == 0x4d4d002a || magic == 0x49492b00 || magic == 0x4d4d002b) {
      return TiffStack.read(title, channel);
    }
    if (magic == 0x89504e47) {
      return PngAndJpeg.read(title, channel, "png");
    }
    if (magic >>> Byte.SIZE == 0xffd8ff) {
      return PngAndJpeg.read(title, channel, "jpeg");
    }
    throw new IOException("The file is not a TIFF, PNG or JPEG image; convert it to TIFF.");
  }
}
