package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Focus series of a slope, whose waves lose contrast as a Gaussian blur would have it. */
class FocusTest {
  private static final int SIDE = 120;
  private static final int SLICES = 7;
  private final Shearlets api = Shearlets.create();

  /** In slices from 0. */
  private static double surface(double y) {
    return (SLICES - 1) * y / SIDE;
  }

  private static double seen(double x, double y, double blur) {
    double sum = 100;
    for (int i = 0; i < 8; i++) {
      double frequency = 1.4 * Math.pow(0.78, i);
      sum +=
          10
              * Math.exp(-Math.pow(frequency * blur, 2) / 2)
              * Math.cos(frequency * Drawings.across(x, y, 0, 67 * i) + i * i);
    }
    return sum;
  }

  private static Img<FloatType> series(double noise) {
    return Drawings.volume(SIDE, SLICES, noise, (x, y, z) -> seen(x, y, z - surface(y)));
  }

  private static double error(Img<FloatType> found, DoubleBinaryOperator truth) {
    float[] values = Pixels.of(found);
    return Math.sqrt(
        IntStream.range(0, values.length)
            .mapToDouble(i -> Math.pow(values[i] - truth.applyAsDouble(i % SIDE, i / SIDE), 2))
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6})
  void theResultIsAsNearTheSharpImageAsTheBestSliceOfEachRowAndHasItsHeight(double noise) {
    Img<FloatType> series = series(noise);
    DoubleBinaryOperator sharp = (x, y) -> seen(x, y, 0);
    Img<FloatType> best =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> Pixels.at(series, (int) x, (int) y, (int) Math.rint(surface(y))));
    Img<FloatType> found = api.focus(series, FocusOptions.image());
    assertArrayEquals(new long[] {SIDE, SIDE}, found.dimensionsAsLongArray());
    assertBelow(noise == 0 ? 1.5 : 0.85 * error(best, sharp), error(found, sharp));
    assertBelow(0.2, error(api.focus(series, FocusOptions.slice()), (x, y) -> 1 + surface(y)));
  }

  @Test
  void noPixelLeavesItsRangeAndACropChangesNothingFarFromItsBorder() {
    Img<FloatType> series = series(6);
    Img<FloatType> found = api.focus(series, FocusOptions.image());
    Box.ofSize(SIDE, SIDE)
        .forEach(
            (x, y) -> {
              DoubleSummaryStatistics range =
                  IntStream.range(0, SLICES)
                      .mapToDouble(z -> Pixels.at(series, x, y, z))
                      .summaryStatistics();
              float value = Pixels.at(found, x, y);
              assertTrue(value >= range.getMin() && value <= range.getMax());
            });
    Img<FloatType> crop =
        api.withSelection(Intervals.createMinSize(3, 5, 110, 110))
            .focus(series, FocusOptions.image());
    assertEquals(Pixels.at(found, 60, 60), Pixels.at(crop, 57, 55), 1e-3);
  }

  /** Two channels, the second a multiple of the first, and two frames that run opposite ways. */
  private static Hyperstack hyperstack() {
    Hyperstack series = CommandResult.stack(series(2));
    Axes axes = new Axes(SIDE, SIDE, 2, SLICES, 2);
    AxisScale z = new AxisScale(0.5, 1, "um");
    return Hyperstack.reading(
        series.layout.withAxes(axes).withCalibration(new StackCalibration(z, z, z, z, false)),
        i ->
            series
                .plane(axes.frame(i) == 0 ? axes.slice(i) : SLICES - 1 - axes.slice(i))
                .rescaled(0, 1 + 3 * axes.channel(i)));
  }

  @Test
  void eachFrameIsFusedByItselfAndInStripsToTheSameBits() {
    CommandResult result = CommandResult.of("focus", hyperstack());
    assertArrayEquals(new long[] {SIDE, SIDE, 2, 1, 2}, result.layout().axes().dimensions());
    assertArrayEquals(result.plane(0), result.plane(2), 0.01f);
    assertArrayEquals(
        result.numbers(),
        CommandResult.of("focus", hyperstack(), Job.unwatched(3).withScratchBytes(300_000))
            .numbers());
  }

  @Test
  void heightsAreTheSourcesWhicheverSlicesAreChosen() {
    int middle = 80 * SIDE + 60;
    CommandResult slices = CommandResult.of("focus output=slice slices=3:7", hyperstack());
    assertEquals(1, slices.layout().axes().channels);
    assertEquals(1 + surface(80), slices.plane(0)[middle], 0.15);
    CommandResult heights = CommandResult.of("focus output=height", hyperstack());
    assertEquals(0.5 * (surface(80) - 1), heights.plane(0)[middle], 0.1);
    assertEquals(0.5 * (SLICES - 2 - surface(80)), heights.plane(1)[middle], 0.1);
    assertEquals("height (um)", heights.layout().label(0));
    assertSays(
        CommandResult.of("focus output=height", CommandResult.stack(series(2))).outcome().report(),
        "not known");
  }

  @Test
  void channelsShareTheirWeightsSoThatAFlatOneTakesTheSharpSlicesValue() {
    Hyperstack series = CommandResult.stack(series(0));
    Hyperstack two =
        Hyperstack.reading(
            series.layout.withAxes(new Axes(SIDE, SIDE, 2, SLICES, 1)),
            i ->
                i % 2 == 0
                    ? series.plane(i / 2)
                    : Drawings.patch(Drawings.draw(SIDE, SIDE, (x, y) -> i / 2)));
    assertEquals(surface(80), CommandResult.of("focus", two).plane(1)[80 * SIDE + 60], 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN})
  void thePaddingOfRegisteredSlicesIsNoSharpEdge(double padding) {
    Img<FloatType> series = series(2);
    Img<FloatType> whole = api.focus(series, FocusOptions.image());
    Box.ofSize(20, SIDE).forEach((x, y) -> series.getAt(x, y, 6).setReal(padding));
    IntStream.range(0, SLICES).forEach(z -> series.getAt(90, 9, z).set(Float.NaN));
    Img<FloatType> found = api.focus(series, FocusOptions.image());
    Box.ofSize(40, 60)
        .forEach((x, y) -> assertEquals(Pixels.at(whole, x, y), Pixels.at(found, x, y), 0.5));
    assertEquals(1, Pixels.stream(found).filter(Double::isNaN).count());
    assertEquals(Float.NaN, Pixels.at(api.focus(series, FocusOptions.slice()), 90, 9));
  }

  @Test
  void anyGainOnlyScalesTheResultAndFlatSlicesAreAveraged() {
    Img<FloatType> series = series(2);
    float[] plain = Pixels.of(api.focus(series, FocusOptions.image()));
    for (double gain : new double[] {0x1p80, 0x1p-80}) {
      Img<FloatType> scaled = series.copy();
      scaled.forEach(pixel -> pixel.mul(gain));
      Img<FloatType> found = api.focus(scaled, FocusOptions.image());
      found.forEach(pixel -> pixel.mul(1 / gain));
      assertArrayEquals(plain, Pixels.of(found), 1e-3f);
    }
    Img<FloatType> flat = Drawings.volume(1, 3, 0, (x, y, z) -> 5);
    assertEquals(2, Pixels.at(api.focus(flat, FocusOptions.slice()), 0, 0), 1e-5);
  }

  @Test
  void oneSliceIsRefused() {
    assertRefused(() -> api.focus(Drawings.noise(9, 9, 1), FocusOptions.image()), "2 slices");
    assertRefused(() -> CommandResult.of("focus slices=2", hyperstack()), "2 slices");
  }
}
