package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * The entries of one TIFF directory. Long values are read from the file when they are asked for.
 */
class TiffTags {
  /** The bytes of one value, by type; 0 for a type that TIFF does not have. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  final TiffFile file;
  private final long position;
  private final ByteBuffer directory;

  TiffTags(TiffFile file, long position, ByteBuffer directory) {
    this.file = file;
    this.position = position;
    this.directory = directory;
  }

  final boolean has(int tag) {
    return entry(tag) >= 0;
  }

  /** The number of values that the entry claims; 0 without one. */
  final long count(int tag) {
    return has(tag) ? TiffFile.unsigned(directory, entry(tag) + 4, file.offsetBytes) : 0;
  }

  /** Where the values of an entry lie, if they are too long for the entry itself. */
  final long offset(int tag) {
    return TiffFile.unsigned(directory, entry(tag) + 4 + file.offsetBytes, file.offsetBytes);
  }

  final double[] numbers(int tag) {
    ByteBuffer bytes = ByteBuffer.wrap(bytes(tag)).order(file.order);
    int type = type(tag);
    int size = Math.max(1, TYPE_BYTES[type]);
    return IntStream.range(0, bytes.capacity() / size)
        .mapToDouble(i -> value(bytes, i * size, type))
        .toArray();
  }

  final long number(int tag, long otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (long) numbers[0];
  }

  /** Up to its first zero byte. */
  final String text(int tag) {
    byte[] bytes = bytes(tag);
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) {
      length++;
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  final byte[] bytes(int tag) {
    double length = (double) count(tag) * TYPE_BYTES[type(tag)];
    if (length >= 0 && length <= file.offsetBytes) {
      byte[] bytes = new byte[(int) length];
      IntStream.range(0, bytes.length)
          .forEach(i -> bytes[i] = directory.get(entry(tag) + 4 + file.offsetBytes + i));
      return bytes;
    }
    return file.readUnchecked(offset(tag), (long) length).array();
  }

  /**
   * The first place from a position on that the directory or its values take, or the file's end.
   */
  final long nextUse(long from) {
    long next = position >= from ? position : file.size;
    for (int at = 0; at + entryBytes() <= directory.capacity(); at += entryBytes()) {
      int tag = directory.getShort(at) & 0xffff;
      if ((double) count(tag) * TYPE_BYTES[type(tag)] > file.offsetBytes && offset(tag) >= from) {
        next = Math.min(next, offset(tag));
      }
    }
    return next;
  }

  private static double value(ByteBuffer bytes, int at, int type) {
    switch (type) {
      case TIFF.TYPE_RATIONAL:
        return (double) TiffFile.unsigned(bytes, at, 4) / TiffFile.unsigned(bytes, at + 4, 4);
      case TIFF.TYPE_SRATIONAL:
        return (double) bytes.getInt(at) / bytes.getInt(at + 4);
      case TIFF.TYPE_FLOAT:
        return bytes.getFloat(at);
      case TIFF.TYPE_DOUBLE:
        return bytes.getDouble(at);
      default:
        return (double) TiffFile.unsigned(bytes, at, TYPE_BYTES[type]);
    }
  }

  private int type(int tag) {
    int type = has(tag) ? directory.getShort(entry(tag) + 2) : 0;
    return type > 0 && type < TYPE_BYTES.length ? type : 0;
  }

  private int entry(int tag) {
    for (int at = 0; at + entryBytes() <= directory.capacity(); at += entryBytes()) {
      if (directory.getShort(at) == (short) tag) {
        return at;
      }
    }
    return -1;
  }

  private int entryBytes() {
    return 4 + 2 * file.offsetBytes;
  }
}
