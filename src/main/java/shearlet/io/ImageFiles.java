package shearlet.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shearlet.io.files.FileChannels;
import shearlet.io.files.FileNames;
import shearlet.io.ome.OmeSet;
import shearlet.io.ome.OmeXml;
import shearlet.io.source.PngAndJpeg;
import shearlet.io.source.Source;
import shearlet.io.tiff.TiffFile;
import shearlet.io.tiff.TiffSeries;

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
    return isVendorFormat(file)
        || isZarr(file)
        || READABLE.matcher(FileNames.extension(file)).matches();
  }

  public static boolean isTiff(Path file) {
    return FileNames.extension(file).matches("tiff?|btf|tf[28]");
  }

  /** Whether a result of that name is written as OME-TIFF. */
  public static boolean isOme(Path file) {
    return FileNames.stem(file).toLowerCase(Locale.ROOT).endsWith(".ome");
  }

  public static boolean isVendorFormat(Path file) {
    return VENDOR.matcher(FileNames.extension(file)).matches();
  }

  public static boolean isZarr(Path file) {
    return FileNames.extension(file).equals("zarr");
  }

  /** Throws for a Zarr folder, and for one of its groups or arrays. */
  public static void refuseZarr(Path path) throws IOException {
    boolean marked =
        Files.isDirectory(path)
            && Stream.of(".zarray", ".zgroup", "zarr.json")
                .anyMatch(name -> Files.exists(path.resolve(name)));
    if (marked || isZarr(path)) {
      throw new IOException(
          "Zarr is not read here. Open it in Fiji, whose virtual stacks work with every command, or convert it to OME-TIFF.");
    }
  }

  public static Source open(Path file) throws IOException {
    refuseZarr(file);
    FileChannel channel = FileChannel.open(file);
    try {
      return read(file, channel);
    } catch (IOException | RuntimeException | Error e) {
      channel.close();
      throw e;
    }
  }

  private static Source read(Path file, FileChannel channel) throws IOException {
    if (isVendorFormat(file) && !FileNames.extension(file).equals("stk")) {
      throw new IOException(
          "The vendor format ."
              + FileNames.extension(file)
              + " needs Bio-Formats. Use Shearlet Batch in Fiji, or convert the file to OME-TIFF.");
    }
    if (channel.size() < Long.BYTES) {
      throw new IOException("The file is empty or truncated; copy it again.");
    }
    int magic = FileChannels.read(channel, 0, Integer.BYTES).getInt();
    String title = FileNames.name(file);
    if (TiffFile.isTiff(channel)) {
      return TiffSeries.explained(() -> openTiff(file, new TiffFile(channel)));
    }
    if (magic == 0x89504e47 || magic >>> Byte.SIZE == 0xffd8ff) {
      return PngAndJpeg.open(title, channel, magic == 0x89504e47 ? "png" : "jpeg");
    }
    if (FileNames.extension(file).equals("ome")) {
      channel.close();
      return TiffSeries.explained(() -> new OmeSet(file, null, OmeSet.companion(file)).open());
    }
    throw new IOException("The file is not a TIFF, PNG or JPEG image; convert it to TIFF.");
  }

  private static Source openTiff(Path path, TiffFile file) throws IOException {
    String description = file.pages.get(0).description();
    return OmeXml.describes(description)
        ? new OmeSet(path, file, description).open()
        : TiffSeries.open(FileNames.name(path), file);
  }
}
