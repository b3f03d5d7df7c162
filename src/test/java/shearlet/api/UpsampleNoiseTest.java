package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Box;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** A direction is chosen only where the image shows one. */
class UpsampleNoiseTest {
  private static final int SIDE = 96;

  private final Shearlets shearlets = Shearlets.create();

  /** How far the result of a + b - ground is from that sum of results, beside the noise's own. */
  private double nonlinear(
      LongFunction<Img<FloatType>> noisy, Img<FloatType> ground, UpsampleOptions options) {
    Img<FloatType> one = noisy.apply(1);
    Img<FloatType> other = noisy.apply(2);
    Img<FloatType> both = one.copy();
    LoopBuilder.setImages(both, other, ground)
        .forEachPixel((sum, term, base) -> sum.set(sum.get() + term.get() - base.get()));
    float[][] results =
        Stream.of(one, other, both, ground)
            .map(image -> Pixels.of(shearlets.upsample(image, options)))
            .toArray(float[][]::new);
    double error = 0;
    double noise = 0;
    for (int i = 0; i < results[0].length; i++) {
      error += Math.pow(results[0][i] + results[1][i] - results[3][i] - results[2][i], 2);
      noise += Math.pow(results[2][i] - results[3][i], 2);
    }
    return Math.sqrt(error / noise);
  }

  @Test
  void noiseIsEnlargedLinearlyUnlessItIsSaidToBeNone() {
    Img<FloatType> zero = Drawings.draw(SIDE, SIDE, (x, y) -> 0);
    UpsampleOptions options = UpsampleOptions.by(4);
    LongFunction<Img<FloatType>> white = seed -> Drawings.noise(SIDE, SIDE, seed);
    assertBelow(0.06, nonlinear(white, zero, options));
    assertBelow(0.06, nonlinear(seed -> Drawings.grain(SIDE, 0.6, seed), zero, options));
    assertAbove(0.15, nonlinear(white, zero, options.withNoise(0)));
  }

  @Test
  void soIsPhotonNoiseThatGrowsWithTheBrightness() {
    Img<FloatType> ramp = Drawings.draw(2 * SIDE, SIDE, (x, y) -> 10 + x * x / 40);
    LongFunction<Img<FloatType>> counted =
        seed -> {
          Random random = new Random(seed);
          return Drawings.map(ramp, mean -> mean + Math.sqrt(mean) * random.nextGaussian());
        };
    assertBelow(0.08, nonlinear(counted, ramp, UpsampleOptions.by(2)));
  }

  @Test
  void soIsNoiseAcrossZ() {
    LongFunction<Img<FloatType>> noise =
        seed -> {
          Random random = new Random(seed);
          return Drawings.volume(48, 6, 0, (x, y, z) -> random.nextGaussian());
        };
    assertBelow(
        0.04,
        nonlinear(
            noise, Drawings.volume(48, 6, 0, (x, y, z) -> 0), UpsampleOptions.by(2).acrossZ()));
  }

  @Test
  void fibresKeepTheirDirectionWhenTheNoiseIsOverstated() {
    Img<FloatType> fibres = Drawings.grating(48, 45, 3);
    UpsampleOptions options = UpsampleOptions.by(2).withNoise(1000);
    assertEquals(45, Pixels.at(shearlets.upsamplingMap(fibres, options).get("Angle"), 24, 24));
  }

  @ParameterizedTest
  @ValueSource(doubles = {26.565, 45, 63.435, -63.435, -45, -26.565})
  void theMapShowsAnEdgesAngleAndLittleInTheNoiseBesideIt(double angle) {
    Img<FloatType> edge =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> 100 * Drawings.step(3 * Drawings.across(x, y, 48, angle)));
    Map<String, Img<FloatType>> map =
        shearlets.upsamplingMap(Drawings.noisy(edge, 0.5, 1), UpsampleOptions.by(2));
    assertEquals(angle, Pixels.at(map.get("Angle"), 48, 48), 0.01);
    assertAbove(0.9, Pixels.at(map.get("Confidence"), 48, 48));
    DoubleSummaryStatistics beside = new DoubleSummaryStatistics();
    Box.ofSize(SIDE, SIDE)
        .grow(-8)
        .forEach(
            (x, y) -> {
              if (Math.abs(Drawings.across(x, y, 48, angle)) > 12) {
                beside.accept(Pixels.at(map.get("Confidence"), x, y));
              }
            });
    assertBelow(0.02, beside.getAverage());
  }

  @Test
  void onFlatAreasAndAnUprightEdgeTheMapHasNoAngle() {
    Map<String, Img<FloatType>> map =
        shearlets.upsamplingMap(
            Drawings.draw(9, 7, (x, y) -> x < 4 ? 5 : 9), UpsampleOptions.by(3));
    assertArrayEquals(new long[] {9, 7}, map.get("Angle").dimensionsAsLongArray());
    assertTrue(Pixels.stream(map.get("Angle")).allMatch(Double::isNaN));
    assertEquals(0, Pixels.count(map.get("Confidence")));
  }

  @Test
  void acrossZTheMapShowsHowFarATubeMoves() {
    Img<FloatType> tube =
        Drawings.volume(
            64, 6, 0.01, (x, y, z) -> Drawings.line(Math.hypot(x - 20 - 4 * z, y - 36 + 2 * z), 4));
    Map<String, Img<FloatType>> map =
        shearlets.upsamplingMap(tube, UpsampleOptions.by(2).acrossZ());
    assertEquals(4, Pixels.at(map.get("Shift_X"), 30, 31, 2));
    assertEquals(-2, Pixels.at(map.get("Shift_Y"), 30, 31, 2));
    assertAbove(0.9, Pixels.at(map.get("Confidence"), 30, 31, 2));
    assertEquals(0, Pixels.at(map.get("Confidence"), 55, 58, 2));
  }

  @Test
  void theCommandGivesTheMapBesideAnUnchangedResultButNotOfLabels() {
    Img<FloatType> image = Drawings.noisy(Drawings.disc(40, 12), 2, 1);
    Hyperstack input = CommandResult.stack(image);
    CommandResult result = CommandResult.of("upsample map", input);
    assertArrayEquals(CommandResult.of("upsample", input).plane(0), result.plane(0));
    assertArrayEquals(
        Pixels.of(shearlets.upsamplingMap(image, UpsampleOptions.by(2)).get("Confidence")),
        Pixels.of(result.image("map").plane(1)));
    assertEquals(2, result.outcome().figures.median("noise"), 0.5);
    assertRefused(
        () -> shearlets.upsamplingMap(image, UpsampleOptions.by(2).ofLabels()), "intensities");
  }
}
