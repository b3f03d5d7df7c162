package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static shearlet.api.Counts.API;
import static shearlet.api.Counts.AUTO;
import static shearlet.api.Counts.count;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Drawings.discs;
import static shearlet.testing.Trial.assertPasses;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.testing.Trial;

/** Fields of cells that anyone could count by eye. A scene passes only with the exact count. */
class ObjectFieldsTest {
  private static double rod(double x, double y, double from, double to, double halfWidth) {
    return Drawings.blob(Math.max(0, Math.max(from - x, x - to)), y, halfWidth);
  }

  @Test
  void rodsStayWhole() {
    assertPasses(
        19,
        20,
        trial -> {
          double end = trial.between(11, 18);
          double halfWidth = trial.between(3.5, 6);
          return 20
              == count(
                  trial.field(
                      240, 150, (x, y) -> rod(x % 60, y % 30 - 15, end, 60 - end, halfWidth)),
                  AUTO);
        });
  }

  @Test
  void soDoWormsThatAreNarrowerAndDarkerInPlaces() {
    assertPasses(
        17,
        20,
        trial -> {
          double halfWidth = trial.between(4, 6);
          double period = trial.between(40, 60);
          double depth = trial.between(0.15, 0.25);
          DoubleBinaryOperator worms =
              (x, y) -> {
                double share = 1 - depth * Math.sin(2 * Math.PI * x / period + (int) y / 40);
                return share * rod(x, y % 40 - 20, 20, 160, halfWidth * share);
              };
          return 4 == count(trial.field(180, 160, worms), AUTO);
        });
  }

  @Test
  void nucleiWithABrightLaminaStayWhole() {
    assertPasses(
        19,
        20,
        trial -> {
          double radius = trial.between(18, 30);
          return 9
              == count(
                  trial.field(
                      240,
                      240,
                      (x, y) -> 2.5 * discs(x, y, 80, radius) - 2 * discs(x, y, 80, radius - 3)),
                  AUTO);
        });
  }

  @Test
  void rodsThatLieSideBySideAreParted() {
    assertPasses(18, 20, trial -> 7 == count(raft(trial, trial.between(10, 13)), AUTO));
  }

  /** The first look for a size, at every fourth pixel, cannot resolve their seams. */
  @Test
  void narrowerOnesArePartedOnceTheirSizeIsGiven() {
    assertPasses(18, 20, trial -> 7 == count(raft(trial, trial.between(8, 10)), AUTO.withSize(10)));
  }

  private static Img<FloatType> raft(Trial trial, double pitch) {
    double seam = trial.between(0.4, 0.6);
    double end = 62 + trial.between(3, 5) * pitch;
    return trial.field(
        170,
        150,
        (x, y) ->
            y < 30 || y > 30 + 7 * pitch
                ? 0
                : rod(x, (y - 30) % pitch - pitch / 2, 62, end, 0.51 * pitch)
                    * (1 - seam * Drawings.line(Math.IEEEremainder(y - 30, pitch), 3)));
  }

  @Test
  void largeNucleiWithTextureAndNucleoliStayWholeAndSmooth() {
    assertPasses(
        11,
        12,
        trial -> {
          Img<FloatType> grains = Drawings.noise(140, 140, trial.seed());
          double radius = trial.between(50, 70);
          Img<FloatType> nuclei =
              trial.field(
                  400,
                  400,
                  (x, y) ->
                      discs(x, y, 200, radius)
                          * (1 + 0.15 * Pixels.at(grains, (int) x / 3, (int) y / 3))
                          * (1 - 0.7 * discs(x + 20, y + 12, 200, 0.2 * radius)));
          List<FoundObject> found = API.objects(nuclei).objects();
          return found.size() == 4
              && found.stream()
                  .allMatch(
                      each ->
                          Math.abs(Math.sqrt(each.area() / Math.PI) - radius) < 2
                              && each.perimeter() < 1.03 * Math.sqrt(4 * Math.PI * each.area()));
        });
  }

