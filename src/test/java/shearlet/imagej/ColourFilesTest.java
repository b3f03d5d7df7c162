package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;

import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.io.ImageFiles;
import shearlet.io.source.Source;
import shearlet.testing.Cli;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.testing.Tiffs;

/** A file in colour gives the same result whether ImageJ or the command line opens it. */
class ColourFilesTest {
  @TempDir Path folder;

  /** Discs that lie elsewhere in each colour, and an alpha that has an edge of its own. */
  private static double discs(int x, int y, int colour) {
    return colour == 3
        ? (x < 20 ? 100 : 255)
        : 200
            - 150 * Drawings.blob(x % 32 - 14 - 2 * colour, y % 32 - 16, 8)
            + (x * 7 + y * 13 + colour) % 5;
  }

  @Test
  void greyThatIsSavedAsRgbHasTheRidgesOfTheGrey() {
    ImagePlus grey =
        new ImagePlus(
            "grey",
            new FloatProcessor(
                    80,
                    70,
                    Pixels.of(
                        Drawings.noisy(
                            Drawings.draw(
                                80,
                                70,
                                (x, y) ->
                                    60 + 90 * Drawings.line(Drawings.across(x, y, 35, 30), 3)),
                            9,
                            1)))
                .convertToByte(false));
    ImagePlus rgb = new ImagePlus("rgb", grey.getProcessor().convertToRGB());
    assertArrayEquals(
        CommandResult.of("ridges", Images.toStack(grey)).numbers(),
        CommandResult.of("ridges", Images.toStack(rgb)).numbers());
  }

  @ParameterizedTest
  @CsvSource({
    "16, 3, objects, dark, 3",
    "16, 3, objects, haematoxylin, 1",
    "16, 4, edges, , 4",
    "8, 3, objects, haematoxylin, 1",
    "8, 4, objects, haematoxylin, 1",
    "8, 4, edges, , 1"
  })
  void onlySamplesOfEightBitsAreOnePicture(
      int bits, int samples, String command, String kind, int planes) throws IOException {
    Path file =
        new Tiffs(64, 64)
            .samples(bits, Tiffs.UNSIGNED)
            .inColour(samples)
            .write(folder.resolve("a.tif"), 1, ColourFilesTest::discs);
    String option = kind == null ? "output=mask" : "kind=" + kind;
    Cli.ok(command, file, folder.resolve("b.tif"), "--" + option);
    CommandResult inImageJ =
        CommandResult.of(command + " " + option, Images.toStack(IJ.openImage(file.toString())));
    try (Source batch = ImageFiles.open(folder.resolve("b.tif"))) {
      assertEquals(planes, batch.stack().axes().planes());
      assertArrayEquals(inImageJ.numbers(), CommandResult.pixels(batch.stack()));
    }
    assertAbove(3, Arrays.stream(inImageJ.numbers()).max().orElseThrow());
  }
}
