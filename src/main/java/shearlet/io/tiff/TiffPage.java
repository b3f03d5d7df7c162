package shearlet.io.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.image.Axes;
import shearlet.io.files.FileChannels;
import shearlet.io.source.Rasters;
import shearlet.kernel.geometry.Box;

/** What the tags of one page say about its pixels. A volumetric page holds several slices. */
public final class TiffPage extends TiffTags {
  static final int MIN_IS_WHITE = 0;
  static final int RGB = 2;
  static final int YCBCR = 6;
  static final int SIGNED = 2;
  static final int FLOATING = 3;
  static final int IMAGE_DEPTH = 32997;
  static final int TILE_DEPTH = 32998;

  final int index;

  TiffPage(TiffFile file, int index, long position, ByteBuffer directory) {
    super(file, position, directory);
    this.index = index;
  }

  public String description() {
    return text(TIFF.TAG_IMAGE_DESCRIPTION);
  }

  long width() {
    return number(TIFF.TAG_IMAGE_WIDTH, 0);
  }

  long height() {
    return number(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  int depth() {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, number(IMAGE_DEPTH, 1)));
  }

  Box bounds() {
    return new Axes(width(), height(), 1, 1, 1).bounds();
  }

  int bits() {
    return (int) number(TIFF.TAG_BITS_PER_SAMPLE, 1);
  }

  public int samples() {
    return (int) number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
  }

  int sampleFormat() {
    return (int) number(TIFF.TAG_SAMPLE_FORMAT, 1);
  }

  int photometric() {
    return (int) number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
  }

  int compression() {
    return (int) number(TIFF.TAG_COMPRESSION, 1);
  }

  /** Whether each sample is stored as a picture of its own. */
  boolean isPlanar() {
    return samples() > 1 && number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2;
  }

  boolean isTiled() {
    return has(TIFF.TAG_TILE_WIDTH);
  }

  /** A thumbnail, or a lower level of a pyramid. */
  public boolean isReduced() {
    return (number(TIFF.TAG_SUBFILE_TYPE, 0) & 1) != 0;
  }

  /** Equal for pages that can be planes of one stack. */
  List<Long> kind() {
    return Arrays.asList(
        width(), height(), (long) depth(), (long) bits(), (long) samples(), (long) sampleFormat());
  }

  /** Of one slice, with all its samples. */
  long sliceBytes() {
    return bounds().area() * samples() * bits() / Byte.SIZE;
  }

  double[] chunkOffsets() {
    return numbers(has(TIFF.TAG_TILE_OFFSETS) ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
  }

  double[] chunkLengths() {
    return numbers(
        has(TIFF.TAG_TILE_BYTE_COUNTS) ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
  }

  long rowsAStrip() {
    long rows = number(TIFF.TAG_ROWS_PER_STRIP, 0);
    return rows > 0 ? Math.min(rows, height()) : height();
  }

  /** Whether its samples are whole bytes that need no conversion. */
  boolean hasPlainSamples() {
    return number(TIFF.TAG_FILL_ORDER, 1) == 1
        && photometric() != YCBCR
        && Arrays.stream(numbers(TIFF.TAG_BITS_PER_SAMPLE)).allMatch(bits -> bits == bits())
        && (bits() == 32
            || bits() == 64
            || (sampleFormat() != FLOATING && (bits() == 8 || bits() == 16)));
  }

  /** Where the pixels start, if they are plain and in one run; otherwise -1. */
  long rawOffset() {
    if (compression() != 1 || isTiled() || !hasPlainSamples() || (isPlanar() && depth() > 1)) {
      return -1;
    }
    double[] offsets = chunkOffsets();
    long rowBytes = sliceBytes() / height() / (isPlanar() ? samples() : 1);
    long rows = rowsAStrip();
    long height = height();
    long strips = (height + rows - 1) / rows;
    boolean joined =
        IntStream.range(0, offsets.length)
            .allMatch(
                i ->
                    offsets[i]
                        == offsets[0]
                            + (double) rowBytes * (i / strips * height + i % strips * rows));
    return offsets.length > 0 && joined ? (long) offsets[0] : -1;
  }

  /** Throws unless the page is of a kind that can be read, and all its data is in the file. */
  void check() throws IOException {
    checkKind();
    double[] offsets = chunkOffsets();
    double[] counts = chunkLengths();
    double stored =
        counts.length == 0
            ? (double) file.size
            : Math.min((double) file.size, Arrays.stream(counts).sum());
    if (offsets.length == 0
        || IntStream.range(0, Math.min(offsets.length, counts.length))
            .anyMatch(i -> offsets[i] + counts[i] > file.size)) {
      throw FileChannels.truncated();
    }
    if (stored * (photometric() == YCBCR ? 3 : 1) * Compression.bestRatio(compression())
        < (double) sliceBytes() * depth()) {
      throw new IOException(
          String.format(
              "The header claims an impossible size: %s x %s pixels in %s bytes. The file is damaged.",
              width(), height(), (long) stored));
    }
    if (rawOffset() < 0) {
      Rasters.checkFits(bounds(), depth() * (double) samples() * Math.max(1, bits() / 8.0));
    }
  }

  private void checkKind() throws IOException {
    if ((photometric() > 3 && photometric() != YCBCR)
        || sampleFormat() > FLOATING
        || bits() < 1
        || bits() > 64
        || samples() < 1
        || samples() > 0xffff) {
      throw new IOException(
          "The TIFF file holds CMYK, Lab, complex or unknown pixels. Convert it to grey or RGB.");
    }
    if (!Compression.isKnown(compression())) {
      throw new IOException(
          "The TIFF file uses compression "
              + compression()
              + ", which needs Bio-Formats. Use Shearlet Batch in Fiji, or export it with LZW.");
    }
  }
}