  @Test
  void nucleiWithADarkFoldStayWhole() {
    assertPasses(
        18,
        20,
        trial -> {
          double radius = trial.between(18, 30);
          double angle = trial.between(0, 180);
          double depth = trial.between(0.5, 0.8);
          DoubleBinaryOperator fold =
              (x, y) -> Drawings.line(Drawings.across(x % 80, y % 80, 34, angle), 4);
          return 9
              == count(
                  trial.field(
                      240,
                      240,
                      (x, y) -> discs(x, y, 80, radius) * (1 - depth * fold.applyAsDouble(x, y))),
                  AUTO);
        });
  }

  @Test
  void aCellOfHalfTheSizeIsPartedFromTheOneThatItTouches() {
    assertPasses(
        18,
        20,
        trial -> {
          double radius = trial.between(16, 22);
          double apart = radius * trial.between(1.4, 1.5);
          return 8
              == count(
                  trial.field(
                      200,
                      140,
                      (x, y) ->
                          Math.max(
                              Drawings.blob(x % 100 - 36, y % 70 - 35, radius),
                              Drawings.blob(x % 100 - 36 - apart, y % 70 - 35, radius / 2))),
                  AUTO);
        });
  }

  @Test
  void aVeryBrightClumpHidesNoOtherObject() {
    assertPasses(
        18,
        20,
        trial -> {
          double height = trial.between(10, 50);
          double radius = trial.between(8, 14);
          double clump = trial.between(15, 35);
          Img<FloatType> field =
              trial.field(
                  400,
                  250,
                  (x, y) ->
                      x < 300 && y < 200
                          ? discs(x, y, 50, radius)
                          : height * Drawings.blob(x - 355, y - 190, clump));
          return 25 == count(field, AUTO);
        });
  }

  @Test
  void dimNucleiCountBetweenTheBrightOnesThatTheyTouch() {
    assertPasses(
        18,
        20,
        trial -> {
          double radius = trial.between(9, 13);
          double dim = trial.between(0.4, 0.6);
          Img<FloatType> chain =
              trial.field(
                  250,
                  64,
                  (x, y) ->
                      IntStream.range(0, 9)
                          .mapToDouble(
                              i ->
                                  (i % 2 == 0 ? 1 : dim)
                                      * Drawings.blob(x - 28 - 1.8 * radius * i, y - 30, radius))
                          .max()
                          .orElseThrow());
          return 9 == count(Drawings.noisy(chain, 8, trial.seed()), AUTO);
        });
  }

  @Test
  void everyWellOfALargeArrayCounts() {
    assertPasses(
        11,
        12,
        trial -> {
          // Pitches near a power of two vanish on a coarse level.
          int pitch = 64 * trial.from(1, 2) + 6 * trial.from(-2, 2);
          return 49
              == count(
                  trial.field(7 * pitch, 7 * pitch, (x, y) -> discs(x, y, pitch, 0.35 * pitch)),
                  AUTO);
        });
  }

  /** Some fits miss a cell, or count a speck in the image's corner, in a tenth of the fields. */
  @Test
  void twoSizesCountTogether() {
    assertPasses(
        17,
        20,
        trial -> {
          double large = trial.between(20, 30);
          double small = trial.between(8, 11);
          return 4 + 16
              == count(
                  trial.field(
                      320,
                      160,
                      (x, y) -> x < 160 ? discs(x, y, 80, large) : discs(x, y, 40, small)),
                  AUTO);
        });
  }

  @Test
  void theGrainsOfNucleiWithSoftOutlinesAreNoSpots() {
    assertPasses(
        11,
        12,
        trial -> {
          Img<FloatType> grains = Drawings.noise(101, 101, trial.seed());
          double radius = trial.between(35, 50);
          double softness = trial.between(2, 4);
          return 4
              == count(
                  trial.field(
                      300,
                      300,
                      (x, y) ->
                          (1 + 0.12 * Pixels.at(grains, (int) x / 3, (int) y / 3))
                              / (1
                                  + Math.exp(
                                      (Math.hypot(x % 150 - 75, y % 150 - 75) - radius)
                                          / softness))),
                  AUTO);
        });
  }

