package shearlet.io.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/** Positional reading, which several threads may do on one channel at once. */
public final class FileChannels {
  private static final int BUFFER_BYTES = 1 << 13;

  private FileChannels() {}

  public static IOException truncated() {
    return new EOFException(
        "The file is truncated: it ends before the data that its header describes. Copy or export it again.");
  }

  public static ByteBuffer read(FileChannel channel, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      if (position < 0 || channel.read(buffer, position + buffer.position()) < 0) {
        throw truncated();
      }
    }
    return ByteBuffer.wrap(bytes);
  }

  /** ImageIO's own streams need a java.io.File, which cannot name every file in every locale. */
  public static ImageInputStream imageStream(FileChannel channel) throws IOException {
    return new Stream(channel, channel.size());
  }

  /**
   * The TIFF decoder refuses pages over 512 times their file's length, which a deflated mask can
   * be.
   */
  public static ImageInputStream imageStreamClaimingMore(FileChannel channel) throws IOException {
    return new Stream(channel, channel.size()) {
      @Override
      public long length() {
        return 32 * super.length();
      }
    };
  }

  private static class Stream extends ImageInputStreamImpl {
    private final FileChannel channel;
    private final long length;
    private byte[] buffer = new byte[0];
    private long bufferStart;

    Stream(FileChannel channel, long length) {
      this.channel = channel;
      this.length = length;
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public int read() throws IOException {
      return fill() ? buffer[(int) (streamPos++ - bufferStart)] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      int done = 0;
      while (done < wanted && fill()) {
        int count = (int) Math.min(wanted - done, bufferStart + buffer.length - streamPos);
        System.arraycopy(buffer, (int) (streamPos - bufferStart), into, offset + done, count);
        streamPos += count;
        done += count;
      }
      return done == 0 && wanted > 0 ? -1 : done;
    }

    private boolean fill() throws IOException {
      bitOffset = 0;
      if (streamPos < length
          && (streamPos < bufferStart || streamPos >= bufferStart + buffer.length)) {
        buffer =
            FileChannels.read(channel, streamPos, (int) Math.min(BUFFER_BYTES, length - streamPos))
                .array();
        bufferStart = streamPos;
      }
      return streamPos < length;
    }
  }
}
