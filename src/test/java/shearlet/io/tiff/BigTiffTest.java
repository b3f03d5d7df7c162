package shearlet.io.tiff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.io.files.PendingFile;
import shearlet.io.ome.OmeDescription;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Patch;
import shearlet.testing.FileKinds;

class BigTiffTest {
  @TempDir Path folder;

  @Test
  void pastTheLimitItIsABigTiffThatAnotherLibraryReadsToo() throws IOException {
    Path file = folder.resolve("big.ome.tif");
    Layout layout =
        new Layout(new Axes(FileKinds.WIDTH, FileKinds.HEIGHT, 2, 3, 1), Encoding.SHORT)
            .withName("B03");
    try (PendingFile pending = new PendingFile(file, 0)) {
      TiffWriter writer = new TiffWriter(pending, layout, OmeDescription::of);
      Patch patch = new Patch(layout.axes().bounds());
      for (int plane = 0; plane < 6; plane++) {
        int page = plane;
        patch.bounds().forEach((x, y) -> patch.set(x, y, (float) FileKinds.VALUES.at(x, y, page)));
        writer.sink(plane).write(patch.bounds(), patch);
      }
      writer.finishOme(layout, OmeDescription.of(layout), 3000);
      pending.commit(false);
    }
    assertEquals(43, Files.readAllBytes(file)[3]);
    FileKinds.assertPlanes(file, 0, 6);
    assertEquals("B03", FileKinds.layout(file).name());
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
    try (ImageInputStream stream = ImageIO.createImageInputStream(file.toFile())) {
      reader.setInput(stream);
      assertEquals(6, reader.getNumImages(true));
      assertEquals(FileKinds.VALUES.at(7, 9, 5), reader.readRaster(5, null).getSample(7, 9, 0));
    }
  }
}
