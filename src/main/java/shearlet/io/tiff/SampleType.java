package shearlet.io.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Turns the plain bytes of a page's samples into floats. */
final class SampleType {
  /** Past this a 64-bit integer would lose more than a 32-bit one does in a float. */
  private static final long LARGEST = 1L << 32;

  final int bytes;
  private final int format;

  SampleType(TiffPage page) {
    bytes = page.bits() / Byte.SIZE;
    format = page.sampleFormat();
  }

  /**
   * Reads {@code count} samples that lie {@code stride} samples apart, from sample {@code first}
   * on.
   */
  void read(ByteBuffer stored, int first, int stride, float[] out, int at, int count) {
    int step = stride * bytes;
    int from = first * bytes;
    if (bytes == 1) {
      int mask = format == TiffPage.SIGNED ? -1 : 0xff;
      for (int i = 0; i < count; i++) {
        out[at + i] = stored.get(from + i * step) & mask;
      }
    } else if (bytes == 2) {
      int mask = format == TiffPage.SIGNED ? -1 : 0xffff;
      for (int i = 0; i < count; i++) {
        out[at + i] = stored.getShort(from + i * step) & mask;
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[at + i] = wide(stored, from + i * step);
      }
    }
  }

  private float wide(ByteBuffer stored, int at) {
    if (format == TiffPage.FLOATING) {
      return bytes == 4 ? stored.getFloat(at) : (float) stored.getDouble(at);
    }
    long value =
        bytes == 4 && format == TiffPage.SIGNED
            ? stored.getInt(at)
            : TiffFile.unsigned(stored, at, bytes);
    if (value > LARGEST || value < (format == TiffPage.SIGNED ? -LARGEST : 0)) {
      throw new UncheckedIOException(
          new IOException(
              "The TIFF file holds 64-bit integers past 2^32, which would lose their digits. Rescale them, or save them as floats."));
    }
    return (float) value;
  }
}
