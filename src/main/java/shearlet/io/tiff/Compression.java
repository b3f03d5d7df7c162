package shearlet.io.tiff;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import shearlet.kernel.text.Numbers;

/** Undoes the lossless compressions of TIFF, never past the length that is expected. */
final class Compression {
  static final int LZW = 5;

  private static final int NONE = 1;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;
  private static final int PACK_BITS = 32773;
  private static final int LZMA = 34925;
  private static final int ZSTANDARD = 50000;
  private static final int OLD_ZSTANDARD = 34926;
  private static final List<Integer> LOSSLESS =
      Arrays.asList(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS, LZMA, ZSTANDARD, OLD_ZSTANDARD);

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private Compression() {}

  static boolean undoes(int method) {
    return LOSSLESS.contains(method);
  }

  /** The others are the fax and JPEG methods, which the TIFF library reads. */
  static boolean isKnown(int method) {
    return undoes(method) || (method >= 2 && method <= 7);
  }

  /** No stream of that method does better, even on a blank page. */
  static double bestRatio(int method) {
    return method == NONE
        ? 1
        : method == PACK_BITS ? 64 : method == DEFLATE || method == OLD_DEFLATE ? 1100 : 1 << 15;
  }

  /** Fills {@code plain} from its start, and gives the number of bytes that there were. */
  static int unpack(int method, byte[] packed, byte[] plain) throws IOException {
    switch (method) {
      case NONE:
        return drain(new ByteArrayInputStream(packed), plain);
      case LZW:
        return lzw(packed, plain);
      case PACK_BITS:
        return drain(
            new DecoderStream(new ByteArrayInputStream(packed), new PackBitsDecoder()), plain);
      case LZMA:
        return lzma(packed, plain);
      case ZSTANDARD:
      case OLD_ZSTANDARD:
        Dictionaries.limitZstandard(packed);
        return new ZstdDecompressor().decompress(packed, 0, packed.length, plain, 0, plain.length);
      default:
        return drain(new InflaterInputStream(new ByteArrayInputStream(packed)), plain);
    }
  }

  private static int lzma(byte[] packed, byte[] plain) throws IOException {
    Dictionaries.limitXz(packed, plain.length);
    int kibibytes = (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 2 / 1024);
    try {
      return drain(
          new XZInputStream(
              new ByteArrayInputStream(packed), kibibytes, BasicArrayCache.getInstance()),
          plain);
    } catch (MemoryLimitException e) {
      throw new IOException(
          "its LZMA dictionary takes "
              + Numbers.bytes(1024.0 * e.getMemoryNeeded())
              + ", for which Java needs twice that memory",
          e);
    }
  }

  private static int drain(InputStream source, byte[] plain) throws IOException {
    try (InputStream stream = source) {
      int done = 0;
      for (int count = 0; count >= 0 && done < plain.length; done += Math.max(0, count)) {
        count = stream.read(plain, done, plain.length - done);
      }
      return done;
    }
  }

  /**
   * Every string of the table has been written before, so it is kept as its place in the output.
   */
  private static int lzw(byte[] packed, byte[] plain) throws IOException {
    int[] starts = new int[CODES + 1];
    int next = END;
    int done = 0;
    long bit = 0;
    while (done < plain.length) {
      // The width grows one code early.
      int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
      int code = bit + width > (long) Byte.SIZE * packed.length ? END : bits(packed, bit, width);
      bit += width;
      if (code == END) {
        break;
      }
      if (code == CLEAR) {
        next = END;
        continue;
      }
      if (code > next) {
        throw new IOException("a code that is not in the LZW table");
      }
      // String n is what the (n - 257)th code wrote, and the first byte of the one after it.
      if (next < CODES) {
        starts[++next] = done;
      }
      if (code < CLEAR) {
        plain[done++] = (byte) code;
      } else {
        for (int from = starts[code]; from <= starts[code + 1] && done < plain.length; from++) {
          plain[done++] = plain[from];
        }
      }
    }
    return done;
  }

  private static int bits(byte[] bytes, long first, int count) {
    int at = (int) (first / Byte.SIZE);
    int window =
        ((bytes[at] & 0xff) << 16)
            | ((bytes[at + 1] & 0xff) << 8)
            | (at + 2 < bytes.length ? bytes[at + 2] & 0xff : 0);
    return (window >> (24 - count - (int) (first % Byte.SIZE))) & ((1 << count) - 1);
  }
}
