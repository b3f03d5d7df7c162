package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertSays;
import static shearlet.testing.CommandResult.as;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Storage;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.running.Command;
import shearlet.running.Resources;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The rules that hold for every command that takes an image, and for each kind of output. */
class EveryCommandTest {
  private static final int WIDTH = 61;
  private static final int HEIGHT = 47;
  private static final StackCalibration RULERS =
      new StackCalibration(
          new AxisScale(0.25, 4, "um"),
          new AxisScale(0.5, -2, "um"),
          new AxisScale(3, 1, "nm"),
          new AxisScale(7, 0, "min"),
          false);

  static Stream<String> lines() {
    Stream<String> defaults =
        Catalogue.commands().stream()
            .filter(Command::takesImage)
            .map(each -> each.name)
            .filter(name -> !name.matches("focus|texture"));
    return Stream.concat(
        defaults,
        Stream.of(
            "edges output=mask",
            "edges output=orientation",
            "edges output=colour",
            "edges output=probability",
            "edges transform=tree",
            "edges find=steps",
            "edges find=steps output=mask",
            "edges find=steps output=filled",
            "edges find=texture",
            "edges find=texture output=mask",
            "edges find=texture output=filled",
            "edges find=texture output=colour",
            "ridges output=mask",
            "ridges output=width",
            "decompose transform=tree",
            "filter gains=1,2 threshold=2",
            "subdivide path=1,-1 cone=vertical",
            "upsample factor=4",
            "upsample factor=3"));
  }

  /** Also those that give no plane for each plane; their own tests hold the other rules. */
  static Stream<String> allLines() {
    return Stream.concat(lines(), Stream.of("focus", "focus output=slice", "texture"));
  }

  private static CommandResult run(String line, Hyperstack input) {
    return run(line, input, Job.unwatched(2));
  }

  private static CommandResult run(String line, Hyperstack input, Job job) {
    if (line.startsWith("focus") && input.axes().slices == 1) {
      Axes two = new Axes(input.axes().width, input.axes().height, 1, 2, 1);
      List<Plane> slices = List.of(input.plane(0), Drawings.patch(scene(2)));
      return run(line, Hyperstack.reading(input.layout.withAxes(two), slices::get), job);
    }
    return CommandResult.of(
        line,
        line.equals("reconstruct") ? CommandResult.of("decompose scales=2", input).image() : input,
        job);
  }

  private static Img<FloatType> scene(int seed) {
    return Drawings.map(
        Drawings.noisy(
            Drawings.draw(
                WIDTH,
                HEIGHT,
                (x, y) ->
                    40
                        + 80 * Drawings.step(12 - Math.hypot(x - 20 - seed, y - 22))
                        + 90 * Drawings.line(x + 0.2 * y - 52, 3)),
            4,
            seed),
        Math::rint);
  }

  private static Hyperstack hyperstack() {
    Layout layout =
        new Layout(new Axes(WIDTH, HEIGHT, 2, 2, 3), Encoding.FLOAT)
            .withCalibration(RULERS)
            .withInfo("objective = 63x")
            .withDisplay(
                Display.of(List.of(Display.ramp(0x00ffff), Display.ramp(0xff00ff)), "color"))
            .withLabels(plane -> "plane " + plane + ".");
    return CommandResult.stack("five", layout, plane -> Pixels.of(scene(plane)));
  }

