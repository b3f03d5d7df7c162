package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class UpsampleTest {
  private final Shearlets shearlets = Shearlets.create();

  @Property(tries = 30, seed = "1")
  void inputSamplesStayExact(
      @ForAll @IntRange(min = 1, max = 30) int width,
      @ForAll @IntRange(min = 1, max = 30) int height,
      @ForAll @IntRange(min = 2, max = 16) int factor) {
    Img<FloatType> image =
        Drawings.map(Drawings.noise(width, height, 1), value -> 1e4 + 77 * value);
    Img<FloatType> result = shearlets.upsample(image, factor);
    assertArrayEquals(new long[] {width * factor, height * factor}, result.dimensionsAsLongArray());
    assertArrayEquals(Pixels.of(image), Pixels.of(Views.subsample(result, factor)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "4", "8", "1.3", "2 align=centre", "4.7 align=centre"})
  void aSpotsCalibratedCentroidStays(String factor) {
    for (double width : new double[] {2.5, 4, 7}) {
      Hyperstack spot =
          CommandResult.stack(
              Drawings.draw(
                  41, 41, (x, y) -> Drawings.line(Math.hypot(x - 20.3, y - 19.6), width)));
      Hyperstack input =
          CommandResult.withLayout(
              spot,
              spot.layout.withCalibration(
                  StackCalibration.NONE.withPlane(
                      new AxisScale(0.2, 3, "um"), new AxisScale(0.2, -7, "um"))));
      assertArrayEquals(
          centroid(input),
          centroid(CommandResult.of("upsample factor=" + factor, input).image()),
          0.05 * 0.2);
    }
  }

  /** As ImageJ measures it, with a pixel's centre at x + 1/2. */
  private static double[] centroid(Hyperstack stack) {
    float[] values = Pixels.of(stack.plane(0));
    int width = stack.axes().width;
    StackCalibration calibration = stack.layout.calibration();
    double mass = Pixels.stream(values).sum();
    double x =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * (i % width + 0.5)).sum()
            / mass;
    double y =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * (i / width + 0.5)).sum()
            / mass;
    return new double[] {
      (x - calibration.x.origin) * calibration.x.step,
      (y - calibration.y.origin) * calibration.y.step
    };
  }

  @Test
  void aSlantedEdgeIsRestoredFarBetterThanByTheFourPointMask() {
    DoubleBinaryOperator edge = (x, y) -> Drawings.step(1.6 * Drawings.across(x, y, 20, 26.6));
    Img<FloatType> result = shearlets.upsample(Drawings.draw(40, 40, edge), 2);
    double ours = 0;
    double plain = 0;
    for (int i = 0; i < 400; i++) {
      int x = 10 + i % 20;
      int y = 10 + i / 20;
      double truth = edge.applyAsDouble(x, y + 0.5);
      ours += Math.pow(Pixels.at(result, 2 * x, 2 * y + 1) - truth, 2);
      plain +=
          Math.pow(
              IntStream.range(-1, 3)
                      .mapToDouble(j -> Paper.FOUR_POINT[2 * j + 2] * edge.applyAsDouble(x, y + j))
                      .sum()
                  - truth,
              2);
    }
    assertBelow(plain / 4, ours);
  }

  @Property(tries = 40, seed = "2")
  void aRampIsReadWhereTheAlignmentSays(
      @ForAll @IntRange(min = 101, max = 900) int percent,
      @ForAll boolean centred,
      @ForAll boolean acrossZ) {
    int size = 41;
    double factor = percent / 100.0;
    UpsampleOptions options =
        centred ? UpsampleOptions.by(factor).centred() : UpsampleOptions.by(factor);
    Img<FloatType> result =
        acrossZ
            ? shearlets.upsample(Drawings.volume(2, size, 0, (x, y, z) -> z), options.acrossZ())
            : shearlets.upsample(Drawings.draw(size, 3, (x, y) -> x), options);
    long enlarged = Math.round(size * factor);
    assertEquals(enlarged, result.dimension(acrossZ ? 2 : 0));
    for (int i = (int) (16 * factor); i < 24 * factor; i++) {
      assertEquals(
          centred ? (i + 0.5) * size / enlarged - 0.5 : i / factor,
          acrossZ ? Pixels.at(result, 0, 0, i) : Pixels.at(result, i, 1),
          1e-3);
    }
  }

  /** The output pixel at which a ramp along x has the value 20, from the mean of some. */
  private static double placeOfTwenty(IntToDoubleFunction ramp, int factor) {
    return IntStream.range(16 * factor, 24 * factor)
        .mapToDouble(x -> x - factor * (ramp.applyAsDouble(x) - 20))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void centredAPixelLiesInTheMiddleOfItsBlockAsImageJPutsItOnlyWithoutInterpolation(int factor) {
    Img<FloatType> ramp = Drawings.draw(40, 4, (x, y) -> x);
    Img<FloatType> ours = shearlets.upsample(ramp, UpsampleOptions.by(factor).centred());
    double middle = 20 * factor + (factor - 1) / 2.0;
    assertEquals(middle, placeOfTwenty(x -> Pixels.at(ours, x, 3), factor), 0.01);
    ImageProcessor pixels = new FloatProcessor(40, 4, Pixels.of(ramp));
    ImageProcessor blocks = pixels.resize(40 * factor, 4 * factor);
    assertEquals(middle, placeOfTwenty(x -> blocks.getf(x, 3), factor), 0.01);
    pixels.setInterpolationMethod(ImageProcessor.BICUBIC);
    ImageProcessor bicubic = pixels.resize(40 * factor, 4 * factor);
    assertEquals(middle - (factor - 2) / 4.0, placeOfTwenty(x -> bicubic.getf(x, 3), factor), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"3.5, false", "3.5, true", "2, true", "1.5, false"})
  void aCubicIsReproducedAtAnyFactor(double factor, boolean centred) {
    DoubleBinaryOperator cubic = (x, y) -> (x * x * y - 2 * y * y * y + 9 * x * y) / 1e4;
    UpsampleOptions options = UpsampleOptions.by(factor);
    Img<FloatType> result =
        shearlets.upsample(Drawings.draw(40, 40, cubic), centred ? options.centred() : options);
    IntToDoubleFunction input = i -> centred ? (i + 0.5) / factor - 0.5 : i / factor;
    int first = (int) (16 * factor);
    new Box(first, first, first / 2, first / 2)
        .forEach(
            (x, y) ->
                assertEquals(
                    cubic.applyAsDouble(input.applyAsDouble(x), input.applyAsDouble(y)),
                    Pixels.at(result, x, y),
                    1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"corner", "centre"})
  void withYUpwardsPositionsStayInASelectionToo(String align) {
    Hyperstack ramp = CommandResult.stack(Drawings.draw(9, 60, (x, y) -> y));
    StackCalibration upwards =
        new StackCalibration(
            AxisScale.PIXELS, new AxisScale(2, 0, "um"), AxisScale.PIXELS, AxisScale.UNTIMED, true);
    Hyperstack input = CommandResult.withLayout(ramp, ramp.layout.withCalibration(upwards));
    for (Box box : List.of(Box.ofSize(9, 60), new Box(1, 7, 5, 40))) {
      CommandResult result =
          CommandResult.of("upsample factor=3 align=" + align, input.withSelection(Region.of(box)));
      Axes axes = result.layout().axes();
      assertEquals(
          upwards.yOf(result.plane(0)[61 * axes.width], 60),
          result.layout().calibration().yOf(61, axes.height),
          1e-2);
    }
  }

  private static Hyperstack slicesApart(double depth) {
    Hyperstack ramp = CommandResult.stack(Drawings.volume(3, 20, 0, (x, y, z) -> z));
    AxisScale pixel = new AxisScale(0.1, 0, "um");
    return CommandResult.withLayout(
        ramp,
        ramp.layout.withCalibration(
            new StackCalibration(
                pixel, pixel, new AxisScale(depth, 2, "um"), AxisScale.UNTIMED, false)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"corner", "centre"})
  void isotropicVoxelsAreCubesAtTheirCalibratedDepths(String align) {
    Hyperstack input = slicesApart(0.337);
    CommandResult result =
        CommandResult.of("upsample across=z factor=isotropic align=" + align, input);
    assertEquals(67, result.layout().axes().slices);
    assertEquals(0.1, result.layout().calibration().z.step, 1e-12);
    assertEquals(
        input.layout.calibration().zOf(result.plane(33)[0]),
        result.layout().calibration().zOf(33),
        1e-3);
  }

  @Test
  void isotropicKeepsTheSlicesAtAWholeRatioAndRefusesOneOutOfRange() {
    String line = "upsample across=z factor=isotropic";
    assertEquals(7, CommandResult.of(line, slicesApart(0.3)).plane(21)[0]);
    assertRefused(
        () -> CommandResult.of(line, slicesApart(0.1)), "1.00 pixels apart", "Properties");
    assertRefused(() -> CommandResult.of(line, slicesApart(2)), "at most 16");
  }

  @Test
  void whatIsNearestToAMissingPixelIsMissing() {
    Img<FloatType> image = Drawings.draw(9, 9, (x, y) -> x == 4 && y == 0 ? Double.NaN : x + y);
    Img<FloatType> result = shearlets.upsample(image, UpsampleOptions.by(3).centred());
    assertEquals(9, Pixels.stream(result).filter(Double::isNaN).count());
    assertTrue(Float.isNaN(Pixels.at(result, 12, 0)) && Float.isNaN(Pixels.at(result, 14, 2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "factor=1.1",
        "factor=2 align=centre",
        "factor=2.3 align=centre",
        "factor=2.7 across=z"
      })
  void bitsDoNotDependOnThreadsOrTiles(String options) {
    Hyperstack input = CommandResult.stack(Drawings.volume(37, 3, 0.4, (x, y, z) -> (x + y) / 9));
    for (String line : List.of("upsample map " + options, "upsample content=labels " + options)) {
      assertArrayEquals(
          CommandResult.of(line, input, Job.unwatched(1).withTileSide(4096)).numbers(),
          CommandResult.of(line, input, Job.unwatched(3).withTileSide(9)).numbers());
    }
  }
}
