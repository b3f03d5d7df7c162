package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Fields that anyone could count by eye, and the controls that change a count. */
class ObjectFieldsTest {
  private static final ObjectOptions AUTO = ObjectOptions.automatic();
  private final Shearlets api = Shearlets.create();

  private static Img<FloatType> field(int width, int height, DoubleBinaryOperator shape) {
    return Drawings.noisy(
        Drawings.draw(width, height, (x, y) -> 50 + 100 * shape.applyAsDouble(x, y)), 4, 1);
  }

  /** A disc in the middle of every square of that pitch. */
  private static double discs(double x, double y, int pitch, double radius) {
    return Drawings.blob(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0, radius);
  }

  /** The same with Gaussian spots of that width. */
  private static double spots(double x, double y, int pitch, double width) {
    return Drawings.line(Math.hypot(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0), width);
  }

  private static double rod(double x, double y, double from, double to, double halfWidth) {
    return Drawings.blob(Math.max(0, Math.max(from - x, x - to)), y, halfWidth);
  }

  private int count(Img<FloatType> image, ObjectOptions options) {
    return api.objects(image, options).objects().size();
  }

  @Test
  void rodsAndNucleiWithABrightLaminaStayWhole() {
    assertEquals(20, count(field(240, 150, (x, y) -> rod(x % 60, y % 30 - 15, 13, 47, 4)), AUTO));
    assertEquals(
        9,
        count(
            field(240, 240, (x, y) -> 2.5 * discs(x, y, 80, 26) - 2 * discs(x, y, 80, 23)), AUTO));
  }

  @Test
  void rodsThatLieSideBySideAreParted() {
    Img<FloatType> raft =
        field(
            160,
            140,
            (x, y) ->
                y < 35.5 || y > 98.5
                    ? 0
                    : rod(x, y % 9 - 3.5, 62, 98, 4.6)
                        * (1 - 0.3 * Drawings.line(Math.IEEEremainder(y - 8, 9), 3)));
    assertEquals(7, count(raft, AUTO));
  }

  @Test
  void largeNucleiWithTextureAndNucleoliStayWholeAndSmooth() {
    Img<FloatType> grains = Drawings.noise(140, 140, 5);
    Img<FloatType> nuclei =
        field(
            400,
            400,
            (x, y) ->
                discs(x, y, 200, 65)
                    * (1 + 0.15 * Pixels.at(grains, (int) x / 3, (int) y / 3))
                    * (1 - 0.7 * discs(x + 20, y + 12, 200, 13)));
    List<FoundObject> found = api.objects(nuclei).objects();
    assertEquals(4, found.size());
    for (FoundObject nucleus : found) {
      assertEquals(65, Math.sqrt(nucleus.area() / Math.PI), 2);
      assertBelow(1.03 * Math.sqrt(4 * Math.PI * nucleus.area()), nucleus.perimeter());
    }
  }

  @Test
  void aVeryBrightClumpHidesNoOtherObject() {
    assertEquals(
        25,
        count(
            field(
                400,
                250,
                (x, y) ->
                    x < 300 && y < 200
                        ? discs(x, y, 50, 11)
                        : 30 * Drawings.blob(x - 350, y - 190, 35)),
            AUTO));
  }

