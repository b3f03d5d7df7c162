package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Stripes that were put in come out, and nothing else does. */
class StripesTest {
  private static final int SIDE = 256;
  private static final double[] PATTERN = new Random(5).doubles(2 * SIDE, -1, 1).toArray();
  private static final Img<FloatType> CELLS =
      Drawings.noisy(
          Drawings.draw(
              SIDE,
              SIDE,
              (x, y) ->
                  100
                      + 200
                          * Drawings.blob(
                              (x + 23 * Math.floor(y / 64)) % 64 - 32, y % 64 - 32, 14)),
          4,
          1);

  private static final StripeOptions AUTO = StripeOptions.automatic();

  private final Map<String, Double> figures = new HashMap<>();
  private final Shearlets api =
      Shearlets.create().withFigures((name, plane, value) -> figures.put(name, value));

  private static double stripe(double x, double y, double degrees) {
    double at = (Drawings.across(x, y, SIDE / 2.0, degrees) + SIDE) / 2;
    double weight = (1 - Math.cos(Math.PI * (at % 1))) / 2;
    return (1 - weight) * PATTERN[(int) at] + weight * PATTERN[(int) at + 1];
  }

  private interface Change {
    double at(double x, double y, double value);
  }

  /** The cells, with each pixel changed by a function of its place and its value. */
  private static Img<FloatType> cells(Change change) {
    return Drawings.draw(SIDE, SIDE, (x, y) -> change.at(x, y, Pixels.at(CELLS, (int) x, (int) y)));
  }

  private static double errorLeft(
      Img<FloatType> clean, Img<FloatType> striped, Img<FloatType> result) {
    return Pixels.distance(clean, result) / Pixels.distance(clean, striped);
  }

  private double errorLeft(Img<FloatType> striped) {
    return errorLeft(CELLS, striped, api.destripe(striped));
  }

