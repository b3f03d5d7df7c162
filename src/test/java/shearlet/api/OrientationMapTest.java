package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.util.Set;
import java.util.SortedMap;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Directions at each place and in each region, on two gratings side by side. */
class OrientationMapTest {
  private static final Img<FloatType> HALVES =
      Drawings.noisy(
          Drawings.draw(
              160, 80, (x, y) -> 50 * Math.cos(0.7 * Drawings.across(x, y, 0, x < 80 ? 25 : -60))),
          5,
          1);

  @Test
  void theMapHoldsEachSidesAngle() {
    OrientationMap map =
        Shearlets.create().orientationMap(HALVES, OrientationOptions.automatic(), 5);
    assertEquals(25, Pixels.at(map.angle(), 40, 40), 2);
    assertEquals(-60, Pixels.at(map.angle(), 120, 40), 2);
    assertAbove(0.9, Pixels.at(map.coherency(), 40, 40));
    assertBelow(0.6, Pixels.at(map.coherency(), 80, 40));
  }

  @Test
  void eachLabelHasItsOwnAngle() {
    SortedMap<Integer, Directions> found =
        Shearlets.create()
            .orientation(
                HALVES,
                Drawings.draw(160, 80, (x, y) -> x < 70 ? 3 : x < 90 ? 0 : 70000),
                OrientationOptions.automatic())
            .get(0);
    assertEquals(Set.of(3, 70000), found.keySet());
    assertEquals(25, found.get(3).dominantAngle(), 1);
    assertEquals(-60, found.get(70000).dominantAngle(), 1);
  }
}
