package shearlet.io.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import shearlet.io.files.FileChannels;
import shearlet.io.source.Rasters;
import shearlet.kernel.pixels.Plane;

/** A page that the TIFF library decodes whole: JPEG, fax, and samples that are not whole bytes. */
final class LibraryPixels implements PagePixels {
  private final TiffPage page;
  private final Raster raster;

  LibraryPixels(TiffPage page) {
    this.page = page;
    ImageReader decoder = new TIFFImageReaderSpi().createReaderInstance(null);
    try {
      decoder.setInput(FileChannels.imageStreamClaimingMore(page.file.channel));
      ImageReadParam stored = decoder.getDefaultReadParam();
      stored.setDestinationType(decoder.getRawImageType(page.index));
      // Only readRaster leaves min-is-white and floats as they are stored.
      // Only read turns YCbCr into RGB.
      raster =
          page.photometric() == TiffPage.YCBCR
              ? decoder.read(page.index, stored).getRaster()
              : decoder.readRaster(page.index, stored);
      if (page.depth() > 1
          || raster.getNumBands() < page.samples()
          || raster.getWidth() != page.width()
          || raster.getHeight() != page.height()) {
        throw new IOException("not all its samples were decoded");
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw PagePixels.damaged(page, e);
    } finally {
      decoder.dispose();
    }
  }

  @Override
  public Plane plane(int slice, int sample) {
    double span = page.sampleFormat() == TiffPage.FLOATING ? 0 : Math.scalb(1.0, page.bits());
    return Rasters.band(
        raster,
        sample,
        page.sampleFormat() == TiffPage.SIGNED
            ? value -> value >= span / 2 ? value - span : value
            : value -> value < 0 ? value + span : value);
  }
}
