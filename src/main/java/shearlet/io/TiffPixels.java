package shearlet.io;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Widen;

/**
 * The stored values of a TIFF file's pages. Plain pages are read in place, and others decoded
 * whole.
 */
final class TiffPixels {
  private static final int SAMPLES_A_READ = 1 << 15;

  private final FileChannel channel;
  private final ByteOrder order;
  private final ImageReader decoder = new TIFFImageReaderSpi().createReaderInstance(null);
  private int decodedPage = -1;
  private @Nullable Raster decoded;

  TiffPixels(FileChannel channel) throws IOException {
    this.channel = channel;
    order = TiffPage.byteOrder(channel);
    decoder.setInput(FileChannels.imageStreamClaimingMore(channel));
  }

  /**
   * One sample of a page, or of a plane {@code further} pages' worth of bytes past a plain page.
   */
  Plane plane(TiffPage page, int further, int sample) {
    long offset = page.rawOffset();
    if (offset >= 0) {
      return new RawPlane(page, offset + further * page.pixelBytes(), sample);
    }
    boolean signed = page.sampleFormat() == TiffPage.SIGNED;
    int bits = page.bits();
    double span = page.sampleFormat() == TiffPage.FLOATING ? 0 : Math.scalb(1.0, bits);
    return Rasters.band(
        decode(page),
        sample,
        signed
            ? value -> value >= span / 2 ? value - span : value
            : value -> value < 0 ? value + span : value);
  }

  private synchronized Raster decode(TiffPage page) {
    Raster raster = decoded;
    if (raster != null && decodedPage == page.index) {
      return raster;
    }
    decoded = null;
    try {
      ImageReadParam stored = decoder.getDefaultReadParam();
      stored.setDestinationType(decoder.getRawImageType(page.index));
      // Only readRaster leaves min-is-white and floats as they are stored; only read turns YCbCr
      // into RGB.
      raster =
          page.photometric() == TiffPage.YCBCR
              ? decoder.read(page.index, stored).getRaster()
              : decoder.readRaster(page.index, stored);
    } catch (IOException | RuntimeException e) {
      throw new UncheckedIOException(
          new IOException(
              "Page "
                  + (page.index + 1)
                  + " of the TIFF file is damaged, or compressed in a way that cannot be read ("
                  + e.getMessage()
                  + "). Export it again, uncompressed or with LZW.",
              e));
    }
    decodedPage = page.index;
    decoded = raster;
    return raster;
  }

  private final class RawPlane implements Plane {
    private final Box bounds;
    private final long offset;
    private final int sample;
    private final int samples;
    private final int bytes;
    private final int format;

    RawPlane(TiffPage page, long offset, int sample) {
      this.offset = offset;
      this.sample = sample;
      bounds = Box.ofSize((int) page.width(), (int) page.height());
      samples = page.samples();
      bytes = page.bits() / Byte.SIZE;
      format = page.sampleFormat();
    }

    @Override
    public Box bounds() {
      return bounds;
    }

    @Override
    public void read(Box box, Patch into) {
      int count = box.width * samples;
      float[] mixed = new float[samples == 1 ? 0 : count];
      int stride = bounds.width * samples;
      // One long read that also takes in the pixels beside the box is quicker than one for each
      // row.
      int rowsARead = 4 * box.width < bounds.width ? 1 : Math.max(1, SAMPLES_A_READ / stride);
      for (int top = box.y; top < box.bottom(); top += rowsARead) {
        int rows = Math.min(rowsARead, box.bottom() - top);
        Object stored =
            stored(
                offset + ((long) top * bounds.width + box.x) * samples * bytes,
                (rows - 1) * stride + count);
        for (int y = top; y < top + rows; y++) {
          Widen.toFloats(
              stored,
              format != TiffPage.SIGNED,
              (y - top) * stride,
              samples == 1 ? into.row(y) : mixed,
              samples == 1 ? into.column(box.x) : 0,
              count);
          for (int i = sample; i < mixed.length; i += samples) {
            into.set(box.x + i / samples, y, mixed[i]);
          }
        }
      }
    }

    private Object stored(long position, int count) {
      ByteBuffer buffer;
      try {
        buffer = FileChannels.read(channel, position, count * bytes).order(order);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (bytes == 1) {
        byte[] octets = new byte[count];
        buffer.get(octets);
        return octets;
      }
      if (bytes == 2) {
        short[] shorts = new short[count];
        buffer.asShortBuffer().get(shorts);
        return shorts;
      }
      if (bytes == 8) {
        double[] doubles = new double[count];
        buffer.asDoubleBuffer().get(doubles);
        return doubles;
      }
      if (format == TiffPage.FLOATING) {
        float[] floats = new float[count];
        buffer.asFloatBuffer().get(floats);
        return floats;
      }
      int[] ints = new int[count];
      buffer.asIntBuffer().get(ints);
      return ints;
    }
  }
}
