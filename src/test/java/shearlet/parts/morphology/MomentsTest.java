package shearlet.parts.morphology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import shearlet.kernel.geometry.Box;

class MomentsTest {
  /** Of the pixels of a shape around the origin, moved along both axes. */
  private static Moments of(long offset, BiPredicate<Integer, Integer> shape) {
    Moments moments = new Moments();
    new Box(-100, -100, 201, 201)
        .forEach(
            (x, y) -> {
              if (shape.test(x, y)) {
                moments.add(x + offset, y + offset);
              }
            });
    return moments;
  }

  @Test
  void aTurnedEllipseHasAnEllipticityOfOneAndHalfItsShortRadiusAcross() {
    Moments ellipse =
        of(0, (x, y) -> Math.hypot((0.8 * x + 0.6 * y) / 90, (0.8 * y - 0.6 * x) / 40) < 1);
    assertEquals(1, ellipse.ellipticity(), 0.001);
    assertEquals(20, ellipse.across(), 0.05);
    assertEquals(90.0 / 40, ellipse.aspect(), 0.01);
  }

  @Test
  void twoHalvesAddUpToTheirRectangleHoweverFarFromTheOrigin() {
    for (long offset : new long[] {0, 2_000_000_000}) {
      Moments rectangle =
          of(offset, (x, y) -> x < 0 && Math.abs(y) <= 10)
              .plus(of(offset, (x, y) -> x >= 0 && Math.abs(y) <= 10));
      assertEquals(201 * 21, rectangle.pixels());
      assertEquals(3 / Math.PI, rectangle.ellipticity(), 1e-9);
      assertEquals(21 / Math.sqrt(12), rectangle.across(), 1e-9);
    }
  }
}
