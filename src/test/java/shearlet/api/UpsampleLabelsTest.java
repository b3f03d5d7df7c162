package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Encoding;
import shearlet.testing.Cli;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.testing.Tiffs;

class UpsampleLabelsTest {
  private final Shearlets shearlets = Shearlets.create();

  private static Set<Double> values(Img<FloatType> image) {
    return Pixels.stream(image).boxed().collect(Collectors.toSet());
  }

  @Property(tries = 80, seed = "1")
  void noValueIsMadeUpOrLostEvenOfSinglePixels(
      @ForAll @IntRange(min = 1, max = 12) int side,
      @ForAll @IntRange(min = 101, max = 600) int percent,
      @ForAll boolean centred,
      @ForAll boolean acrossZ) {
    Random random = new Random(percent);
    Img<FloatType> labels =
        Drawings.volume(
            side,
            5,
            0,
            (x, y, z) ->
                random.nextInt(3) == 0
                    ? random.nextInt(1 << 24)
                    : random.nextInt(20) == 0 ? Double.NaN : 0);
    UpsampleOptions options = UpsampleOptions.by(percent / 100.0).ofLabels();
    options = centred ? options.centred() : options;
    assertEquals(
        values(labels), values(shearlets.upsample(labels, acrossZ ? options.acrossZ() : options)));
  }

  @Test
  void touchingDiscsComeBackRounderThanByNearestNeighboursAndAsLarge() {
    DoubleBinaryOperator truth =
        (x, y) ->
            Math.hypot(x - 60.5, y - 70.2) < 41 ? 7 : Math.hypot(x - 110, y - 90) < 30 ? 300 : 0;
    Img<FloatType> coarse = Drawings.draw(32, 32, (x, y) -> truth.applyAsDouble(5 * x, 5 * y));
    Img<FloatType> result = shearlets.upsample(coarse, UpsampleOptions.by(5).ofLabels());
    Img<FloatType> right = Drawings.draw(160, 160, truth);
    Img<FloatType> nearest =
        Drawings.draw(
            160, 160, (x, y) -> truth.applyAsDouble(5 * Math.rint(x / 5), 5 * Math.rint(y / 5)));
    assertBelow(0.7 * differing(nearest, right), differing(result, right));
    assertEquals(1, (double) Pixels.count(result) / Pixels.count(right), 0.02);
    assertArrayEquals(Pixels.of(coarse), Pixels.of(Views.subsample(result, 5)));
  }

  private static long differing(Img<FloatType> one, Img<FloatType> other) {
    float[] a = Pixels.of(one);
    float[] b = Pixels.of(other);
    return IntStream.range(0, a.length).filter(i -> a[i] != b[i]).count();
  }

  @Test
  void linesOfOnePixelGetNoThinnerAndStayWhole() {
    UpsampleOptions options = UpsampleOptions.by(5).ofLabels();
    Img<FloatType> level =
        shearlets.upsample(Drawings.draw(12, 12, (x, y) -> y == 5 ? 1 : 0), options);
    assertEquals(6, Pixels.count(level) / 60.0, 1);
    Img<FloatType> diagonal =
        shearlets.upsample(Drawings.draw(12, 12, (x, y) -> x == y ? 1 : 0), options);
    // At the corners the line crosses its mirror image, and a crossing may part.
    for (int i = 10; i < 45; i++) {
      assertEquals(1, Pixels.at(diagonal, i, i));
    }
  }

  @Test
  void theTypeAndTheLutStay() {
    Layout layout =
        new Layout(new Axes(2, 2, 1, 1, 1), Encoding.BYTE).withDisplay(Display.ofLabels(1, 9));
    Layout result =
        CommandResult.of(
                "upsample content=labels",
                CommandResult.stack("a", layout, i -> new byte[] {0, 1, 9, 1}))
            .layout();
    assertEquals(Encoding.BYTE, result.encoding());
    assertArrayEquals(layout.display().lut(0, 1), result.display().lut(0, 1));
  }

