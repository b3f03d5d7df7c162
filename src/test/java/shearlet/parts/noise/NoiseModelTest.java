package shearlet.parts.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The estimate against the noise that a simulated camera really added. */
class NoiseModelTest {
  private static final int SIDE = 256;
  private static final Box FIELD = Box.ofSize(SIDE, SIDE);

  /** Weak correlation goes unseen under crowded spots, and blurred single photons are overrated. */
  private static final double WORST_FACTOR = 2.5;

  private static final double USUAL_FACTOR = 1.25;

  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** In photons a pixel. */
  private static Patch spots(Random random, int count, double width, double height, double ground) {
    Patch photons = new Patch(FIELD);
    photons.fill(FIELD, (float) ground);
    for (int i = 0; i < count; i++) {
      double atX = SIDE * random.nextDouble();
      double atY = SIDE * random.nextDouble();
      double peak = height * (0.3 + 0.7 * random.nextDouble());
      new Box((int) atX, (int) atY, 1, 1)
          .grow((int) (5 * width) + 1)
          .intersect(FIELD)
          .forEach(
              (x, y) -> {
                double distance = Math.hypot(x - atX, y - atY) / width;
                photons.set(
                    x, y, photons.get(x, y) + (float) (peak * Math.exp(-distance * distance / 2)));
              });
    }
    return photons;
  }

  private static Patch counted(Patch photons, Random random) {
    Patch counts = new Patch(FIELD);
    FIELD.forEach((x, y) -> counts.set(x, y, (float) Drawings.poisson(photons.get(x, y), random)));
    return counts;
  }

  /** Each pixel gives that share to each neighbour along either axis. */
  private static Patch recorded(Patch photons, Box crop, double spill, double gain, double offset) {
    double[] taps = {spill, 1 - 2 * spill, spill};
    Patch values = new Patch(Box.ofSize(crop.width, crop.height));
    crop.forEach(
        (x, y) -> {
          double sum = 0;
          for (int k = 0; k < 9; k++) {
            sum += taps[k % 3] * taps[k / 3] * photons.get(x + k % 3 - 1, y + k / 3 - 1);
          }
          values.set(x - crop.x, y - crop.y, (float) (offset + gain * sum));
        });
    return values;
  }

  private static NoiseModel measure(Plane image) {
    Blocks blocks = new Blocks();
    blocks.add(image, Job.unwatched(1));
    return NoiseModel.of(blocks, null);
  }

  private static double distance(Patch one, Patch other) {
    double[] sum = {0};
    one.bounds().forEach((x, y) -> sum[0] += Math.pow(one.get(x, y) - other.get(x, y), 2));
    return Math.sqrt(sum[0] / one.bounds().area());
  }