  @Test
  void blankGlassInAJpegHasNoObject() {
    assertPasses(
        47,
        50,
        trial -> {
          Img<FloatType> noise =
              Drawings.noisy(
                  Drawings.draw(200, 200, (x, y) -> 230), trial.between(1, 6), trial.seed());
          Img<FloatType> glass = Drawings.jpeg(noise, (float) trial.between(0.3, 0.9));
          return 0 == count(glass, AUTO) + count(glass, AUTO.dark());
        });
  }

  @Test
  void blurredNoiseHasNoObject() {
    assertPasses(
        18,
        20,
        trial -> 0 == count(Drawings.grain(160, trial.between(0.8, 3), trial.seed()), AUTO));
  }

  @Test
  void shiftingOrWideningAnImageLeavesItsObjectsTheSame() {
    assertPasses(
        7,
        8,
        trial -> {
          int shift = trial.from(0, 200);
          Img<FloatType> rods =
              trial.field(
                  trial.from(1020, 2100),
                  330 + shift,
                  (x, y) ->
                      y - shift < 20 || y - shift > 320
                          ? 0
                          : rod(x - shift, (y - shift - 20) % 50 - 24.5, 406, 794, 6));
          List<FoundObject> found = API.objects(rods).objects();
          return found.size() == 6
              && IntStream.range(0, 6)
                  .allMatch(
                      i ->
                          Math.abs(found.get(i).area() / (388 * 12 + Math.PI * 36) - 1) < 0.08
                              && Math.abs(found.get(i).centre()[0] - 599.5 - shift) < 1.5
                              && Math.abs(found.get(i).centre()[1] - 44 - 50 * i - shift) < 1);
        });
  }

  @Test
  void haematoxylinFindsNucleiAndNotEosinOfTheSameDarkness() {
    double[][] stains = {{0.65, 0.70, 0.29}, {0.07, 0.99, 0.11}};
    assertPasses(
        9,
        10,
        trial -> {
          double radius = trial.between(7, 12);
          Img<FloatType> section =
              Drawings.volume(
                  160,
                  3,
                  2,
                  (x, y, c) ->
                      240
                          * Math.exp(
                              -0.5 * stains[1][c]
                                  - 1.2 * discs(x, y, 40, radius) * stains[x < 80 ? 0 : 1][c]));
          ObjectMap nuclei = API.objects(section, AUTO.haematoxylin());
          assertArrayEquals(new long[] {160, 160}, nuclei.labels().dimensionsAsLongArray());
          return nuclei.objects().size() == 8
              && nuclei.objects().stream().allMatch(nucleus -> nucleus.centre()[0] < 80);
        });
    assertRefused(
        () -> API.objects(Drawings.disc(40, 9), AUTO.haematoxylin()), "red, green and blue");
  }

  @Test
  void lightThatFadesWithDepthMakesNoPhantoms() {
    assertPasses(
        5,
        6,
        trial -> {
          double radius = trial.between(8, 11);
          double fading = trial.between(10, 20);
          Img<FloatType> stack =
              Drawings.volume(
                  64,
                  32,
                  1.5,
                  (x, y, z) -> (20 + 400 * ball(x, y, z, 32, radius)) * Math.exp(-z / fading));
          List<FoundObject> balls =
              API.withVoxelSize(1, 1, 2.5).objects(stack, AUTO.acrossZ()).objects();
          return balls.size() == 8
              && balls.stream()
                  .allMatch(
                      ball -> Math.abs(Math.cbrt(ball.volume() * 3 / (4 * Math.PI)) - radius) < 1);
        });
  }

  @Test
  void layersOfBallsWithEmptySlicesBetweenThemCount() {
    assertPasses(
        5,
        6,
        trial -> {
          double radius = trial.between(8, 11);
          int pitch = trial.from(28, 40);
          Img<FloatType> stack =
              Drawings.volume(2 * pitch, 32, 0.004, (x, y, z) -> ball(x, y, z, pitch, radius));
          return API.withVoxelSize(1, 1, 2.5).objects(stack, AUTO.acrossZ()).objects().size() == 8;
        });
  }

  /** One in the middle of every square of that pitch, and of every 16 slices 2.5 pixels apart. */
  private static double ball(double x, double y, double z, int pitch, double radius) {
    double inPlane = Math.hypot(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0);
    return Drawings.blob(inPlane, 2.5 * (z % 16 - 8), radius);
  }
}
