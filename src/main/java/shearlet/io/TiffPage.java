package shearlet.io;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tags of one page of a TIFF file. */
final class TiffPage {
  static final int MIN_IS_WHITE = 0;
  static final int YCBCR = 6;
  static final int SIGNED = 2;
  static final int FLOATING = 3;

  /** No compression that TIFF uses does better, even on a blank page. */
  private static final int BEST_COMPRESSION = 1 << 14;

  final int index;
  private final Directory tags;

  private TiffPage(int index, Directory tags) {
    this.index = index;
    this.tags = tags;
  }

  static List<TiffPage> all(FileChannel channel) throws IOException {
    int count = countDirectories(channel);
    CompoundDirectory directories =
        (CompoundDirectory) new TIFFReader().read(FileChannels.imageStream(channel));
    if (count == 0 || directories.directoryCount() != count) {
      throw FileChannels.truncated();
    }
    return IntStream.range(0, count)
        .mapToObj(i -> new TiffPage(i, directories.getDirectory(i)))
        .collect(Collectors.toList());
  }

  static ByteOrder byteOrder(FileChannel channel) throws IOException {
    return FileChannels.read(channel, 0, 1).get() == 'I'
        ? ByteOrder.LITTLE_ENDIAN
        : ByteOrder.BIG_ENDIAN;
  }

  /** The library stops quietly where the chain of pages breaks off, so the chain is walked here. */
  private static int countDirectories(FileChannel channel) throws IOException {
    ByteOrder order = byteOrder(channel);
    boolean big = number(channel, 2, 2, order) == TIFF.BIGTIFF_MAGIC;
    int offsetBytes = big ? 8 : 4;
    int countBytes = big ? 8 : 2;
    Set<Long> seen = new HashSet<>();
    for (long at = number(channel, offsetBytes, offsetBytes, order); at != 0; ) {
      if (!seen.add(at)) {
        throw new IOException("The TIFF file is damaged: its pages form a loop. Export it again.");
      }
      at =
          number(
              channel,
              at + countBytes + number(channel, at, countBytes, order) * (big ? 20 : 12),
              offsetBytes,
              order);
    }
    return seen.size();
  }

  private static long number(FileChannel channel, long at, int bytes, ByteOrder order)
      throws IOException {
    ByteBuffer buffer = FileChannels.read(channel, at, bytes).order(order);
    return bytes == 2
        ? buffer.getShort() & 0xffff
        : bytes == 4 ? buffer.getInt() & 0xffffffffL : buffer.getLong();
  }

  double[] numbers(int tag) {
    Object value = value(tag);
    if (value instanceof Number) {
      return new double[] {((Number) value).doubleValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new double[0];
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToDouble(i -> ((Number) Array.get(value, i)).doubleValue())
        .toArray();
  }

  long number(int tag, long otherwise) {
    return (long) Arrays.stream(numbers(tag)).findFirst().orElse((double) otherwise);
  }

  byte[] bytes(int tag) {
    Object value = value(tag);
    return value instanceof byte[] ? (byte[]) value : new byte[0];
  }

  String description() {
    Object value = value(TIFF.TAG_IMAGE_DESCRIPTION);
    return value instanceof String[]
        ? ((String[]) value)[0]
        : value instanceof String ? (String) value : "";
  }

  private @Nullable Object value(int tag) {
    Entry entry = tags.getEntryById(tag);
    return entry == null ? null : entry.getValue();
  }

  long width() {
    return number(TIFF.TAG_IMAGE_WIDTH, 0);
  }

  long height() {
    return number(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  int bits() {
    return (int) number(TIFF.TAG_BITS_PER_SAMPLE, 1);
  }

  int samples() {
    return (int) number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
  }

  int sampleFormat() {
    return (int) number(TIFF.TAG_SAMPLE_FORMAT, 1);
  }

  int photometric() {
    return (int) number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
  }

  boolean isThumbnail() {
    return (number(TIFF.TAG_SUBFILE_TYPE, 0) & 1) != 0;
  }

  boolean isLike(TiffPage other) {
    return width() == other.width()
        && height() == other.height()
        && bits() == other.bits()
        && samples() == other.samples()
        && sampleFormat() == other.sampleFormat();
  }

  long pixelBytes() {
    return width() * height() * samples() * bits() / Byte.SIZE;
  }

  /** Where the pixels start, if they are plain whole bytes in one run; otherwise -1. */
  long rawOffset() {
    double[] offsets = numbers(TIFF.TAG_STRIP_OFFSETS);
    boolean plain =
        offsets.length > 0
            && !isCompressed()
            && number(TIFF.TAG_TILE_WIDTH, 0) == 0
            && number(TIFF.TAG_FILL_ORDER, 1) == 1
            && photometric() != YCBCR
            && (samples() == 1 || number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 1)
            && (sampleFormat() == FLOATING
                ? bits() == 32 || bits() == 64
                : bits() == 8 || bits() == 16 || bits() == 32);
    double stripBytes =
        (double) pixelBytes()
            / height()
            * Math.min(height(), number(TIFF.TAG_ROWS_PER_STRIP, height()));
    return plain
            && IntStream.range(0, offsets.length)
                .allMatch(i -> offsets[i] == offsets[0] + i * stripBytes)
        ? (long) offsets[0]
        : -1;
  }

  /** Throws unless the page is of a kind that can be read, and all its data is in the file. */
  void check(long fileSize) throws IOException {
    if ((photometric() > 3 && photometric() != YCBCR)
        || sampleFormat() > FLOATING
        || (bits() > 32 && sampleFormat() != FLOATING)
        || samples() < 1) {
      throw new IOException(
          "The TIFF file holds CMYK, Lab, complex or 64-bit integer pixels. Convert it to grey or RGB, of up to 32 bits or float.");
    }
    double[] offsets = either(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_STRIP_OFFSETS);
    double[] counts = either(TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_STRIP_BYTE_COUNTS);
    double stored = counts.length == 0 ? fileSize : Arrays.stream(counts).sum();
    if (stored * (isCompressed() ? BEST_COMPRESSION : photometric() == YCBCR ? 3 : 1)
        < (double) pixelBytes()) {
      throw new IOException(
          "The header claims an impossible size: "
              + width()
              + " x "
              + height()
              + " pixels in "
              + (long) stored
              + " bytes. The file is damaged.");
    }
    if (offsets.length == 0
        || IntStream.range(0, Math.min(offsets.length, counts.length))
            .anyMatch(i -> offsets[i] + counts[i] > fileSize)) {
      throw FileChannels.truncated();
    }
  }

  private boolean isCompressed() {
    return number(TIFF.TAG_COMPRESSION, 1) != 1;
  }

  private double[] either(int tag, int otherTag) {
    return value(tag) != null ? numbers(tag) : numbers(otherTag);
  }
}
