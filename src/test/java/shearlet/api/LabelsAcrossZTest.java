package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.kernel.geometry.Box;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class LabelsAcrossZTest {
  /** Also between slices. */
  private interface Labels {
    double at(double x, double y, double z);
  }

  private static Img<FloatType> enlarged(int side, int slices, int factor, Labels labels) {
    return Shearlets.create()
        .upsample(
            Drawings.volume(side, slices, 0, labels::at),
            UpsampleOptions.by(factor).acrossZ().ofLabels());
  }

  private static void assertSlice(Img<FloatType> result, int z, DoubleBinaryOperator truth) {
    int side = (int) result.dimension(0);
    assertArrayEquals(
        Pixels.of(Drawings.draw(side, side, truth)), Pixels.of(Views.hyperSlice(result, 2, z)));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 4, 0, 0",
    "5, 8, 0, 0",
    "5, 12, -8, 0",
    "2, 8, 4, 0",
    "0.5, 4, 4, 0",
    "5, 12, 4, 1"
  })
  void aSlantedTubeIsInEachNewSliceWhereItShouldBe(double radius, int dx, int dy, int background) {
    Labels tube =
        (x, y, z) -> Math.hypot(x - 10 - dx * z, y - 30 - dy * z) <= radius ? 3 : background;
    Img<FloatType> result = enlarged(64, 3, 4, tube);
    for (int z = 0; z <= 8; z++) {
      double depth = z / 4.0;
      assertSlice(result, z, (x, y) -> tube.at(x, y, depth));
    }
  }

  @Test
  void theTubesOfAMaskAreFollowedEachByItselfAlsoFromTileToTile() {
    Labels tubes =
        (x, y, z) ->
            Math.hypot(x - 510 - 10 * z, y - 513) < 4 || Math.hypot(x - 40, y - 60 + 12 * z) < 4
                ? 255
                : 0;
    assertSlice(enlarged(1030, 2, 2, tubes), 1, (x, y) -> tubes.at(x, y, 0.5));
  }

  @Test
  void anObjectOfAMaskThatEndsIsNotJoinedToAFarOneThatStarts() {
    Img<FloatType> result =
        enlarged(64, 2, 2, (x, y, z) -> Math.hypot(x - 10 - 40 * z, y - 20) < 4 || y > 55 ? 1 : 0);
    assertEquals(0, Pixels.at(result, 30, 20, 1));
    assertEquals(1, Pixels.at(result, 10, 20, 1));
    assertEquals(1, Pixels.at(result, 50, 20, 1));
  }

  @Test
  void aTrunkStaysWhereItIsWhenABranchStarts() {
    Img<FloatType> result =
        enlarged(
            64,
            2,
            2,
            (x, y, z) -> Math.abs(x - 10) < 4 || (z > 0 && x > 10 && Math.abs(y - 30) < 4) ? 1 : 0);
    for (int x = 0; x < 64; x++) {
      assertEquals(Math.abs(x - 10) < 4 ? 1 : 0, Pixels.at(result, x, 5, 1));
    }
  }

  @Test
  void anAreaChangesEvenlyFromSliceToSliceAndToNothingAtAnEnd() {
    double[] radii = {8, 20, 32, 0};
    Img<FloatType> result =
        enlarged(70, 4, 4, (x, y, z) -> Math.hypot(x - 35, y - 35) < radii[(int) z] ? 9 : 0);
    for (int z = 0; z < 12; z++) {
      double share = z % 4 / 4.0;
      double square =
          (1 - share) * Math.pow(radii[z / 4], 2) + share * Math.pow(radii[z / 4 + 1], 2);
      double radius = Math.sqrt(square);
      int slice = z;
      Box.ofSize(70, 70)
          .forEach(
              (x, y) -> {
                double outside = Math.hypot(x - 35, y - 35) - radius;
                assertTrue(
                    Math.abs(outside) < 0.8
                        || (outside < 0) == (Pixels.at(result, x, y, slice) == 9));
              });
    }
  }

  @Property(tries = 30, seed = "1")
  void aSmallBallKeepsItsVolume(
      @ForAll @IntRange(min = 35, max = 80) int tenths,
      @ForAll @IntRange(min = 2, max = 6) int factor,
      @ForAll @IntRange(min = 0, max = 9) int phase) {
    Labels ball =
        (x, y, z) ->
            Math.hypot(Math.hypot(x - 12.3, y - 11.6), 3 * (z - 4 - phase / 10.0)) < tenths / 10.0
                ? 1
                : 0;
    double before = Pixels.count(Drawings.volume(24, 10, 0, ball::at));
    assertEquals(1, Pixels.count(enlarged(24, 10, factor, ball)) / before / factor, 0.02);
  }

  @Test
  void theOutlineBetweenTwoCellsMovesEvenlyAndOpensNoGap() {
    Labels cells = (x, y, z) -> y < 4 ? 0 : x < 20 + 8 * z ? 1 : 2;
    Img<FloatType> result = enlarged(64, 2, 4, cells);
    for (int z = 1; z < 4; z++) {
      double depth = z / 4.0;
      assertSlice(result, z, (x, y) -> cells.at(x, y, depth));
    }
  }
}