  @ParameterizedTest
  @MethodSource("allLines")
  void bitsDoNotDependOnThreadsOrTiles(String line) {
    double[] whole =
        run(line, CommandResult.stack(scene(1)), Job.unwatched(1).withTileSide(4096)).numbers();
    assertAbove(1, Arrays.stream(whole).distinct().count());
    assertArrayEquals(
        whole,
        run(line, CommandResult.stack(scene(1)), Job.unwatched(3).withTileSide(23)).numbers());
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges output=probability", "edges output=mask scale=4", "objects"})
  void bitsDoNotDependOnWhetherTheReadoutsLevelsFitInMemory(String line) {
    Hyperstack input = CommandResult.stack(scene(1));
    assertArrayEquals(
        run(line, input).numbers(),
        run(line, input, Job.unwatched(2).withScratchBytes(1000).withTileSide(30)).numbers());
  }

  @ParameterizedTest
  @MethodSource("lines")
  void eachPlaneOfAHyperstackIsTreatedByItself(String line) {
    Hyperstack input = hyperstack();
    double[] all = run(line, input).numbers();
    double[] last = run(line, input.only(new int[] {1}, new int[] {1}, new int[] {2})).numbers();
    assertEquals(12 * last.length, all.length);
    int tail =
        line.startsWith("decompose") || line.endsWith("colour") ? WIDTH * HEIGHT : last.length;
    assertArrayEquals(
        Arrays.copyOfRange(last, last.length - tail, last.length),
        Arrays.copyOfRange(all, all.length - tail, all.length));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void axesCalibrationColoursAndLabelsFollowAndTheRecipeIsRecorded(String line) {
    CommandResult result = run(line, hyperstack());
    if (!result.hasImage()) {
      assertArrayEquals(
          IntStream.range(0, 12).mapToDouble(plane -> 1 + plane / 4).toArray(),
          result.column(Storage.MAIN, "T"));
      return;
    }
    Layout layout = result.layout();
    assertEquals(List.of(2, 3), List.of(layout.axes().channels, layout.axes().frames));
    StackCalibration calibration = layout.calibration();
    assertEquals(
        List.of("um", 3.0, "nm", 7.0, "min"),
        List.of(
            calibration.x.unit,
            calibration.z.step,
            calibration.z.unit,
            calibration.t.step,
            calibration.t.unit));
    if (!line.startsWith("subdivide")) {
      assertEquals(
          List.of(0.25 * WIDTH, 0.5 * HEIGHT),
          List.of(
              calibration.x.step * layout.axes().width, calibration.y.step * layout.axes().height));
    }
    if (layout.encoding() != Encoding.RGB && !line.equals("objects")) {
      assertArrayEquals(Display.ramp(0xff00ff), layout.display().luts(2).get(1));
    }
    assertSays(layout.label(layout.axes().planes() - 1), "plane 11.");
    assertSays(
        layout.info(),
        "shearlet.command = " + line.split(" ")[0],
        "shearlet.version = " + Resources.version(),
        "objective = 63x");
    assertSays(layout.info(), line.split(" "));
  }

  @ParameterizedTest
  @MethodSource("allLines")
  void theStoredValuesAreTheDataInEveryType(String line) {
    double[] expected = run(line, CommandResult.stack(scene(1))).numbers();
    assertArrayEquals(expected, run(line, as(Encoding.BYTE, scene(1))).numbers());
    assertArrayEquals(expected, run(line, as(Encoding.SHORT, scene(1))).numbers());
    Img<FloatType> signed = Drawings.map(scene(1), value -> value - 100);
    assertArrayEquals(
        run(line, CommandResult.stack(signed)).numbers(),
        run(line, as(Encoding.SIGNED_SHORT, signed)).numbers());
  }

  @ParameterizedTest
  @MethodSource("lines")
  void rgbGivesThreeChannelsOrOneMap(String line) {
    CommandResult grey = run(line, CommandResult.stack(scene(1)));
    CommandResult blue = run(line, as(Encoding.RGB, scene(1)));
    if (line.matches("(edges|ridges|objects|orientation).*")) {

      assertArrayEquals(grey.numbers(), blue.numbers(), 1e-3);
    } else {
      assertEquals(3, blue.layout().axes().channels);
      assertArrayEquals(grey.plane(0), blue.plane(2));
    }
  }

  @ParameterizedTest
  @MethodSource("lines")
  void missingPixelsStayMissingAndSpoilNothingElse(String line) {
    Img<FloatType> image = scene(1);
    image.getAt(5, 40).set(Float.NaN);
    image.getAt(30, 3).set(Float.POSITIVE_INFINITY);
    image.getAt(0, 0).set(Float.NEGATIVE_INFINITY);
    CommandResult result = run(line, CommandResult.stack(image));
    double[] found = result.numbers();
    double[] sound = run(line, CommandResult.stack(scene(1))).numbers();
    long missing =
        IntStream.range(0, found.length)
            .filter(i -> !Double.isFinite(found[i]) && Double.isFinite(sound[i]))
            .count();
    assertBelow(3.01 * found.length / (WIDTH * HEIGHT), missing);
    // Labels, like masks, are 0 where data are missing.
    assertEquals(
        result.hasImage()
            && result.layout().encoding() == Encoding.FLOAT
            && !line.equals("objects"),
        missing >= 3);
    assertTrue(Arrays.stream(found).noneMatch(Double::isInfinite));
    if (missing > 0 && result.layout().axes().width == WIDTH) {
      assertEquals(Float.NaN, result.plane(0)[40 * WIDTH + 5]);
    }
  }

  @ParameterizedTest
  @MethodSource("lines")
  void tinyConstantAndEmptyPlanesWork(String line) {
    for (int[] size : new int[][] {{1, 1}, {1, 30}, {30, 1}, {2, 3}}) {
      assertTrue(
          Arrays.stream(
                  run(line, CommandResult.stack(Drawings.noise(size[0], size[1], 1))).numbers())
              .anyMatch(Double::isFinite));
    }
    double[] flat =
        Arrays.stream(
                run(line, CommandResult.stack(Drawings.draw(20, 20, (x, y) -> 1234.5))).numbers())
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double level =
        line.equals("orientation")
            ? 1.0 / 180
            : line.matches("(edges|ridges|objects).*") ? 0 : 1234.5;
    assertAbove(0, flat.length);
    assertTrue(
        Arrays.stream(flat)
            .allMatch(
                value ->
                    Math.abs(value - level) <= 1e-6 * level
                        || (line.startsWith("decompose") && Math.abs(value) < 1e-3)));
    assertTrue(
        Arrays.stream(
                run(line, CommandResult.stack(Drawings.draw(9, 9, (x, y) -> Double.NaN))).numbers())
            .allMatch(value -> Double.isNaN(value) || value == 0 || value == 1.0 / 180));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void veryLargeAndVerySmallValuesOnlyScaleTheResult(String line) {
    double[] plain = run(line, CommandResult.stack(scene(1))).numbers();
    for (double gain : new double[] {0x1p80, 0x1p-80}) {
      double[] scaled =
          run(line, CommandResult.stack(Drawings.map(scene(1), value -> gain * value))).numbers();
      double undo =
          line.matches(".*(mask|filled|orientation|colour|width|probability|objects)")
              ? 1
              : 1 / gain;
      assertArrayEquals(plain, Arrays.stream(scaled).map(value -> undo * value).toArray(), 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("allLines")
  void theInputIsNeverChanged(String line) {
    Hyperstack input = CommandResult.stack(scene(1));
    run(line, input);
    assertArrayEquals(Pixels.of(scene(1)), Pixels.of(input.plane(0)));
  }

  @ParameterizedTest
  @MethodSource("allLines")
  void progressRisesToTheEndAndCancellingStops(String line) {
    List<Double> heard = new ArrayList<>();
    run(line, hyperstack(), Job.of(2, heard::add, () -> false));
    assertEquals(heard.stream().sorted().toList(), heard);
    assertAbove(0.94, heard.get(heard.size() - 1));
    heard.clear();
    assertThrows(
        CancellationException.class,
        () -> run(line, hyperstack(), Job.of(1, heard::add, () -> !heard.isEmpty())));
    assertBelow(0.2, heard.get(heard.size() - 1));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void aSelectionLimitsTheWork(String line) {
    Region left = new Region(new Box(2, 4, 38, 36), (x, y) -> x + y > 10);
    CommandResult result = run(line, CommandResult.stack(scene(1)).withSelection(left));
    if (line.equals("orientation")) {
      assertBelow(0.2, result.outcome().figures.median("alignment"));
      assertAbove(
          0.3, run(line, CommandResult.stack(scene(1))).outcome().figures.median("alignment"));
    } else if (line.matches("(edges|ridges|objects|denoise|destripe|filter).*")) {
      float[] outside =
          line.matches("denoise|destripe|filter.*")
              ? Pixels.of(scene(1))
              : new float[WIDTH * HEIGHT];
      float[] found = result.plane(0);
      assertTrue(
          IntStream.range(0, found.length)
              .allMatch(i -> left.contains(i % WIDTH, i / WIDTH) || found[i] == outside[i]));
      // This part of the scene has no ridges, no stripes and no border of a texture.
      assertTrue(
          line.matches("ridges.*|destripe|filter|.*texture output=mask")
              || !Arrays.equals(found, outside));
    } else {
      assertArrayEquals(
          run(
                  line,
                  CommandResult.stack(
                      Drawings.draw(
                          38, 36, (x, y) -> Pixels.at(scene(1), (int) x + 2, (int) y + 4))))
              .numbers(),
          result.numbers());
      assertEquals(
          2.5,
          (0.5 - result.layout().calibration().x.origin) * result.layout().calibration().x.step,
          1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"edges", "ridges", "objects", "orientation", "denoise", "filter threshold=2"})
  void aSeriesCanShareOneEstimateForEachChannel(String line) {
    double[] shared =
        run(line + " estimate=shared", hyperstack()).outcome().figures.values("noise");
    assertEquals(2, Arrays.stream(shared).distinct().count());
    assertEquals(shared[1], shared[11]);
    assertAbove(
        4,
        Arrays.stream(run(line, hyperstack()).outcome().figures.values("noise"))
            .distinct()
            .count());
  }

  @ParameterizedTest
  @EnumSource(Encoding.class)
  void resultsWithTheInputsValuesCanKeepItsType(Encoding encoding) {
    for (String line : List.of("upsample", "denoise", "filter")) {
      CommandResult same = run(line + " type=same", as(encoding, scene(1)));
      assertEquals(encoding, same.layout().encoding());
      assertArrayEquals(run(line, as(encoding, scene(1))).numbers(), same.numbers(), 0.51);
    }
  }

  @ParameterizedTest
  @MethodSource("lines")
  void onlyResultsWithTheInputsValuesHaveItsDisplayRanges(String line) {
    Hyperstack input = hyperstack();
    Display ranged = input.layout.display().withRanges(10, 90, 20, 70);
    CommandResult result =
        run(line, CommandResult.withLayout(input, input.layout.withDisplay(ranged)));
    assertEquals(
        line.matches("(denoise|destripe|filter|upsample|reconstruct).*"),
        result.hasImage()
            && Arrays.equals(new double[] {20, 70}, result.layout().display().range(1)));
  }
}