  @Test
  void dimNucleiCountBetweenTheBrightOnesThatTheyTouch() {
    Img<FloatType> chain =
        field(
            200,
            60,
            (x, y) ->
                IntStream.range(0, 9)
                    .mapToDouble(
                        i -> (i % 2 == 0 ? 1 : 0.4) * Drawings.blob(x - 28 - 18 * i, y - 30, 10))
                    .max()
                    .orElseThrow());
    assertEquals(9, count(Drawings.noisy(chain, 8, 2), AUTO));
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 116, 128, 140})
  void everyWellOfALargeArrayCounts(int pitch) {
    assertEquals(
        49, count(field(7 * pitch, 7 * pitch, (x, y) -> discs(x, y, pitch, 0.35 * pitch)), AUTO));
  }

  @Test
  void twoSizesCountTogether() {
    assertEquals(
        4 + 16,
        count(field(320, 160, (x, y) -> x < 160 ? discs(x, y, 80, 25) : discs(x, y, 40, 9)), AUTO));
  }

  @Test
  void spotsCountOnAnUnevenGround() {
    Img<FloatType> spots =
        field(200, 200, (x, y) -> spots(x, y, 20, 4) + 1 + Math.sin(x / 25) * Math.cos(y / 18));
    // A slope that rises to the frame meets its mirror image there, and can pass for a spot.
    assertEquals(100, count(spots, AUTO.withoutBorderObjects()));
  }

  @ParameterizedTest
  @CsvSource({"2.2, 60, 0", "2.2, 20, 0.3", "3, 60, 0.3", "3, 30, 0.6", "4, 100, 0.1"})
  void fewSmallSpotsCountAndTheCloudsBehindThemDoNot(double width, int pitch, double clouds) {
    Img<FloatType> spots =
        field(
            300,
            300,
            (x, y) ->
                0.7 * spots(x, y, pitch, width) + clouds * Math.sin(x / 19) * Math.sin(y / 32));
    int expected = (300 / pitch) * (300 / pitch);
    assertEquals(expected, count(spots, AUTO));
    assertEquals(expected, count(spots, AUTO.withSize(width)));
  }

  @Test
  void spotsThatShowOnCoarseLevelsAreNotTakenForLargerObjectsAmongNoise() {
    Img<FloatType> spots = field(900, 900, (x, y) -> 0.7 * spots(x, y, 60, 3.6));
    // About one pixel in a million is a peak of noise that passes for a faint spot.
    assertEquals(225, count(spots, AUTO), 2);
  }

  @Test
  void tinySpotsInAStackStayWhole() {
    Img<FloatType> spots =
        Drawings.volume(
            120,
            16,
            5,
            (x, y, z) ->
                100
                    + 70
                        * Drawings.line(
                            Math.hypot(Math.hypot(x % 20 - 10, y % 20 - 10), z % 8 - 4), 2.8));
    assertEquals(72, count(spots, AUTO.acrossZ()));
    assertEquals(72, count(spots, AUTO.acrossZ().withSize(2.4)));
  }

  @Test
  void theGrainsOfNucleiWithSoftOutlinesAreNoSpots() {
    Img<FloatType> grains = Drawings.noise(100, 100, 5);
    Img<FloatType> nuclei =
        field(
            300,
            300,
            (x, y) ->
                (1 + 0.12 * Pixels.at(grains, (int) x / 3, (int) y / 3))
                    / (1 + Math.exp((Math.hypot(x % 150 - 75, y % 150 - 75) - 45) / 4)));
    assertEquals(4, count(nuclei, AUTO));
  }

  @ParameterizedTest
  @ValueSource(floats = {0.4f, 0.5f, 0.75f, 0.9f})
  void blankGlassInAJpegHasNoObject(float quality) throws IOException {
    for (double noise : new double[] {1, 2, 4, 6}) {
      Img<FloatType> glass =
          Drawings.jpeg(Drawings.noisy(Drawings.draw(200, 200, (x, y) -> 230), noise, 2), quality);
      assertEquals(0, count(glass, AUTO) + count(glass, AUTO.dark()), "noise " + noise);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.2, 1.5, 2})
  void blurredNoiseHasNoObject(double width) {
    assertEquals(0, count(Drawings.grain(240, width, 1), AUTO));
  }

  @ParameterizedTest
  @CsvSource({"0, 1025", "1, 1024", "7, 1500", "333, 2100"})
  void shiftingOrWideningAnImageLeavesItsObjectsTheSame(int shift, int width) {
    Img<FloatType> rods =
        field(
            width,
            330 + shift,
            (x, y) ->
                y - shift < 20 || y - shift > 320
                    ? 0
                    : rod(x - shift, (y - shift - 20) % 50 - 24.5, 406, 794, 6));
    List<FoundObject> found = api.objects(rods, AUTO.withoutBorderObjects()).objects();
    assertEquals(6, found.size());
    for (int i = 0; i < 6; i++) {
      assertEquals(388 * 12 + Math.PI * 36, found.get(i).area(), 120);
      assertArrayEquals(
          new double[] {600 + shift, 44.5 + 50 * i + shift, 0}, found.get(i).centre(), 1);
    }
  }

  @Test
  void aDiameterChoosesBetweenNucleiAndTheSpotsInThem() {
    Img<FloatType> both =
        field(
            240,
            240,
            (x, y) ->
                discs(x, y, 120, 42)
                    * (1
                        + 1.5
                            * Drawings.line(
                                Math.hypot(
                                    Math.abs(x % 120 - 60) - 14, Math.abs(y % 120 - 60) - 14),
                                5)));
    assertEquals(4, count(both, AUTO.withSize(84)));
    assertEquals(16, count(both, AUTO.withSize(5)));
  }

  @Test
  void partingGoesFromNeverToReadily() {
    Img<FloatType> pairs =
        field(
            400,
            80,
            (x, y) -> Drawings.blob(Math.abs(x % 80 - 40) - 6 - 1.7 * ((int) x / 80), y - 40, 14));
    assertEquals(5, count(pairs, AUTO.withParting(0)));
    assertAbove(5, count(pairs, AUTO));
    assertAbove(count(pairs, AUTO), count(pairs, AUTO.withParting(100)));
  }

  @Test
  void sensitivityDecidesHowFaintAnObjectMayBe() {
    Img<FloatType> fading =
        field(480, 80, (x, y) -> Math.pow(0.65, (int) x / 40) * discs(x, y, 40, 10));
    assertBelow(count(fading, AUTO), count(fading, AUTO.withSensitivity(20)));
    Img<FloatType> faint =
        field(480, 160, (x, y) -> 0.04 * Math.pow(0.88, (int) x / 40) * discs(x, y, 40, 10));
    assertAbove(count(faint, AUTO), count(faint, AUTO.withSensitivity(100)));
  }

  @Test
  void theSmallestDiameterIsKept() {
    Img<FloatType> growing = field(300, 60, (x, y) -> discs(x, y, 60, 4 + 3 * ((int) x / 60)));
    assertEquals(5, count(growing, AUTO.withSmallest(5)));
    assertEquals(3, count(growing, AUTO.withSmallest(17)));
  }

  @Test
  void haematoxylinFindsNucleiAndNotEosinOfTheSameDarkness() {
    double[][] stains = {{0.65, 0.70, 0.29}, {0.07, 0.99, 0.11}};
    Img<FloatType> section =
        Drawings.volume(
            160,
            3,
            2,
            (x, y, c) ->
                240
                    * Math.exp(
                        -0.5 * stains[1][c]
                            - 1.2 * discs(x, y, 40, 9) * stains[x < 80 ? 0 : 1][c]));
    ObjectMap nuclei = api.objects(section, AUTO.haematoxylin());
    assertArrayEquals(new long[] {160, 160}, nuclei.labels().dimensionsAsLongArray());
    assertEquals(8, nuclei.objects().size());
    assertTrue(nuclei.objects().stream().allMatch(nucleus -> nucleus.centre()[0] < 80));
    assertSays(
        assertThrows(
                IllegalArgumentException.class,
                () -> api.objects(Drawings.disc(40, 9), AUTO.haematoxylin()))
            .getMessage(),
        "red, green and blue");
  }

  @Test
  void lightThatFadesWithDepthMakesNoPhantoms() {
    Img<FloatType> stack =
        Drawings.volume(
            64,
            32,
            1.5,
            (x, y, z) ->
                (20
                        + 400
                            * Drawings.blob(
                                Math.hypot(x % 32 - 16, y % 32 - 16), 2.5 * (z % 16 - 8), 10))
                    * Math.exp(-z / 10.0));
    List<FoundObject> balls = api.withVoxelSize(1, 1, 2.5).objects(stack, AUTO.acrossZ()).objects();
    assertEquals(8, balls.size());
    balls.forEach(ball -> assertEquals(10, Math.cbrt(ball.volume() * 3 / (4 * Math.PI)), 1));
  }
}
