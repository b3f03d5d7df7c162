package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shearlet.image.Hyperstack;
import shearlet.io.reports.CsvReader;
import shearlet.io.source.Source;
import shearlet.testing.Cli;

/** A PNG's palette gives its colours, and for labels its indices. */
class PalettesTest {
  @TempDir Path folder;

  private Path png(int... colours) throws IOException {
    IndexColorModel palette = new IndexColorModel(8, colours.length, colours, 0, false, -1, 0);
    BufferedImage image = new BufferedImage(12, 8, BufferedImage.TYPE_BYTE_INDEXED, palette);
    for (int i = 0; i < 96; i++) {
      image.getRaster().setSample(i % 12, i / 12, 0, i % 12 / 4);
    }
    ImageIO.write(image, "png", folder.resolve("a.png").toFile());
    return folder.resolve("a.png");
  }

  /** For each plane, the values of the three stripes. */
  private static List<Float> stripes(Path file) throws IOException {
    try (Source source = ImageFiles.open(file)) {
      Hyperstack stack = source.stack();
      List<Float> values = new ArrayList<>();
      for (int i = 0; i < 3 * stack.axes().planes(); i++) {
        values.add(stack.plane(i / 3).readRow(1)[(2 * (i % 3) + 1) * stack.axes().width / 6]);
      }
      return values;
    }
  }

  @Test
  void coloursAreRgbAndGreysAreOnePlane() throws IOException {
    assertEquals(
        List.of(255f, 0f, 1f, 0f, 128f, 2f, 0f, 64f, 3f),
        stripes(png(0xff0000, 0x008040, 0x010203)));
    assertEquals(List.of(200f, 10f, 90f), stripes(png(0xc8c8c8, 0x0a0a0a, 0x5a5a5a)));
  }

  @Test
  void labelsAndRegionsKeepTheIndices() throws IOException {
    Path labels = png(0xff0000, 0x008040, 0x010203);
    Cli.ok("upsample", labels, folder.resolve("b.tif"), "--content=labels");
    assertEquals(List.of(0f, 1f, 2f), stripes(folder.resolve("b.tif")));
    Cli.ok("orientation", labels, folder.resolve("c.csv"), "--regions=" + labels);
    assertEquals(2, CsvReader.table(folder.resolve("c.csv")).rows.size());
  }
}
