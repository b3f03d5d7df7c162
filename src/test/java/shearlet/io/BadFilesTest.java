package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Cli;
import shearlet.testing.Tiffs;

class BadFilesTest {
  @TempDir Path folder;

  private void assertRefused(Path file, String... causes) throws IOException {
    Cli done = Cli.run("denoise", file, folder.resolve("out/result.tif"));
    done.assertFailed(1, causes);
    assertSays(done.err(), file.getFileName().toString());
    assertTrue(Cli.listing(folder).stream().noneMatch(name -> name.startsWith("out/")));
  }

  private Path write(Tiffs tiffs, int pages) throws IOException {
    return tiffs.write(folder.resolve("bad.tif"), pages, (x, y, page) -> 977 * x * y % 5003);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "deflate", "imagej", "png", "jpeg"})
  void aFileCutAnywhereIsCalledTruncated(String kind) throws IOException {
    Path file = folder.resolve(kind.matches("png|jpeg") ? "bad." + kind : "bad.tif");
    if (kind.matches("plain|deflate")) {
      write(new Tiffs(60, 50).compressed(kind.equals("plain") ? Tiffs.PLAIN : Tiffs.DEFLATE), 3);
    } else if (kind.equals("imagej")) {
      new FileSaver(IJ.createImage("a", "16-bit noise", 60, 50, 3)).saveAsTiff(file.toString());
    } else {
      ImageIO.write(
          IJ.createImage("a", "RGB noise", 60, 50, 1).getBufferedImage(), kind, file.toFile());
    }
    byte[] whole = Files.readAllBytes(file);
    for (int twentieths = 0; twentieths < 20; twentieths++) {
      assertRefused(
          Files.write(file, Arrays.copyOf(whole, whole.length * twentieths / 20)), "truncated");
    }
  }

  @ParameterizedTest
  @CsvSource({"1,40000", "8,40000", "1,2000000000", "8,0"})
  void aHeaderMayNotClaimAnImpossibleSize(int compression, int side) throws IOException {
    assertRefused(
        write(new Tiffs(8, 8).compressed(compression).tag(256, side).tag(257, side), 1),
        "impossible size");
  }

  @Test
  void vendorFormatsAndOtherFilesAreNamed() throws IOException {
    assertRefused(Files.writeString(folder.resolve("a.czi"), "ZISRAWFILE"), ".czi", "Bio-Formats");
    assertRefused(
        Files.writeString(folder.resolve("a.tif"), "A note, not an image."), "not a TIFF");
    assertRefused(folder.resolve("absent.tif"), "no file");
  }

  @Test
  void whatCannotBeDecodedIsNotGuessed() throws IOException {
    assertRefused(write(new Tiffs(8, 8).tag(259, 34712), 1), "compression 34712", "Bio-Formats");
    assertRefused(write(new Tiffs(8, 8).tag(259, Tiffs.DEFLATE), 1), "damaged");
    assertRefused(write(new Tiffs(8, 8).tag(262, 5), 1), "CMYK");
  }

  @Test
  void omeWithMissingPlanesIsRefused() throws IOException {
    String image = "<Image><Pixels DimensionOrder='XYZCT' SizeX='8' SizeY='8' SizeZ='2'/></Image>";
    assertRefused(
        write(new Tiffs(8, 8).described("<OME>" + image + "</OME>"), 1), "1 of its 2 planes");
  }

  @Test
  void omeXmlCannotPullInAnotherFile() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.xml"), "<Pixels DimensionOrder='XYZCT' SizeX='8' SizeY='8'/>");
    assertRefused(
        write(
            new Tiffs(8, 8)
                .described(
                    "<!DOCTYPE OME [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><OME>&e;</OME>"),
            1),
        "OME-XML",
        "DOCTYPE");
  }
}
