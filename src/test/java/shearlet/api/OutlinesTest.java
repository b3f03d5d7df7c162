package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Trial.assertPasses;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  /** The values of 128 x 128 pixels at some distances from a circle around their middle. */
  private static DoubleSummaryStatistics nearCircle(
      float[] values, double radius, DoublePredicate distances) {
    return IntStream.range(0, values.length)
        .filter(i -> distances.test(Math.abs(Math.hypot(i % 128 - 64, i / 128 - 64) - radius)))
        .mapToDouble(i -> values[i])
        .summaryStatistics();
  }

  private boolean isOnlyACircle(Img<FloatType> image, double radius) {
    double centre = image.dimension(0) / 2.0;
    long[] marks =
        nearAndFar(api.edges(image).mask(), (x, y) -> Math.hypot(x - centre, y - centre) - radius);
    return Math.abs(marks[0] - 4 * Math.sqrt(2) * radius) <= 8 && marks[1] == 0;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theProbabilityIsHighOnAnOutlineAndLowAwayFromIt(int sign) {
    assertPasses(
        9,
        10,
        trial -> {
          double radius = trial.between(25, 35);
          Img<FloatType> disc = Drawings.map(Drawings.disc(128, radius), value -> sign * value);
          float[] values =
              Pixels.of(api.edges(Drawings.noisy(disc, 8, trial.seed())).probability());
          DoubleSummaryStatistics on = nearCircle(values, radius, distance -> distance < 0.3);
          DoubleSummaryStatistics away = nearCircle(values, radius, distance -> distance > 4);
          assertBelow(1, on.getMax());
          assertEquals(0, away.getMin());
          return on.getMin() > 0.6 && away.getAverage() < 0.005 && away.getMax() < 0.3;
        });
  }

  @Test
  void onlyEdgesHaveAProbability() {
    assertThrows(
        UnsupportedOperationException.class, () -> api.ridges(Drawings.disc(40, 9)).probability());
  }

  @Test
  void compressionIsNotTraced() {
    assertPasses(
        29,
        30,
        trial -> {
          float quality = (float) trial.between(0.3, 0.9);
          Img<FloatType> glass =
              Drawings.noisy(
                  Drawings.draw(200, 200, (x, y) -> 200 + x / 40),
                  trial.between(1, 6),
                  trial.seed());
          Img<FloatType> disc = Drawings.noisy(Drawings.disc(160, 40), 5, trial.seed());
          return Pixels.count(api.edges(Drawings.jpeg(glass, quality)).mask()) == 0
              && isOnlyACircle(Drawings.jpeg(disc, quality), 40);
        });
  }

  @Test
  void blurredNoiseIsNotTracedAndADiscInItIs() {
    assertPasses(
        19,
        20,
        trial -> {
          Img<FloatType> grain = Drawings.grain(240, trial.between(0.8, 3), trial.seed());
          return Pixels.count(api.edges(grain).mask()) == 0
              && Math.abs(marksOfADiscIn(grain)[0] - 4 * Math.sqrt(2) * 30) <= 8;
        });
  }

  @Test
  void besideThatDiscTheNoiseIsNotTracedEither() {
    assertPasses(
        19,
        20,
        trial -> marksOfADiscIn(Drawings.grain(240, trial.between(0.8, 3), trial.seed()))[1] == 0);
  }

  private long[] marksOfADiscIn(Img<FloatType> grain) {
    Img<FloatType> disc =
        Drawings.draw(
            240,
            240,
            (x, y) ->
                Pixels.at(grain, (int) x, (int) y) + 12 * Drawings.blob(x - 120, y - 120, 30));
    return nearAndFar(api.edges(disc).mask(), (x, y) -> Math.hypot(x - 120, y - 120) - 30);
  }

  @Test
  void aLargeNucleusIsOutlinedBesideOnesThatAreSixTimesAsBright() {
    assertPasses(
        17,
        20,
        trial -> {
          double radius = trial.between(22, 32);
          Random random = new Random(trial.seed());
          Img<FloatType> means =
              Drawings.draw(
                  240,
                  160,
                  (x, y) -> 2 + (x < 80 && y < 80 ? 25 : 150) * Drawings.discs(x, y, 80, radius));
          Img<FloatType> counts =
              Drawings.map(means, mean -> mean + Math.sqrt(mean) * random.nextGaussian());
          long[] marks =
              nearAndFar(api.edges(counts).mask(), (x, y) -> Math.hypot(x - 40, y - 40) - radius);
          return marks[0] > 0.9 * 4 * Math.sqrt(2) * radius;
        });
  }

  @Test
  void theStepsOfARoundedRampAreNoEdges() {
    assertPasses(
        18,
        20,
        trial -> {
          double run = Math.exp(trial.between(1, 4));
          double slant = trial.between(0, 1);
          return 0
              == Pixels.count(
                  api.edges(
                          Drawings.draw(240, 200, (x, y) -> Math.rint(100 + (x + slant * y) / run)))
                      .mask());
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 255})
  void aBinarySquareIsOutlinedIntoItsCorners(double height) {
    assertPasses(
        9,
        10,
        trial -> {
          int half = trial.from(20, 55);
          DoubleBinaryOperator distance =
              (x, y) -> Math.max(Math.abs(x - 79.5), Math.abs(y - 79.5)) - half;
          CurveMap map =
              api.edges(
                  Drawings.draw(160, 160, (x, y) -> distance.applyAsDouble(x, y) < 0 ? height : 0));
          assertEquals(0.85 * height, map.curves().get(0).strength(), 0.15 * height);
          long[] marks = nearAndFar(map.mask(), distance);
          // The crest may cut a corner by a pixel.
          return Math.abs(marks[0] - 8 * half) <= 12
              && marks[1] <= 4
              && Pixels.nearAndFar(map.mask(), 2.6, distance)[1] == 0;
        });
  }

  @Test
  void touchingCellsGetTheLineBetweenThem() {
    assertPasses(
        19,
        20,
        trial -> {
          double seam = trial.between(0.3, 0.5);
          Img<FloatType> pair =
              trial.field(
                  128,
                  96,
                  (x, y) ->
                      Drawings.blob(Math.abs(x - 64) - 13, y - 48, 16)
                          * (1 - seam * Drawings.line(x - 64, 3)));
          Img<UnsignedByteType> mask = api.edges(pair).mask();
          return LongStream.rangeClosed(42, 53)
              .allMatch(
                  y ->
                      1
                          == Pixels.count(
                              Views.interval(mask, new long[] {61, y}, new long[] {67, y})));
        });
  }

  @Test
  void sensitivityMovesTheThreshold() {
    assertPasses(
        9,
        10,
        trial -> {
          Img<FloatType> fading =
              trial.field(
                  400,
                  160,
                  (x, y) -> 0.24 * Math.pow(0.7, (int) x / 40) * Drawings.discs(x, y, 40, 10));
          long[] marked =
              DoubleStream.of(0, 50, 100)
                  .mapToLong(
                      level -> Pixels.count(api.edges(fading, AUTO.withSensitivity(level)).mask()))
                  .toArray();
          return marked[1] > 1.1 * marked[0] && marked[2] > 1.1 * marked[1];
        });
  }

  @Test
  void aLargeScaleIgnoresFineDetailAndKeepsTheOutline() {
    assertPasses(
        8,
        10,
        trial -> {
          double radius = trial.between(50, 62);
          Img<FloatType> dotted =
              trial.field(
                  200,
                  200,
                  (x, y) ->
                      Drawings.blob(x - 100, y - 100, radius)
                          + (x < 30 ? Drawings.blob(x - 15, y % 20 - 10, 3) : 0));
          double closed =
              api.edges(dotted, AUTO.withSize(8)).curves().stream()
                  .filter(Curve::isClosed)
                  .mapToDouble(Curve::length)
                  .sum();
          // Some fits miss a few of the ten dots even without a scale.
          return api.edges(dotted).curves().size() >= 9
              && Math.abs(closed - 2 * Math.PI * radius) < 12;
        });
  }

  @Test
  void longAtomsCarryAFaintStraightEdgeOverItsGaps() {
    Img<FloatType> step = Drawings.draw(400, 100, (x, y) -> 10 * Drawings.step(y - 50));
    ToDoubleFunction<CurveOptions> marked =
        options ->
            LongStream.range(0, 5)
                .mapToObj(seed -> api.edges(Drawings.noisy(step, 10, seed), options).mask())
                .mapToLong(mask -> nearAndFar(mask, (x, y) -> y - 50)[0])
                .sum();
    assertAbove(1.05 * marked.applyAsDouble(AUTO), marked.applyAsDouble(AUTO.withElongation(4)));
  }
}
