package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertSays;

import ij.process.FloatProcessor;
import ij.process.ImageStatistics;
import java.util.Arrays;
import java.util.Random;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.io.rois.Rois;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The ROIs and the display of labels, against ImageJ's own measuring and drawing. */
class ObjectOutputsTest {
  @Test
  void aRoiCoversExactlyItsLabelWithHolesAndPieces() {
    // Missing pixels cut a hole into the first disc, and the second into two.
    Img<FloatType> image =
        Drawings.draw(
            160,
            80,
            (x, y) ->
                Math.hypot(x - 40, y - 40) < 5 || x == 117
                    ? Double.NaN
                    : 20 + 100 * Drawings.blob(x % 80 - 40, y - 40, 25));
    CommandResult result =
        CommandResult.of(
            "objects rois=overlay table", CommandResult.stack(Drawings.noisy(image, 3, 1)));
    float[] labels = result.plane(0);
    assertEquals(2, result.outcome().outlines.size());
    for (int i = 0; i < 2; i++) {
      FloatProcessor plane = new FloatProcessor(160, 80, labels);
      plane.setRoi(Rois.of(result.outcome().outlines.get(i)));
      ImageStatistics measured = plane.getStats();
      assertEquals(result.column("objects", "Area")[i], measured.pixelCount);
      assertArrayEquals(new double[] {i + 1, i + 1}, new double[] {measured.min, measured.max});
    }
    assertEquals(0, labels[40 * 160 + 40] + labels[40 * 160 + 117]);
    assertEquals("2 objects", result.outcome().headline);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 254, 255, 300, 70000, 1 << 24})
  void theGroundIsBlackAndEveryLabelVisibleAtAnyCount(int count) {
    Display display = Display.ofLabels(1, count);
    FloatProcessor labels = new FloatProcessor(4, 1, new float[] {0, 1, (count + 1) / 2, count});
    labels.setMinAndMax(display.range(0)[0], display.range(0)[1]);
    byte[] levels = (byte[]) labels.convertToByte(true).getPixels();
    byte[] lut = display.luts(1).get(0);
    for (int i = 0; i < levels.length; i++) {
      int level = levels[i] & 0xff;
      int brightness = (lut[level] & 0xff) + (lut[256 + level] & 0xff) + (lut[512 + level] & 0xff);
      assertTrue(
          i == 0 ? brightness == 0 : brightness > 200,
          "label " + labels.getf(i) + " has " + brightness);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"objects across=z", "objects kind=dark-walls", "objects kind=dark-walls across=z"})
  void noStripShowsInTheLabels(String line) {
    float[] voxels =
        Pixels.of(
            Drawings.volume(
                150,
                3,
                5,
                (x, y, z) -> 100 * Drawings.blob((x + z) % 21 - 10, (y + 0.3 * x) % 19 - 9, 9)));
    Hyperstack input =
        CommandResult.stack(
            "slices",
            new Layout(new Axes(150, 150, 1, 3, 1), Encoding.FLOAT),
            z -> Arrays.copyOfRange(voxels, z * 22500, (z + 1) * 22500));
    double[] whole = CommandResult.of(line, input, Job.unwatched(1).withTileSide(4096)).numbers();
    assertAbove(20, Arrays.stream(whole).max().orElseThrow());
    assertArrayEquals(
        whole, CommandResult.of(line, input, Job.unwatched(3).withTileSide(13)).numbers());
  }

  @Test
  void haematoxylinTakesRgbAndRefusesGrey() {
    int[] pixels = new int[80 * 80];
    Arrays.setAll(pixels, i -> Math.hypot(i % 40 - 20, i / 80 % 40 - 20) < 9 ? 0x503080 : 0xe8a0d0);
    Hyperstack rgb =
        CommandResult.stack(
            "section", new Layout(new Axes(80, 80, 1, 1, 1), Encoding.RGB), plane -> pixels);
    assertEquals(
        4, CommandResult.of("objects kind=haematoxylin", rgb).outcome().figures.median("objects"));
    Hyperstack grey = CommandResult.stack(Drawings.disc(40, 9));
    assertSays(
        assertThrows(
                IllegalArgumentException.class,
                () -> CommandResult.of("objects kind=haematoxylin", grey))
            .getMessage(),
        "needs an RGB image");
  }

  @Test
  void aNucleusInDarkTissueIsOutlinedBesideAWhiteCleft() {
    int[] pixels = new int[160 * 100];
    Random random = new Random(1);
    Arrays.setAll(
        pixels,
        i ->
            0x010101 * random.nextInt(12)
                + (i % 160 < 50
                    ? 0xe8e0e8
                    : Math.hypot(i % 160 - 75, i / 160 - 50) < 13 ? 0x180820 : 0x502858));
    Hyperstack rgb =
        CommandResult.stack(
            "section", new Layout(new Axes(160, 100, 1, 1, 1), Encoding.RGB), plane -> pixels);
    assertArrayEquals(
        new double[] {2 * Math.PI * 13, 99},
        Arrays.stream(CommandResult.of("edges table", rgb).column("curves", "Length"))
            .sorted()
            .toArray(),
        5);
  }

  @Test
  void anEdgeBetweenColoursOfOneBrightnessIsFound() {
    int[] pixels = new int[80 * 80];
    Arrays.setAll(pixels, i -> Math.hypot(i % 80 - 40, i / 80 - 40) < 20 ? 0x806040 : 0x406080);
    Hyperstack rgb =
        CommandResult.stack(
            "disc", new Layout(new Axes(80, 80, 1, 1, 1), Encoding.RGB), plane -> pixels);
    assertArrayEquals(
        new double[] {2 * Math.PI * 20},
        CommandResult.of("edges table", rgb).column("curves", "Length"),
        5);
  }
}
