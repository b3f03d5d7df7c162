package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Counts and measures of drawn objects. */
class ObjectsTest {
  private static final ObjectOptions AUTO = ObjectOptions.automatic();

  private final Shearlets api = Shearlets.create();

  private static Img<FloatType> field(int side, DoubleBinaryOperator shape) {
    return Drawings.noisy(
        Drawings.draw(side, side, (x, y) -> 200 + 100 * shape.applyAsDouble(x, y)), 5, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 12, 100})
  void discsOfAnySizeAreCountedAndMeasured(int radius) {
    int pitch = 4 * radius + 8;
    List<FoundObject> found =
        api.objects(
                field(
                    2 * pitch,
                    (x, y) ->
                        Drawings.blob(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0, radius)))
            .objects();
    assertEquals(4, found.size());
    for (FoundObject disc : found) {
      assertEquals(radius, Math.sqrt(disc.area() / Math.PI), 0.5 + 0.04 * radius);
      assertEquals(radius, disc.perimeter() / (2 * Math.PI), radius < 10 ? 0.75 : 0.02 * radius);
      assertEquals(1, disc.elongation(), 0.2);
    }
  }

  @Test
  void anEllipseHasItsShapeAndAnotherChannelsIntensity() {
    Img<FloatType> ellipse =
        field(
            120,
            (x, y) ->
                Drawings.blob(
                    Drawings.across(x, y, 60, 30), Drawings.across(x, y, 60, 120) / 2, 12));
    FoundObject found =
        api.withPixelSize(0.5, 0.5)
            .objects(ellipse, AUTO, List.of(Drawings.draw(120, 120, (x, y) -> 7)))
            .objects()
            .get(0);
    assertEquals(Math.PI * 6 * 12, found.area(), 20);
    assertEquals(2, found.elongation(), 0.15);
    assertEquals(30, found.angle(), 2);
    assertEquals(7, found.mean(1), 1e-6);
    assertEquals(7 * 4 * found.area(), found.total(1), 1e-3);
  }

  @Test
  void touchingObjectsArePartedAndThoseOnTheBorderCanBeLeftOut() {
    DoubleBinaryOperator discs =
        (x, y) ->
            Math.max(
                Drawings.blob(x - 3, y - 100, 14),
                Math.max(Drawings.blob(x - 50, y - 50, 14), Drawings.blob(x - 75, y - 52, 14)));
    assertEquals(3, api.objects(field(128, discs)).objects().size());
    assertEquals(
        2,
        api.objects(
                field(128, (x, y) -> -discs.applyAsDouble(x, y)),
                AUTO.dark().withoutBorderObjects())
            .objects()
            .size());
  }

  @Test
  void wallsBoundCellsDespiteAGap() {
    Img<FloatType> walls =
        field(
            150,
            (x, y) ->
                Math.hypot(x - 60, y - 75) < 3
                    ? 0
                    : Math.max(
                        Drawings.line(Math.IEEEremainder(x, 30), 3),
                        Drawings.line(Math.IEEEremainder(y, 30), 3)));
    assertEquals(25, api.objects(walls, AUTO.insideWalls()).objects().size());
  }

  @Test
  void neitherNoiseNorSpeckleOnTheGroundIsAnObject() {
    assertEquals(0, api.objects(field(200, (x, y) -> x / 400)).objects().size());
    Img<FloatType> grains = Drawings.noise(100, 100, 4);
    assertEquals(
        1,
        api.objects(
                Drawings.draw(
                    200,
                    200,
                    (x, y) ->
                        100 * Drawings.blob(x - 90, y - 90, 22)
                            + 12 * Math.max(0, Pixels.at(grains, (int) x / 2, (int) y / 2))))
            .objects()
            .size());
  }

  @Test
  void moreLabelsThanSixteenBitsHoldStayApart() {
    ObjectMap spots =
        api.objects(
            Drawings.draw(
                8 * 260, 8 * 260, (x, y) -> Math.hypot(x % 8 - 3.5, y % 8 - 3.5) < 2.2 ? 100 : 10),
            AUTO.withSize(4));
    // The spot in the corner is like a slope that meets its mirror images, and may be missed.
    assertEquals(260 * 260, spots.objects().size(), 1);
    assertEquals(spots.objects().size(), Pixels.stream(spots.labels()).max().orElseThrow());
  }
}
