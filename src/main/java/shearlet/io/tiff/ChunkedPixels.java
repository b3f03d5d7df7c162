package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Tiling;

/**
 * A page in strips or tiles of plain samples. Each is unpacked when it is first needed, and then
 * kept.
 */
final class ChunkedPixels implements PagePixels {
  private static final int DIFFERENCED = 2;
  private static final int FLOATS_DIFFERENCED = 3;

  private final TiffPage page;
  private final SampleType type;
  private final double[] offsets;
  private final double[] lengths;

  /** The samples of a pixel that lie together in a chunk. */
  private final int stride;

  private final Box bounds;
  private final Box chunk;
  private final int chunkDepth;
  private final Map<Integer, ByteBuffer> unpacked = new ConcurrentHashMap<>();

  ChunkedPixels(TiffPage page) {
    this.page = page;
    type = new SampleType(page);
    offsets = page.chunkOffsets();
    lengths = page.chunkLengths();
    stride = page.isPlanar() ? 1 : page.samples();
    bounds = page.bounds();
    long width = page.isTiled() ? page.number(TIFF.TAG_TILE_WIDTH, 0) : page.width();
    long height = page.isTiled() ? page.number(TIFF.TAG_TILE_HEIGTH, 0) : page.rowsAStrip();
    long depth = page.number(TiffPage.TILE_DEPTH, 1);
    double bytes = (double) width * height * depth * stride * type.bytes;
    if (Math.min(depth, Math.min(width, height)) < 1
        || bytes > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 2)) {
      throw PagePixels.damaged(page, new IOException("its tiles have an impossible size"));
    }
    chunk = Box.ofSize((int) width, (int) height);
    chunkDepth = (int) depth;
  }

  /** LZW from before 1992 has its bits the other way round, and starts with a zero. */
  static boolean canRead(TiffPage page) {
    return page.hasPlainSamples()
        && Compression.undoes(page.compression())
        && !(page.compression() == Compression.LZW
            && page.file.readUnchecked((long) page.chunkOffsets()[0], 1).get() == 0);
  }

  @Override
  public Plane plane(int slice, int sample) {
    int columns = Tiling.divideUp(bounds.width, chunk.width);
    int rows = Tiling.divideUp(bounds.height, chunk.height);
    long layer =
        (page.isPlanar() ? (long) sample * Tiling.divideUp(page.depth(), chunkDepth) : 0)
            + slice / chunkDepth;
    int own = stride > 1 ? sample : 0;
    return Plane.of(
        bounds,
        (box, into) -> {
          for (int row = box.y / chunk.height;
              row < Tiling.divideUp(box.bottom(), chunk.height);
              row++) {
            for (int column = box.x / chunk.width;
                column < Tiling.divideUp(box.right(), chunk.width);
                column++) {
              Box held = chunk.shift(column * chunk.width, row * chunk.height);
              Box part = held.intersect(box);
              ByteBuffer stored =
                  unpacked.computeIfAbsent(
                      (int) Math.min(offsets.length, (layer * rows + row) * columns + column),
                      index -> unpack(index, held));
              for (int y = part.y; y < part.bottom(); y++) {
                int pixel =
                    (slice % chunkDepth * chunk.height + y - held.y) * chunk.width
                        + part.x
                        - held.x;
                type.read(
                    stored,
                    pixel * stride + own,
                    stride,
                    into.row(y),
                    into.column(part.x),
                    part.width);
              }
            }
          }
        });
  }

  private ByteBuffer unpack(int index, Box held) {
    int rowBytes = chunk.width * stride * type.bytes;
    int needed =
        rowBytes * (page.isTiled() ? chunk.height * chunkDepth : held.intersect(bounds).height);
    try {
      if (index >= offsets.length || (index >= lengths.length && lengths.length > 0)) {
        throw new IOException("it lists too few strips or tiles");
      }
      long length =
          lengths.length == 0
              ? Math.min(2L * needed, page.file.size - (long) offsets[index])
              : (long) lengths[index];
      // A chunk that was never written is blank.
      boolean blank = length == 0 && offsets[index] == 0;
      if (!blank && length * Compression.bestRatio(page.compression()) < needed) {
        throw new IOException("a strip or tile is too short");
      }
      byte[] plain = new byte[rowBytes * chunk.height * chunkDepth];
      if (!blank
          && Compression.unpack(
                  page.compression(), page.file.read((long) offsets[index], length).array(), plain)
              < needed) {
        throw new IOException("a strip or tile is too short");
      }
      return undoPrediction(plain, rowBytes);
    } catch (IOException | RuntimeException e) {
      throw PagePixels.damaged(page, e);
    }
  }

  private ByteBuffer undoPrediction(byte[] plain, int rowBytes) throws IOException {
    long predictor = page.compression() == 1 ? 1 : page.number(TIFF.TAG_PREDICTOR, 1);
    ByteBuffer buffer =
        ByteBuffer.wrap(plain)
            .order(predictor == FLOATS_DIFFERENCED ? ByteOrder.BIG_ENDIAN : page.file.order);
    for (int row = 0; predictor > 1 && row < plain.length; row += rowBytes) {
      if (predictor == DIFFERENCED) {
        accumulate(buffer, row, rowBytes, type.bytes);
      } else if (predictor == FLOATS_DIFFERENCED) {
        accumulate(buffer, row, rowBytes, 1);
        // The row holds every sample's highest byte, then every sample's next.
        byte[] apart = Arrays.copyOfRange(plain, row, row + rowBytes);
        for (int i = 0; i < rowBytes; i++) {
          plain[row + i] = apart[i % type.bytes * (rowBytes / type.bytes) + i / type.bytes];
        }
      } else {
        throw new IOException("the unknown predictor " + predictor);
      }
    }
    return buffer;
  }

  private void accumulate(ByteBuffer buffer, int row, int rowBytes, int bytes) {
    for (int at = row + stride * bytes; at < row + rowBytes; at += bytes) {
      long sum =
          TiffFile.unsigned(buffer, at, bytes)
              + TiffFile.unsigned(buffer, at - stride * bytes, bytes);
      if (bytes == 1) {
        buffer.put(at, (byte) sum);
      } else if (bytes == 2) {
        buffer.putShort(at, (short) sum);
      } else if (bytes == 4) {
        buffer.putInt(at, (int) sum);
      } else {
        buffer.putLong(at, sum);
      }
    }
  }
}
