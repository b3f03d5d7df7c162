package shearlet.io.source;

import java.awt.image.Raster;
import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.text.Numbers;

/** Decoded pictures as planes. */
public final class Rasters {
  private Rasters() {}

  /** Refuses, before any work, a picture that could not be decoded in this heap. */
  public static void checkFits(Box size, double bytesAPixel) throws IOException {
    double needed = 2 * size.area() * bytesAPixel;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new IOException(
          String.format(
              "The header claims %s x %s pixels, which would take %s to decode. If that size is right, give Java more memory or save the file as uncompressed TIFF.",
              size.width, size.height, Numbers.bytes(needed)));
    }
  }

  /**
   * One band's stored values. Rasters hold signed bytes as unsigned and unsigned ints as signed;
   * {@code mend} undoes that.
   */
  public static Plane band(Raster raster, int band, DoubleUnaryOperator mend) {
    return Plane.of(
        Box.ofSize(raster.getWidth(), raster.getHeight()),
        (box, into) -> {
          double[] samples = new double[box.width];
          for (int y = box.y; y < box.bottom(); y++) {
            raster.getSamples(box.x, y, box.width, 1, band, samples);
            float[] row = into.row(y);
            for (int i = 0; i < samples.length; i++) {
              row[into.column(box.x) + i] = (float) mend.applyAsDouble(samples[i]);
            }
          }
        });
  }

  /** The encoding that holds unsigned samples of that depth, in that many colours. */
  public static Encoding encoding(int bits, int colours) {
    return bits > Short.SIZE
        ? Encoding.FLOAT
        : bits > Byte.SIZE ? Encoding.SHORT : colours == 3 ? Encoding.RGB : Encoding.BYTE;
  }
}
