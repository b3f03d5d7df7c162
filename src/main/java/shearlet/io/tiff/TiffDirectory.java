package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.io.rois.ImageRois;
import shearlet.kernel.pixels.Encoding;

/** The bytes of one big-endian TIFF directory, for a plane that is one uncompressed strip. */
final class TiffDirectory {
  private static final int HEADER_BYTES = 8;
  private static final short LONG8 = 16;

  /** The bytes of an offset: 4, or in a BigTIFF 8. */
  private final int offsetBytes;

  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  TiffDirectory(Layout layout, long pixels, boolean big) {
    offsetBytes = big ? Long.BYTES : Integer.BYTES;
    Axes axes = layout.axes();
    Encoding encoding = layout.encoding();
    boolean rgb = encoding == Encoding.RGB;
    longs(TIFF.TAG_IMAGE_WIDTH, axes.width);
    longs(TIFF.TAG_IMAGE_HEIGHT, axes.height);
    shorts(
        TIFF.TAG_BITS_PER_SAMPLE,
        rgb ? new int[] {8, 8, 8} : new int[] {Byte.SIZE * encoding.bytes});
    shorts(TIFF.TAG_COMPRESSION, 1);
    shorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, rgb ? 2 : 1);
    offset(TIFF.TAG_STRIP_OFFSETS, pixels);
    shorts(TIFF.TAG_SAMPLES_PER_PIXEL, rgb ? 3 : 1);
    longs(TIFF.TAG_ROWS_PER_STRIP, axes.height);
    offset(TIFF.TAG_STRIP_BYTE_COUNTS, axes.bounds().area() * (rgb ? 3 : encoding.bytes));
    if (encoding == Encoding.FLOAT
        || encoding == Encoding.SIGNED_SHORT
        || encoding == Encoding.INT) {
      shorts(
          TIFF.TAG_SAMPLE_FORMAT, encoding == Encoding.FLOAT ? TiffPage.FLOATING : TiffPage.SIGNED);
    }
  }

  /** The file's header, and behind it the first directory. */
  static byte[] head(Layout layout, long pixels, long next) {
    byte[] encoded = first(layout, pixels, null).encode(HEADER_BYTES, next);
    return ByteBuffer.allocate(HEADER_BYTES + encoded.length)
        .put(header(HEADER_BYTES, false))
        .put(encoded)
        .array();
  }

  /** The first directory, which carries all that ImageJ knows of the stack. */
  static TiffDirectory first(Layout layout, long pixels, @Nullable ImageRois rois) {
    TiffDirectory directory =
        new TiffDirectory(layout, pixels, false).described(ImageJDescription.of(layout));
    directory.rational(TIFF.TAG_X_RESOLUTION, 1 / Math.abs(layout.calibration().x.step));
    directory.rational(TIFF.TAG_Y_RESOLUTION, 1 / Math.abs(layout.calibration().y.step));
    directory.shorts(TIFF.TAG_RESOLUTION_UNIT, 1);
    if (layout.axes().channels == 1 && layout.encoding() != Encoding.RGB) {
      for (byte[] lut : layout.display().luts(1)) {
        directory.shorts(
            TIFF.TAG_COLOR_MAP,
            IntStream.range(0, lut.length).map(i -> 0x101 * (lut[i] & 0xff)).toArray());
      }
    }
    List<byte[]> blocks = ImageJTags.of(layout, rois);
    ByteBuffer data = ByteBuffer.allocate(blocks.stream().mapToInt(block -> block.length).sum());
    blocks.forEach(data::put);
    directory.longs(
        ImageJTags.COUNTS_TAG, blocks.stream().mapToInt(block -> block.length).toArray());
    directory.bytes(ImageJTags.DATA_TAG, TIFF.TYPE_BYTE, data.array());
    return directory;
  }

  /** The header of a file whose first directory lies at that position. */
  static byte[] header(long directory, boolean big) {
    return big
        ? ByteBuffer.allocate(2 * HEADER_BYTES)
            .putInt(0x4d4d002b)
            .putInt(0x00080000)
            .putLong(directory)
            .array()
        : ByteBuffer.allocate(HEADER_BYTES).putInt(0x4d4d002a).putInt((int) directory).array();
  }

  TiffDirectory described(String ascii) {
    bytes(
        TIFF.TAG_IMAGE_DESCRIPTION,
        TIFF.TYPE_ASCII,
        (ascii + '\0').getBytes(StandardCharsets.US_ASCII));
    return this;
  }

  /** The bytes that are to be written at {@code position}; their number is even. */
  byte[] encode(long position, long next) {
    int countBytes = offsetBytes == Long.BYTES ? Long.BYTES : Short.BYTES;
    int table = countBytes + (4 + 2 * offsetBytes) * fields.size() + offsetBytes;
    ByteBuffer entries =
        ByteBuffer.allocate(table + fields.values().stream().mapToInt(this::bytesOutside).sum());
    put(entries, fields.size(), countBytes);
    int outside = table;
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      put(
          entries.putShort(entry.getKey().shortValue()).putShort(field.type),
          field.count,
          offsetBytes);
      if (bytesOutside(field) == 0) {
        entries.put(Arrays.copyOf(field.value, offsetBytes));
      } else {
        put(entries, position + outside, offsetBytes);
        System.arraycopy(field.value, 0, entries.array(), outside, field.value.length);
        outside += bytesOutside(field);
      }
    }
    return put(entries, next, offsetBytes).array();
  }

  private static ByteBuffer put(ByteBuffer buffer, long value, int bytes) {
    return buffer.put(
        ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - bytes, bytes);
  }

  /** A value that is longer than an offset follows the entries, at an even place. */
  private int bytesOutside(Field field) {
    return field.value.length <= offsetBytes ? 0 : field.value.length + field.value.length % 2;
  }

  private void offset(int tag, long value) {
    boolean big = offsetBytes == Long.BYTES;
    ByteBuffer bytes = ByteBuffer.allocate(offsetBytes);
    put(bytes, big ? value : Math.min(value, 0xffffffffL), offsetBytes);
    fields.put(tag, new Field(big ? LONG8 : TIFF.TYPE_LONG, 1, bytes.array()));
  }

  private void bytes(int tag, short type, byte[] value) {
    fields.put(tag, new Field(type, value.length, value));
  }

  private void shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    fields.put(tag, new Field(TIFF.TYPE_SHORT, values.length, bytes.array()));
  }

  private void longs(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    fields.put(tag, new Field(TIFF.TYPE_LONG, values.length, bytes.array()));
  }

  /**
   * The last convergent of the continued fraction that fits, so that pixel sizes come back to 15
   * digits.
   */
  private void rational(int tag, double value) {
    double rest = Math.max(1.0 / Integer.MAX_VALUE, Math.min(value, Integer.MAX_VALUE));
    double[] top = {0, 1};
    double[] bottom = {1, 0};
    while (Math.max(Math.floor(rest) * top[1] + top[0], Math.floor(rest) * bottom[1] + bottom[0])
        <= Integer.MAX_VALUE) {
      double whole = Math.floor(rest);
      top = new double[] {top[1], whole * top[1] + top[0]};
      bottom = new double[] {bottom[1], whole * bottom[1] + bottom[0]};
      rest = 1 / (rest - whole);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).putInt((int) top[1]).putInt((int) bottom[1]);
    fields.put(tag, new Field(TIFF.TYPE_RATIONAL, 1, bytes.array()));
  }

  private static final class Field {
    private final short type;
    private final int count;
    private final byte[] value;

    Field(short type, int count, byte[] value) {
      this.type = type;
      this.count = count;
      this.value = value;
    }
  }
}
