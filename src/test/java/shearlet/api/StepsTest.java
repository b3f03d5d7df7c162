package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Steps from sheared atoms, on drawings of known geometry. */
class StepsTest {
  private static final CurveOptions STEPS = CurveOptions.automatic().steps();
  private final Map<String, Double> figures = new HashMap<>();
  private final Shearlets api =
      Shearlets.create().withFigures((name, plane, value) -> figures.put(name, value));

  private static Img<FloatType> step(int side, double degrees, double height) {
    return Drawings.draw(
        side,
        side,
        (x, y) -> 100 + height * Drawings.step(Drawings.across(x, y, side / 2.0, degrees)));
  }

  private static long[] alongTheStep(Img<UnsignedByteType> mask, double degrees, double reach) {
    return Pixels.nearAndFar(
        mask, reach, (x, y) -> Drawings.across(x, y, mask.dimension(0) / 2.0, degrees));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 11, 30, 45, 68, 90, -20, -57})
  void aStepGivesItsHeightAndAngleAndOneThinLine(double degrees) {
    CurveMap found = api.edges(Drawings.noisy(step(96, degrees, 80), 1, 1), STEPS);
    assertEquals(80, Pixels.at(found.strength(), 48, 48), 12);
    assertBelow(3, Drawings.between(degrees, Pixels.at(found.orientation(), 48, 48)));
    long[] marks = alongTheStep(found.mask(), degrees, 1);
    assertEquals(96, marks[0], 4);
    assertBelow(5, marks[1]);
    assertEquals(1.5, figures.get("scale"));
    assertEquals(1.5, figures.get("elongation"));
  }

  @Test
  void longAtomsFindAStepOfHalfTheNoise() {
    long near = 0;
    long far = 0;
    for (int seed = 0; seed < 10; seed++) {
      double degrees = 17 * seed - 80;
      long[] marks =
          alongTheStep(
              api.edges(Drawings.noisy(step(160, degrees, 5), 10, seed), STEPS).mask(),
              degrees,
              2.5);
      near += marks[0];
      far += marks[1];
      assertEquals(7, figures.get("elongation"));
    }
    assertAbove(0.85 * 10 * 160, near);
    assertBelow(0.15 * near, far);
  }

  @Test
  void aBlurredStepTakesWideAtomsAndGivesOneLine() {
    Img<FloatType> blurred =
        Drawings.draw(128, 128, (x, y) -> 100 * Drawings.step(Drawings.across(x, y, 64, 25) / 7));
    long[] marks = alongTheStep(api.edges(Drawings.noisy(blurred, 3, 1), STEPS).mask(), 25, 2);
    assertAbove(2, figures.get("scale"));
    assertEquals(128, marks[0], 8);
    assertBelow(8, marks[1]);
  }

  @Test
  void emptyFieldsHardlyEverHaveACurve() throws IOException {
    int marked = 0;
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Img<FloatType> white = Drawings.noise(128, 128, seed);
      for (Img<FloatType> field :
          List.of(
              white,
              Drawings.grain(128, 1, seed),
              Drawings.jpeg(Drawings.map(white, value -> 240 + 2 * value), 0.8f),
              Drawings.draw(128, 128, (x, y) -> Drawings.poisson(0.3, random)),
              Drawings.noisy(Drawings.draw(128, 128, (x, y) -> x + y / 2), 1, seed),
              Drawings.noise(300, 4 + 3 * seed, seed))) {
        marked += Pixels.count(api.edges(field, STEPS).mask()) > 0 ? 1 : 0;
      }
    }
    assertBelow(4, marked);
    Img<FloatType> rounded = Drawings.draw(200, 200, (x, y) -> Math.rint(100 + (3 * x + y) / 80));
    assertEquals(0, Pixels.count(api.edges(rounded, STEPS).mask()));
  }

  @Test
  void aFieldStopDoesNotHideAPaleCell() {
    DoubleBinaryOperator cell = (x, y) -> Math.hypot(x - 150, y - 100) - 14;
    Img<FloatType> field =
        Drawings.draw(
            240,
            240,
            (x, y) ->
                (175 - 10 * Drawings.step(-cell.applyAsDouble(x, y)))
                    * Drawings.blob(x - 120, y - 120, 110));
    long[] marks =
        Pixels.nearAndFar(api.edges(Drawings.noisy(field, 2, 1), STEPS).mask(), 1.5, cell);
    assertEquals(4 * Math.sqrt(2) * 14, marks[0], 6);
    assertEquals(4 * Math.sqrt(2) * 110, marks[1], 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void aThinBarIsOneClosedCurve(int width) {
    Img<FloatType> bar =
        Drawings.draw(
            96, 96, (x, y) -> x >= 40 && x < 40 + width && Math.abs(y - 48) < 30 ? 40 : 200);
    List<Curve> curves = api.edges(Drawings.noisy(bar, 3, 1), STEPS).curves();
    assertEquals(1, curves.size());
    assertTrue(curves.get(0).isClosed());
    assertEquals(2 * (59 + width), curves.get(0).length(), 10);
  }

  @Test
  void threeRegionsMeetInABranchPoint() {
    Img<FloatType> regions = Drawings.draw(96, 96, (x, y) -> y < 48 ? 20 : x < 40 ? 80 : 140);
    List<double[]> points =
        api.edges(Drawings.noisy(regions, 2, 1), STEPS).networks().get(0).branchPoints();
    assertEquals(1, points.size());
    assertArrayEquals(new double[] {39.5, 47.5}, points.get(0), 2);
  }

  @Test
  void whatIsGivenOverridesTheChoiceAndIsReported() {
    Img<FloatType> twoSteps =
        Drawings.noisy(
            Drawings.draw(128, 64, (x, y) -> (x > 40 ? 100 : 0) + (x > 90 ? 30 : 0)), 1, 1);
    CurveOptions sized = STEPS.withSize(2).withElongation(3);
    // In the first and last row, half a long atom may mistake the direction.
    assertEquals(64, Pixels.count(api.edges(twoSteps, sized.withThresholds(40, 60)).mask()), 2);
    assertEquals(
        List.of(2.0, 3.0, 40.0, 60.0),
        List.of(
            figures.get("scale"),
            figures.get("elongation"),
            figures.get("low"),
            figures.get("high")));
    assertEquals(128, Pixels.count(api.edges(twoSteps, sized.withThresholds(10, 20)).mask()), 4);
    assertEquals(0, Pixels.count(api.edges(twoSteps, STEPS.withNoise(500)).mask()));
  }

  @Test
  void sensitivityMovesTheThresholds() {
    Img<FloatType> faint = Drawings.noisy(step(160, 30, 4), 10, 1);
    assertEquals(0, Pixels.count(api.edges(faint, STEPS.withSensitivity(0)).mask()));
    assertAbove(120, alongTheStep(api.edges(faint, STEPS.withSensitivity(60)).mask(), 30, 3)[0]);
  }

  @Test
  void croppingGainAndOffsetLeaveTheCurvesWhereTheyAre() {
    Img<FloatType> disc = Drawings.noisy(Drawings.disc(160, 30), 10, 1);
    Curve whole = api.edges(disc, STEPS).curves().get(0);
    Img<FloatType> changed =
        Drawings.draw(110, 120, (x, y) -> 7 - 1e-3 * Pixels.at(disc, (int) x + 27, (int) y + 13));
    List<Curve> cropped = api.edges(changed, STEPS).curves();
    assertEquals(1, cropped.size());
    assertEquals(whole.area(), cropped.get(0).area(), 3);
    assertEquals(whole.centre()[0] - 27, cropped.get(0).centre()[0], 0.05);
  }

  @Test
  void acrossZABallIsClosedAndItsStrengthIsTheSameAllRound() {
    Img<FloatType> ball =
        Drawings.volume(
            48, 32, 3, (x, y, z) -> 100 * Drawings.blob(Math.hypot(x - 24, y - 24), z - 16, 10));
    SurfaceMap found = api.surfaces(ball, STEPS);
    float[] marks = Pixels.of(found.mask());
    int count = 0;
    for (int i = 0; i < marks.length; i++) {
      if (marks[i] > 0) {
        count++;
        assertEquals(
            10, Math.hypot(Math.hypot(i % 48 - 24, i / 48 % 48 - 24), i / 48 / 48 - 16), 1.2);
      }
    }
    // A thin digital sphere has about 0.83 voxels for each unit of its area.
    assertEquals(0.83 * 4 * Math.PI * 100, count, 100);
    Img<FloatType> strength = found.strength();
    assertEquals(85, Pixels.at(strength, 34, 24, 16), 12);
    assertEquals(85, Pixels.at(strength, 24, 24, 26), 12);
    assertEquals(
        0, Pixels.count(api.surfaces(Drawings.volume(64, 16, 3, (x, y, z) -> 50), STEPS).mask()));
  }

  @Test
  void stepsAreNoKindOfRidgeOrTree() {
    assertRefused(() -> api.ridges(Drawings.disc(40, 9), STEPS), "kinds of edge");
    assertRefused(() -> api.treeEdges(Drawings.disc(40, 9), STEPS), "no tree");
  }
}
