package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import shearlet.io.files.FileChannels;

/**
 * The chain of pages of an open TIFF or BigTIFF file. No count in it is trusted past the file's
 * size.
 */
public final class TiffFile implements Closeable {
  final FileChannel channel;
  final long size;
  final ByteOrder order;

  /** The bytes of an offset: 4, or in a BigTIFF 8. */
  final int offsetBytes;

  public final List<TiffPage> pages = new ArrayList<>();

  private @Nullable TiffPage decodedPage;
  private @Nullable PagePixels decoded;

  public TiffFile(FileChannel channel) throws IOException {
    this.channel = channel;
    size = channel.size();
    order =
        FileChannels.read(channel, 0, 1).get() == 'I'
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    offsetBytes = read(2, 2).getShort() == TIFF.BIGTIFF_MAGIC ? 8 : 4;
    Set<Long> seen = new HashSet<>();
    for (long at = unsigned(read(offsetBytes, offsetBytes), 0, offsetBytes); at != 0; ) {
      if (!seen.add(at)) {
        throw new IOException("The TIFF file is damaged: its pages form a loop. Export it again.");
      }
      ByteBuffer directory = directory(at);
      pages.add(new TiffPage(this, pages.size(), at, directory));
      at = unsigned(directory, directory.capacity() - offsetBytes, offsetBytes);
    }
    if (pages.isEmpty()) {
      throw FileChannels.truncated();
    }
  }

  /** A page that is not in the chain. */
  TiffPage pageAt(long position) throws IOException {
    return new TiffPage(this, -1, position, directory(position));
  }

  /** The entries, and the offset of the next directory. */
  private ByteBuffer directory(long position) throws IOException {
    int countBytes = offsetBytes == 8 ? 8 : 2;
    long entries = unsigned(read(position, countBytes), 0, countBytes);
    return read(
        position + countBytes,
        entries < 0 || entries > 0xffff ? -1 : entries * (4 + 2 * offsetBytes) + offsetBytes);
  }

  public static boolean isTiff(FileChannel channel) throws IOException {
    int magic = FileChannels.read(channel, 0, Integer.BYTES).getInt();
    return magic == 0x49492a00 || magic == 0x4d4d002a || magic == 0x49492b00 || magic == 0x4d4d002b;
  }

  static long unsigned(ByteBuffer buffer, int at, int bytes) {
    return bytes == 1
        ? buffer.get(at) & 0xff
        : bytes == 2
            ? buffer.getShort(at) & 0xffff
            : bytes == 4 ? buffer.getInt(at) & 0xffffffffL : buffer.getLong(at);
  }

  ByteBuffer read(long position, long length) throws IOException {
    if (position < 0 || length < 0 || length > size - position || length > Integer.MAX_VALUE - 8) {
      throw FileChannels.truncated();
    }
    return FileChannels.read(channel, position, (int) length).order(order);
  }

  /** The same while pixels or tags are being asked for, where no checked exception can pass. */
  ByteBuffer readUnchecked(long position, long length) {
    try {
      return read(position, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The last page is kept, since its colours and slices are asked for one after the other. */
  synchronized PagePixels pixels(TiffPage page) {
    if (decoded == null || !page.equals(decodedPage)) {
      decoded = null;
      decoded =
          page.rawOffset() >= 0
              ? new RawPixels(page)
              : ChunkedPixels.canRead(page) ? new ChunkedPixels(page) : new LibraryPixels(page);
      decodedPage = page;
    }
    return decoded;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
