package shearlet.io.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.InfoText;
import shearlet.image.Layout;
import shearlet.io.files.PendingFile;
import shearlet.io.rois.ImageRois;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;

/**
 * Writes an ImageJ TIFF or an OME-TIFF from tiles in any order, which ImageJ's own writer cannot.
 * The pixels lie in one run, and the headers are written last, once the estimates are known. Past 4
 * GB an OME-TIFF is a BigTIFF, while of an ImageJ TIFF only the first plane gets a directory.
 */
public final class TiffWriter {
  /** What a command may add to the Info text. It may also give each channel a range. */
  private static final int RECORD_BYTES = 1 << 14;

  private static final int SAMPLES_A_WRITE = 1 << 14;
  private static final long LARGEST_OFFSET = 0xffffffffL;

  private final PendingFile file;
  private final Encoding encoding;
  private final Axes axes;
  private final int pixelBytes;
  private final long start;
  private final boolean packed;
  private final @Nullable Describer ome;

  /** Gives the OME-XML of a result, in ASCII. */
  public interface Describer {
    String describe(Layout layout) throws IOException;
  }

  /** Without a describer it writes an ImageJ TIFF. */
  public TiffWriter(PendingFile file, Layout given, @Nullable Describer ome) throws IOException {
    this.ome = ome;
    Layout layout = given.stored();
    packed = given.isPacked();
    this.file = file;
    encoding = layout.encoding();
    axes = layout.axes();
    pixelBytes = encoding == Encoding.RGB ? 3 : encoding.bytes;
    // The source's Info is indented when it is recorded, which at most triples it.
    long indent =
        2L * Character.BYTES * (1 + layout.info().chars().filter(c -> c < ' ' || c > '~').count());
    start =
        ome != null
            ? TiffDirectory.header(0, true).length
            : (TiffDirectory.head(InfoText.record(Collections.emptyMap(), layout), 0, 0).length
                    + indent
                    + RECORD_BYTES
                    + 2L * Double.BYTES * axes.channels
                    + 7)
                / 8
                * 8;
    // Whatever is never written reads as zero.
    file.writeAt(end() - 1, new byte[1]);
  }

  public Sink sink(int plane) {
    return (box, from) -> {
      try {
        if (packed) {
          writeColour(plane / 3, plane % 3, box, from);
        } else {
          write(plane, box, from);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private void write(int plane, Box box, Patch from) throws IOException {
    // Whole rows follow each other in the file, and go out in one write.
    int rowsAWrite = box.width == axes.width ? Math.max(1, SAMPLES_A_WRITE / box.width) : 1;
    int most = Math.min(rowsAWrite, box.height) * box.width;
    Object samples = encoding.newArray(most);
    byte[] bytes = new byte[most * pixelBytes];
    for (int top = box.y; top < box.bottom(); top += rowsAWrite) {
      int rows = Math.min(rowsAWrite, box.bottom() - top);
      for (int i = 0; i < rows; i++) {
        encoding.store(from.row(top + i), from.column(box.x), box.width, samples, i * box.width);
      }
      encode(samples, ByteBuffer.wrap(bytes));
      file.writeAt(position(plane, box.x, top), bytes, rows * box.width * pixelBytes);
    }
  }

  private synchronized void writeColour(int plane, int colour, Box box, Patch from)
      throws IOException {
    for (int y = box.y; y < box.bottom(); y++) {
      byte[] row = file.readAt(position(plane, box.x, y), 3 * box.width);
      for (int i = 0; i < box.width; i++) {
        row[3 * i + colour] = (byte) Encoding.clip(from.get(box.x + i, y), 0xff);
      }
      file.writeAt(position(plane, box.x, y), row);
    }
  }

  private long position(int plane, int x, int y) {
    return start + plane * planeBytes() + ((long) y * axes.width + x) * pixelBytes;
  }

  /** Writes the header, given the layout with its finished Info text. */
  public void finish(Layout layout) throws IOException {
    long at = even(end());
    if (ome != null) {
      finishOme(layout, ome.describe(layout), LARGEST_OFFSET);
      return;
    }
    boolean listed =
        axes.planes() > 1 && at + directoryBytes(layout, false) * axes.planes() <= LARGEST_OFFSET;
    byte[] header = TiffDirectory.head(layout, start, listed ? at : 0);
    if (header.length > start) {
      throw file.failure(
          new IOException(
              "The record of the options is too long for the file's header; shorten the options."));
    }
    file.writeAt(0, header);
    if (listed) {
      listLaterPlanes(layout, at, false);
    }
  }

  /**
   * Gives a finished file an overlay and a selection, by a new first directory at its end.
   *
   * @return false for an OME-TIFF, and past 2 GB, where ImageJ would not find them
   */
  public boolean add(Layout layout, ImageRois rois) throws IOException {
    long at = even(file.channel.size());
    byte[] first =
        TiffDirectory.first(layout, start, rois).encode(at, axes.planes() > 1 ? even(end()) : 0);
    if (ome != null || at + first.length > Integer.MAX_VALUE) {
      return false;
    }
    file.writeAt(at, first);
    file.writeAt(0, TiffDirectory.header(at, false));
    return true;
  }

  /** A directory must start at an even position. */
  private static long even(long position) {
    return position + position % 2;
  }

  /** The file is a BigTIFF if it would end past {@code largest}. */
  void finishOme(Layout layout, String description, long largest) throws IOException {
    long at = even(end());
    boolean big =
        at + description.length() + directoryBytes(layout, false) * (axes.planes() + 1L) > largest;
    TiffDirectory first = new TiffDirectory(layout, start, big).described(description);
    long next = at + first.encode(at, 0).length;
    file.writeAt(0, TiffDirectory.header(at, big));
    file.writeAt(at, first.encode(at, axes.planes() > 1 ? next : 0));
    listLaterPlanes(layout, next, big);
  }

  private void listLaterPlanes(Layout layout, long first, boolean big) throws IOException {
    long size = directoryBytes(layout, big);
    for (int plane = 1; plane < axes.planes(); plane++) {
      long at = first + (plane - 1) * size;
      file.writeAt(
          at,
          new TiffDirectory(layout, position(plane, 0, 0), big)
              .encode(at, plane + 1 < axes.planes() ? at + size : 0));
    }
  }

  private static long directoryBytes(Layout layout, boolean big) {
    return new TiffDirectory(layout, 0, big).encode(0, 0).length;
  }

  private long planeBytes() {
    return axes.bounds().area() * pixelBytes;
  }

  private long end() {
    return start + axes.planes() * planeBytes();
  }

  private void encode(Object samples, ByteBuffer bytes) {
    if (samples instanceof byte[]) {
      bytes.put((byte[]) samples);
    } else if (encoding == Encoding.FLOAT) {
      bytes.asFloatBuffer().put((float[]) samples);
    } else if (samples instanceof float[]) {
      long least = encoding == Encoding.INT ? Integer.MIN_VALUE : 0;
      for (float sample : (float[]) samples) {
        long whole = Float.isNaN(sample) ? least : Math.round((double) sample);
        bytes.putInt((int) Math.max(least, Math.min(least + 0xffffffffL, whole)));
      }
    } else if (samples instanceof short[]) {
      int sign = encoding == Encoding.SIGNED_SHORT ? 0x8000 : 0;
      for (short sample : (short[]) samples) {
        bytes.putShort((short) (sample ^ sign));
      }
    } else {
      for (int rgb : (int[]) samples) {
        bytes.put((byte) (rgb >> 16)).putShort((short) rgb);
      }
    }
  }
}