  /** Shadows that run to the right from their absorbers, which lie from x = 90 on. */
  private static Img<FloatType> shadowed(double fanDegrees) {
    Random random = new Random(3);
    double[][] absorbers =
        Stream.generate(() -> random.doubles(3).toArray()).limit(20).toArray(double[][]::new);
    return cells(
        (x, y, value) -> {
          double light = value;
          for (double[] at : absorbers) {
            double way = x - 90 - 80 * at[0];
            double slope = Math.tan(Math.toRadians(fanDegrees * (2 * at[1] - 1)));
            light *=
                1
                    - 0.4
                        * Drawings.step(way)
                        * Drawings.line(y - SIDE * at[1] - way * slope, 2 + 4 * at[2]);
          }
          return light;
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 0, 83, 37, -52})
  void stripesAtAnyAngleGoAndTheMeanStays(double degrees) {
    Img<FloatType> striped = cells((x, y, value) -> value + 20 * stripe(x, y, degrees));
    Img<FloatType> cleaned = api.destripe(striped);
    assertBelow(0.32, errorLeft(CELLS, striped, cleaned));
    assertBelow(0.2, Drawings.between(degrees, figures.get("angle")));
    assertEquals(
        Pixels.stream(striped).average().orElseThrow(),
        Pixels.stream(cleaned).average().orElseThrow(),
        0.1);
  }

  @Test
  void theFiguresOfACamerasPatternGiveTheSameResultAsOptions() {
    Img<FloatType> striped = cells((x, y, value) -> value + 20 * stripe(x, y, 90));
    float[] found = Pixels.of(api.destripe(striped));
    StripeOptions told =
        AUTO.withAngle(figures.get("angle"))
            .withLength(figures.get("length"))
            .withWidth(figures.get("width"))
            .multiplying(figures.get("multiply") == 1);
    assertArrayEquals(found, Pixels.of(api.destripe(striped, told).image()));
  }

  @Test
  void gainsGoFromBrightAndDarkPartsAlike() {
    assertBelow(0.32, errorLeft(cells((x, y, value) -> value * (1 + 0.2 * stripe(x, y, 0)))));
    assertEquals(1, figures.get("multiply"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5, 4})
  void shadowsThatStartInsideGoAndNothingIsDrawnBeforeThem(double fanDegrees) {
    Img<FloatType> striped = shadowed(fanDegrees);
    Img<FloatType> cleaned = api.destripe(striped);
    assertBelow(0.38, errorLeft(CELLS, striped, cleaned));
    Img<FloatType> drawn =
        Drawings.draw(
            75,
            SIDE,
            (x, y) ->
                Pixels.at(cleaned, (int) x, (int) y) / Pixels.at(CELLS, (int) x, (int) y) - 1);
    assertBelow(0.1, Pixels.stream(drawn).map(Math::abs).max().orElseThrow());
  }

  @Test
  void oddAndEvenRowsBecomeAlike() {
    assertBelow(0.18, errorLeft(cells((x, y, value) -> value * (y % 2 == 0 ? 1.1 : 0.9))));
  }

  @Test
  void oneBadRowOrColumnIsMendedAndTheRestStays() {
    for (Img<FloatType> striped :
        List.of(
            cells((x, y, value) -> y == 100 ? 0.6 * value : value),
            cells((x, y, value) -> x == 77 ? value + 30 : value))) {
      Img<FloatType> cleaned = api.destripe(striped);
      assertBelow(0.05, errorLeft(CELLS, striped, cleaned));
      assertEquals(Pixels.at(CELLS, 200, 200), Pixels.at(cleaned, 200, 200), 0.01);
    }
  }

  @Test
  void darkSeamsGoAlongBothAxes() {
    DoubleUnaryOperator seam = at -> 1 - 0.3 * Drawings.line(at % 85 - 42, 4);
    assertBelow(
        0.08,
        errorLeft(cells((x, y, value) -> value * seam.applyAsDouble(x) * seam.applyAsDouble(y))));
  }

  @Test
  void theStepBetweenTilesIsBlended() {
    Img<FloatType> cleaned = api.destripe(cells((x, y, value) -> x < 128 ? value : 1.2 * value));
    double step =
        IntStream.range(0, SIDE)
            .mapToDouble(
                y ->
                    Pixels.at(cleaned, 128, y) / Pixels.at(CELLS, 128, y)
                        - Pixels.at(cleaned, 127, y) / Pixels.at(CELLS, 127, y))
            .average()
            .orElseThrow();
    assertEquals(0, step, 0.03);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3})
  void aStraightEdgeWithTheBlurOfALensIsNoSeam(double blur) {
    Img<FloatType> edge =
        Drawings.noisy(
            Drawings.draw(
                SIDE, SIDE, (x, y) -> 100 + 80 * Drawings.step((x - 120.3) / (1.5 * blur))),
            4,
            1);
    assertArrayEquals(Pixels.of(edge), Pixels.of(api.destripe(edge)));
  }

  @Test
  void shortStreaksOfAScanFade() {
    Img<FloatType> striped = cells((x, y, value) -> value);
    Random random = new Random(4);
    for (int streak = 0; streak < 120; streak++) {
      int y = random.nextInt(SIDE);
      int from = random.nextInt(SIDE - 60);
      float height = random.nextBoolean() ? 30 : -30;
      for (int x = from + 30 + random.nextInt(30); x > from; x--) {
        striped.getAt(x, y).add(new FloatType(height));
      }
    }
    assertBelow(0.55, errorLeft(striped));
  }

  @Test
  void slantedStripesInACornerOfALargeImageAreFound() {
    Img<FloatType> clean = Drawings.noisy(Drawings.draw(4 * SIDE, 4 * SIDE, (x, y) -> 100), 4, 1);
    Img<FloatType> striped =
        Drawings.draw(
            4 * SIDE,
            4 * SIDE,
            (x, y) ->
                Pixels.at(clean, (int) x, (int) y)
                    + (Drawings.across(x, y, SIDE / 2.0, 60) < 100 ? 20 * stripe(x, y, 60) : 0));
    assertBelow(0.2, errorLeft(clean, striped, api.destripe(striped)));
  }

  @Test
  void anAngleAloneMakesItActOnLinesThatItWouldKeep() {
    Img<FloatType> striped = cells((x, y, value) -> value + 40 * Drawings.line(x % 19 - 9, 3));
    assertArrayEquals(Pixels.of(striped), Pixels.of(api.destripe(striped)));
    assertBelow(0.05, errorLeft(CELLS, striped, api.destripe(striped, AUTO.withAngle(90)).image()));
  }

  @Test
  void aLowStrengthRemovesAShareAndAHighOneFindsFainterStripes() {
    Img<FloatType> striped = cells((x, y, value) -> value + 20 * stripe(x, y, 90));
    assertArrayEquals(
        Pixels.of(striped), Pixels.of(api.destripe(striped, AUTO.withStrength(0)).image()));
    Pixels.assertClose(
        Drawings.map(api.destripe(striped, AUTO).residual(), value -> value / 2),
        api.destripe(striped, AUTO.withStrength(0.5)).residual(),
        0.001);
    Img<FloatType> blank = Drawings.noise(SIDE, SIDE, 1);
    Img<FloatType> faint =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> Pixels.at(blank, (int) x, (int) y) + 0.16 * stripe(x, y, 90));
    assertArrayEquals(Pixels.of(faint), Pixels.of(api.destripe(faint)));
    assertBelow(0.9, errorLeft(blank, faint, api.destripe(faint, AUTO.withStrength(2)).image()));
    assertRefused(() -> api.destripe(faint, AUTO.withStrength(3)), "strength");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20, 32, 50})
  void theRowsOfAnArrayAreNoStripes(int pitch) {
    Img<FloatType> array =
        Drawings.noisy(
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) ->
                    50
                        + 100
                            * Drawings.blob(
                                x % pitch - pitch / 2.0, y % pitch - pitch / 2.0, 0.3 * pitch)),
            3,
            1);
    assertArrayEquals(Pixels.of(array), Pixels.of(api.destripe(array)));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 40", "40, 1", "3, 5", "700, 9", "9, 700"})
  void anyShapeOfImageGivesFiniteValues(int width, int height) {
    for (double degrees : new double[] {Double.NaN, 0, 90, 30}) {
      for (Img<FloatType> image :
          List.of(Drawings.noise(width, height, 1), Drawings.draw(width, height, (x, y) -> 7))) {
        assertBelow(
            10,
            Pixels.stream(api.destripe(image, AUTO.withAngle(degrees)).image())
                .map(Math::abs)
                .max()
                .orElseThrow());
      }
    }
  }

  @Test
  void anImageWithoutStripesComesBackUnchanged() {
    assertArrayEquals(Pixels.of(CELLS), Pixels.of(api.destripe(CELLS)));
    assertSays(
        CommandResult.of("destripe", CommandResult.stack(CELLS)).outcome().report(),
        "No stripes",
        "Angle",
        "Strength");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void alignedFibresAreNoStripes(double spreadDegrees) {
    Random random = new Random(2);
    double[][] fibres =
        IntStream.range(0, 50)
            .mapToObj(
                i ->
                    new double[] {
                      SIDE * random.nextDouble(),
                      SIDE * random.nextDouble(),
                      40 * Math.toRadians(spreadDegrees) * random.nextGaussian()
                    })
            .toArray(double[][]::new);
    Img<FloatType> image =
        Drawings.noisy(
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) ->
                    100
                        + 80
                            * Arrays.stream(fibres)
                                .mapToDouble(
                                    at ->
                                        Drawings.segment(
                                            x,
                                            y,
                                            at[0] - at[2],
                                            at[1] - 40,
                                            at[0] + at[2],
                                            at[1] + 40))
                                .sum()),
            4,
            1);
    assertArrayEquals(Pixels.of(image), Pixels.of(api.destripe(image)));
  }
}
