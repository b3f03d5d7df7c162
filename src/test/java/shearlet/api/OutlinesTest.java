package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/**
 * The probability of an outline and its crests, on drawings that no fitted scene resembles exactly.
 */
class OutlinesTest {
  private static final CurveOptions AUTO = CurveOptions.automatic();
  private final Shearlets api = Shearlets.create();

  /** How many marked pixels lie within, and how many beyond, 1.5 pixels of a distance's zeros. */
  private static long[] nearAndFar(Img<UnsignedByteType> mask, DoubleBinaryOperator distance) {
    return Pixels.nearAndFar(mask, 1.5, distance);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theProbabilityIsHighOnAnOutlineAndLowAwayFromIt(int sign) {
    Img<FloatType> likely =
        api.edges(Drawings.noisy(Drawings.map(Drawings.disc(128, 30), value -> sign * value), 8, 1))
            .probability();
    float[] values = Pixels.of(likely);
    DoubleSummaryStatistics on = new DoubleSummaryStatistics();
    DoubleSummaryStatistics away = new DoubleSummaryStatistics();
    for (int i = 0; i < values.length; i++) {
      double distance = Math.abs(Math.hypot(i % 128 - 64, i / 128 - 64) - 30);
      if (distance < 0.3 || distance > 4) {
        (distance < 0.3 ? on : away).accept(values[i]);
      }
    }
    assertAbove(0.6, on.getMin());
    assertBelow(1, on.getMax());
    assertEquals(0, away.getMin());
    assertBelow(0.005, away.getAverage());
    assertBelow(0.3, away.getMax());
  }

  @Test
  void onlyEdgesHaveAProbability() {
    assertThrows(
        UnsupportedOperationException.class, () -> api.ridges(Drawings.disc(40, 9)).probability());
  }

  @ParameterizedTest
  @ValueSource(floats = {0.3f, 0.6f, 0.9f})
  void compressionIsNotTraced(float quality) throws IOException {
    for (double noise : new double[] {1, 2, 6}) {
      Img<FloatType> glass =
          Drawings.noisy(Drawings.draw(200, 200, (x, y) -> 200 + x / 40), noise, 2);
      assertEquals(
          0, Pixels.count(api.edges(Drawings.jpeg(glass, quality)).mask()), "noise " + noise);
    }
    long[] marks =
        nearAndFar(
            api.edges(Drawings.jpeg(Drawings.noisy(Drawings.disc(160, 40), 5, 1), quality)).mask(),
            (x, y) -> Math.hypot(x - 80, y - 80) - 40);
    assertEquals(4 * Math.sqrt(2) * 40, marks[0], 8);
    assertEquals(0, marks[1]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.2, 1.5, 2, 3})
  void blurredNoiseIsNotTracedAndADiscInItIs(double width) {
    Img<FloatType> grain = Drawings.grain(240, width, 1);
    assertEquals(0, Pixels.count(api.edges(grain).mask()));
    Img<FloatType> disc =
        Drawings.draw(
            240,
            240,
            (x, y) ->
                Pixels.at(grain, (int) x, (int) y) + 12 * Drawings.blob(x - 120, y - 120, 30));
    long[] marks = nearAndFar(api.edges(disc).mask(), (x, y) -> Math.hypot(x - 120, y - 120) - 30);
    assertEquals(4 * Math.sqrt(2) * 30, marks[0], 8);
    assertEquals(0, marks[1]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 12, 50})
  void theStepsOfARoundedRampAreNoEdges(double run) {
    Img<FloatType> ramp = Drawings.draw(240, 200, (x, y) -> Math.rint(100 + (x + 0.3 * y) / run));
    assertEquals(0, Pixels.count(api.edges(ramp).mask()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 255})
  void aBinarySquareIsOutlinedIntoItsCorners(double height) {
    DoubleBinaryOperator distance = (x, y) -> Math.max(Math.abs(x - 79.5), Math.abs(y - 79.5)) - 50;
    CurveMap map =
        api.edges(Drawings.draw(160, 160, (x, y) -> distance.applyAsDouble(x, y) < 0 ? height : 0));
    long[] marks = nearAndFar(map.mask(), distance);
    assertEquals(400, marks[0], 12);
    assertEquals(0, marks[1]);
    assertEquals(0.85 * height, map.curves().get(0).strength(), 0.15 * height);
  }

  @Test
  void touchingCellsGetTheLineBetweenThem() {
    Img<FloatType> pair =
        Drawings.draw(
            128,
            96,
            (x, y) ->
                20
                    + 100
                        * Drawings.blob(Math.abs(x - 64) - 13, y - 48, 16)
                        * (1 - 0.35 * Drawings.line(x - 64, 3)));
    Img<UnsignedByteType> mask = api.edges(Drawings.noisy(pair, 2, 1)).mask();
    for (int y = 42; y <= 54; y++) {
      assertEquals(
          1,
          Pixels.count(Views.interval(mask, new long[] {61, y}, new long[] {67, y})),
          "row " + y);
    }
  }

  @Test
  void sensitivityMovesTheThreshold() {
    Img<FloatType> fading =
        Drawings.noisy(
            Drawings.draw(
                400,
                80,
                (x, y) ->
                    60 * Math.pow(0.7, (int) x / 40) * Drawings.blob(x % 40 - 20, y % 40 - 20, 10)),
            10,
            1);
    long[] marked =
        DoubleStream.of(0, 50, 100)
            .mapToLong(level -> Pixels.count(api.edges(fading, AUTO.withSensitivity(level)).mask()))
            .toArray();
    assertAbove(1.1 * marked[0], marked[1]);
    assertAbove(1.1 * marked[1], marked[2]);
  }

  @Test
  void aLargeScaleIgnoresFineDetailAndKeepsTheOutline() {
    Img<FloatType> dotted =
        Drawings.draw(
            200,
            200,
            (x, y) ->
                100 * Drawings.blob(x - 100, y - 100, 60)
                    + (x < 30 ? 100 * Drawings.blob(x - 15, y % 20 - 10, 3) : 0));
    Img<FloatType> noisy = Drawings.noisy(dotted, 3, 1);
    assertEquals(11, api.edges(noisy).curves().size());
    List<Curve> coarse = api.edges(noisy, AUTO.withSize(8)).curves();
    assertEquals(
        2 * Math.PI * 60,
        coarse.stream().filter(Curve::isClosed).mapToDouble(Curve::length).sum(),
        12);
  }

  @Test
  void longAtomsCarryAFaintStraightEdgeOverItsGaps() {
    Img<FloatType> step = Drawings.draw(400, 100, (x, y) -> 14 * Drawings.step(y - 50));
    ToDoubleFunction<CurveOptions> marked =
        options ->
            LongStream.range(0, 5)
                .mapToObj(seed -> api.edges(Drawings.noisy(step, 12, seed), options).mask())
                .mapToLong(mask -> nearAndFar(mask, (x, y) -> y - 50)[0])
                .sum();
    assertAbove(1.05 * marked.applyAsDouble(AUTO), marked.applyAsDouble(AUTO.withElongation(4)));
  }
}
