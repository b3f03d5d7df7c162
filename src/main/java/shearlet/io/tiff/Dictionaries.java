package shearlet.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * Lowers the size of the dictionary that a compressed strip asks for. High levels of Zstandard and
 * LZMA ask for up to 128 MB whatever the strip's size, which the decoders refuse or allocate,
 * though no match can reach back further than the strip is long.
 */
final class Dictionaries {
  /** In a Zstandard frame: the place of its flags, and the flag that says it names no window. */
  private static final int ZSTD_FLAGS = 4;

  private static final int SINGLE_SEGMENT = 0x20;

  /** The code for 8 MB. The decoder takes no more, and finds its matches in the output anyway. */
  private static final int LARGEST_WINDOW = 13 << 3;

  /** In an XZ stream: the place of the first block's header. */
  private static final int XZ_BLOCK = 12;

  private static final int LZMA2_FILTER = 0x21;

  private Dictionaries() {}

  static void limitZstandard(byte[] frame) {
    int window = ZSTD_FLAGS + 1;
    if (frame.length > window && (frame[ZSTD_FLAGS] & SINGLE_SEGMENT) == 0) {
      frame[window] = (byte) Math.min(frame[window] & 0xff, LARGEST_WINDOW);
    }
  }

  /** Leaves a damaged header as it is, for the decoder to report. */
  static void limitXz(byte[] stream, int plainBytes) {
    int end = stream.length > XZ_BLOCK ? XZ_BLOCK + 4 * (stream[XZ_BLOCK] & 0xff) : XZ_BLOCK;
    ByteBuffer bytes = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    if (end + Integer.BYTES > stream.length || bytes.getInt(end) != checksum(stream, end)) {
      return;
    }
    // LZMA2 is the last filter: its number, a 1, and the dictionary's code. Zeros pad the header.
    int code = end - 1;
    while (stream[code] == 0) {
      code--;
    }
    if (stream[code - 2] == LZMA2_FILTER && stream[code - 1] == 1) {
      // Each second code doubles the size, from 4 KB at 0.
      int enough = 2 * Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(plainBytes) - 12);
      stream[code] = (byte) Math.min(stream[code] & 0xff, enough);
      bytes.putInt(end, checksum(stream, end));
    }
  }

  private static int checksum(byte[] stream, int end) {
    CRC32 sum = new CRC32();
    sum.update(stream, XZ_BLOCK, end - XZ_BLOCK);
    return (int) sum.getValue();
  }
}