  @Test
  void theEstimateIsWithinAFactorOfTheTruthOrSaysThatItIsAGuess() {
    List<String> wrong = new ArrayList<>();
    int needlessDoubts = 0;
    int trials = 80;
    int close = 0;
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(7919L * seed);
      int count = (int) between(random, 10, 2000);
      double ground = between(random, 0.003, 300);
      double height = ground * between(random, 0.5, 30);
      double width = between(random, 1, 4);
      Patch photons = spots(random, count, width, height, ground);
      int side = 96 + random.nextInt(SIDE - 98);
      Box crop = new Box(1 + random.nextInt(SIDE - side - 1), 1, side, side);
      double spill = random.nextBoolean() ? 0 : 0.25 * random.nextDouble();
      double gain = between(random, 0.01, 100);
      double offset = random.nextBoolean() ? 0 : 1000 * gain * random.nextDouble();
      Patch image = recorded(counted(photons, random), crop, spill, gain, offset);
      NoiseModel noise = measure(image);
      double ratio =
          noise.deviation() / distance(image, recorded(photons, crop, spill, gain, offset));
      double factor = Math.max(ratio, 1 / ratio);
      needlessDoubts += noise.doubtful && factor < USUAL_FACTOR ? 1 : 0;
      close += factor < USUAL_FACTOR ? 1 : 0;
      if (!noise.doubtful && !(factor < WORST_FACTOR)) {
        wrong.add("seed " + seed + ": " + ratio);
      }
    }
    assertEquals(List.of(), wrong);
    assertBelow(0.03 * trials, needlessDoubts);
    assertAbove(0.8 * trials, close);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 750, 8000})
  void underCrowdedSpotsTheVarianceIsThatOfThePhotons(double height) {
    Random random = new Random(1);
    NoiseModel noise = measure(counted(spots(random, 700, 1.3, height, 100), random));
    assertFalse(noise.doubtful);
    for (double brightness : new double[] {100, 100 + height / 10, 100 + height / 5}) {
      assertEquals(1, noise.variance(brightness) / brightness, 0.3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.02, 0.2})
  void singlePhotonsAreNoise(double rate) {
    Random random = new Random(2);
    NoiseModel noise =
        measure(
            recorded(counted(spots(random, 0, 1, 0, rate), random), FIELD.grow(-1), 0, 30, 100));
    assertEquals(1, noise.deviation() / (30 * Math.sqrt(rate)), 0.15);
    assertEquals(30, noise.quantum(), 8);
  }

  /** Between white noise and a texture that fills the image lies every mixture of the two. */
  @Test
  void theEstimateFollowsASlowChangeWithoutAJumpAndDoubtsTheTexture() {
    Img<FloatType> texture = Drawings.grain(SIDE, 0.8, 1);
    Img<FloatType> patches = Drawings.grain(SIDE, 6, 2);
    Img<FloatType> white = Drawings.noise(SIDE, SIDE, 3);
    DoubleFunction<NoiseModel> with =
        amount ->
            measure(
                Drawings.patch(
                    Drawings.draw(
                        SIDE,
                        SIDE,
                        (x, y) ->
                            Pixels.at(white, (int) x, (int) y)
                                + amount
                                    * Pixels.at(texture, (int) x, (int) y)
                                    * Math.exp(Pixels.at(patches, (int) x, (int) y)))));
    assertFalse(with.apply(1).doubtful);
    assertTrue(with.apply(40).doubtful);
    // Bisection closes in on the steepest change, where a switch would stay as large as it is.
    double[] ends = {1, 40};
    double[] levels = {with.apply(1).deviation(), with.apply(40).deviation()};
    assertAbove(5, levels[1] / levels[0]);
    for (int round = 0; round < 12; round++) {
      double middle = Math.sqrt(ends[0] * ends[1]);
      double level = with.apply(middle).deviation();
      int moved =
          Math.abs(Math.log(level / levels[0])) > Math.abs(Math.log(level / levels[1])) ? 1 : 0;
      ends[moved] = middle;
      levels[moved] = level;
    }
    assertEquals(1, levels[1] / levels[0], 0.1);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.5f, 0.75f, 0.9f})
  void croppingOrTurningAJpegKeepsTheEstimate(float quality) {
    Patch image =
        Drawings.patch(
            Drawings.jpeg(
                Drawings.noisy(
                    Drawings.draw(SIDE, SIDE, (x, y) -> 60 + 100 * Drawings.discs(x, y, 50, 15)),
                    8,
                    1),
                quality));
    double whole = measure(image).deviation();
    for (int cut = 1; cut < 8; cut++) {
      Plane crop = image.crop(new Box(cut, cut / 2, SIDE - cut, SIDE - cut / 2));
      assertEquals(1, measure(cut % 2 == 0 ? crop : crop.transposed()).deviation() / whole, 0.15);
    }
  }

  @Test
  void spotsWithoutNoiseGiveNextToNoneAndDoubt() {
    NoiseModel noise = measure(spots(new Random(3), 700, 1.3, 1000, 100));
    assertBelow(1, noise.deviation());
    assertTrue(noise.doubtful);
  }
}
