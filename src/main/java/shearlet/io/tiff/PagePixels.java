package shearlet.io.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import shearlet.kernel.pixels.Plane;

/** The stored values of one TIFF page. */
interface PagePixels {
  /** One sample of one slice. Plain pages may be asked for slices that follow them in the file. */
  Plane plane(int slice, int sample);

  static UncheckedIOException damaged(TiffPage page, Throwable cause) {
    return new UncheckedIOException(
        new IOException(
            String.format(
                "Page %s of the TIFF file is damaged, or compressed in a way that cannot be read (%s). Export it again, uncompressed or with LZW.",
                page.index + 1, cause.getMessage()),
            cause));
  }
}
