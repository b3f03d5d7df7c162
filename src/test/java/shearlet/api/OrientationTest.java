package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;

class OrientationTest {
  private final Shearlets shearlets = Shearlets.create();

  @ParameterizedTest
  @ValueSource(doubles = {4, 8, 20})
  void aGratingsAngleIsFoundToOneDegreeAtEveryAngle(double period) {
    for (double degrees = -90; degrees <= 90; degrees += 2.5) {
      Directions found =
          shearlets.orientation(Drawings.noisy(Drawings.grating(96, degrees, period), 3, 1));
      assertTrue(
          Drawings.between(degrees, found.dominantAngle()) < 1,
          degrees + " was found as " + found.dominantAngle());
      assertAbove(0.97, found.alignment());
      assertBelow(7, found.spread());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noiseGivesAFlatHistogram(int seed) {
    Directions found = shearlets.orientation(Drawings.noise(256, 256, seed));
    assertFlat(found);
    assertBelow(0.05, found.alignment());
  }

  @Test
  void noiseIsFlatEvenWhenAllOfItVotes() {
    assertFlat(
        CommandResult.of("orientation noise=0", CommandResult.stack(Drawings.noise(1400, 1400, 1)))
            .numbers());
  }

  private static void assertFlat(Directions found) {
    assertFlat(found.histogram());
  }

  private static void assertFlat(double[] shares) {
    assertEquals(1, Arrays.stream(shares).sum(), 1e-3);
    for (double share : shares) {
      assertEquals(1, 180 * share, 0.1);
    }
  }

  @Test
  void twoEqualFamiliesAtRightAnglesAreNotAligned() {
    Directions found =
        shearlets.orientation(
            Drawings.draw(
                400, 200, (x, y) -> Math.cos(Drawings.across(x, y, 0, x < 200 ? 20 : -70))));
    assertBelow(0.1, found.alignment());
    assertEquals(1, found.histogram()[20 + 89] / found.histogram()[-70 + 89], 0.15);
  }

  @Test
  void aKnownSpreadIsMeasured() {
    // Stripes 15 degrees either side of 40 have the alignment cos 30.
    Directions found =
        shearlets.orientation(
            Drawings.draw(
                600, 300, (x, y) -> Math.cos(0.7 * Drawings.across(x, y, 0, x < 300 ? 25 : 55))));
    assertEquals(Math.cos(Math.toRadians(30)), found.alignment(), 0.02);
    assertEquals(15, found.spread(), 1.5);
  }

  @Test
  void anglesArePhysicalOnOblongPixels() {
    assertEquals(
        Math.toDegrees(Math.atan(3)),
        shearlets.withPixelSize(1, 3).orientation(Drawings.grating(96, 45, 8)).dominantAngle(),
        1);
  }

  @Test
  void aConstantPlaneHasNoDirection() {
    Directions found = shearlets.orientation(Drawings.draw(20, 20, (x, y) -> 7));
    assertEquals(
        List.of(Double.NaN, 0.0, 90.0),
        List.of(found.dominantAngle(), found.alignment(), found.spread()));
  }
}