  @Test
  void rgbLabelsGetNoNewColours(@TempDir Path folder) {
    int[] colours = {0xff0000, 0x00ff00, 0x1020ff, 0x000000, 0xffff00};
    int[] pixels = new Random(1).ints(100, 0, colours.length).map(i -> colours[i]).toArray();
    IJ.saveAsTiff(
        new ImagePlus("", new ColorProcessor(10, 10, pixels)), folder.resolve("a.tif").toString());
    Cli.ok(
        "upsample",
        folder.resolve("a.tif"),
        folder.resolve("b.tif"),
        "--content=labels",
        "--factor=3.5");
    int[] result =
        (int[]) IJ.openImage(folder.resolve("b.tif").toString()).getProcessor().getPixels();
    assertEquals(35 * 35, result.length);
    assertArrayEquals(
        Arrays.stream(colours).sorted().toArray(),
        Arrays.stream(result).map(rgb -> rgb & 0xffffff).distinct().sorted().toArray());
  }

  @Test
  void labelsThatAFloatCannotTellApartAreRefused() {
    assertRefused(
        () ->
            shearlets.upsample(
                ArrayImgs.ints(new int[] {1, 2, 3, (1 << 24) + 1}, 2, 2),
                UpsampleOptions.by(2).ofLabels()),
        "2^24");
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "2, -7"})
  void integersOf32BitsStayIntegersInAFile(int format, int label, @TempDir Path folder)
      throws IOException {
    Path labels =
        new Tiffs(6, 6)
            .samples(32, format)
            .write(folder.resolve("a.tif"), 1, (x, y, page) -> x < 3 ? label : (1 << 24) - 1);
    for (String name : List.of("b.tif", "b.ome.tif")) {
      Cli.ok("upsample", labels, folder.resolve(name), "--content=labels");
      try (ImageInputStream file = ImageIO.createImageInputStream(folder.resolve(name).toFile())) {
        Directory tags = new TIFFReader().read(file);
        Entry stated = tags.getEntryById(TIFF.TAG_SAMPLE_FORMAT);
        assertEquals(format, stated == null ? 1 : ((Number) stated.getValue()).intValue());
        file.seek(((Number) tags.getEntryById(TIFF.TAG_STRIP_OFFSETS).getValue()).longValue());
        int[] row = new int[12];
        file.readFully(row, 0, row.length);
        assertArrayEquals(
            new int[] {label, (1 << 24) - 1}, Arrays.stream(row).distinct().toArray());
      }
    }
    assertSays(
        Files.readString(folder.resolve("b.ome.tif"), StandardCharsets.ISO_8859_1),
        format == 1 ? "\"uint32\"" : "\"int32\"");
  }

  private static String report(String line, Img<FloatType> image) {
    return CommandResult.of(line, CommandResult.stack(image)).outcome().report();
  }

  @Test
  void onlyLabelsThatAreTakenForIntensitiesGetAWarning() {
    Img<FloatType> mask = Drawings.map(Drawings.disc(60, 20), value -> value > 70 ? 1 : 0);
    assertSays(report("upsample", mask), "content=labels");
    assertSays(
        report("upsample", Drawings.draw(60, 60, (x, y) -> (int) (x / 7) * 9 + (int) (y / 7))),
        "content=labels");
    Img<FloatType> ball =
        Drawings.volume(
            40, 31, 0, (x, y, z) -> Math.hypot(Math.hypot(x - 20, y - 20), z - 15) < 14 ? 1 : 0);
    assertSays(report("upsample across=z", ball), "content=labels");
    assertEquals("", report("upsample content=labels", mask));
    assertEquals("", report("upsample", Drawings.map(Drawings.disc(60, 20), Math::rint)));
    assertEquals("", report("upsample", Drawings.draw(60, 60, (x, y) -> 5 + (int) ((x + y) / 6))));
    assertEquals(
        "",
        report("upsample", Drawings.map(Drawings.noise(60, 60, 1), value -> value > 1.5 ? 1 : 0)));
  }
}
