package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Trial.assertPasses;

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

  @ParameterizedTest
  @ValueSource(ints = {3, 12, 100})
  void discsOfAnySizeAreCountedAndMeasured(int about) {
    // Among the smallest, some fits count a speck at the frame in a quarter of the fields or more.
    assertPasses(
        about == 3 ? 6 : 8,
        8,
        trial -> {
          double radius = about * trial.between(1, 1.2);
          int pitch = 4 * about + 8;
          List<FoundObject> found =
              api.objects(
                      trial.field(
                          2 * pitch, 2 * pitch, (x, y) -> Drawings.discs(x, y, pitch, radius)))
                  .objects();
          double perimeter = about < 10 ? 0.75 : 0.02 * radius;
          return found.size() == 4
              && found.stream()
                  .allMatch(
                      disc ->
                          Math.abs(Math.sqrt(disc.area() / Math.PI) - radius) < 0.5 + 0.04 * radius
                              && Math.abs(disc.perimeter() / (2 * Math.PI) - radius) < perimeter
                              && disc.elongation() < 1.2);
        });
  }

  @Test
  void anEllipseHasItsShapeAndAnotherChannelsIntensity() {
    assertPasses(
        9,
        10,
        trial -> {
          double angle = trial.between(0, 180);
          Img<FloatType> ellipse =
              trial.field(
                  120,
                  120,
                  (x, y) ->
                      Drawings.blob(
                          Drawings.across(x, y, 60, angle),
                          Drawings.across(x, y, 60, angle + 90) / 2,
                          12));
          FoundObject found =
              api.withPixelSize(0.5, 0.5)
                  .objects(ellipse, AUTO, List.of(Drawings.draw(120, 120, (x, y) -> 7)))
                  .objects()
                  .get(0);
          assertEquals(7, found.mean(1), 1e-6);
          assertEquals(7 * 4 * found.area(), found.total(1), 1e-3);
          return Math.abs(found.area() - Math.PI * 6 * 12) < 20
              && Math.abs(found.elongation() - 2) < 0.15
              && Drawings.between(angle, found.angle()) < 2;
        });
  }

  @Test
  void touchingObjectsArePartedAndThoseOnTheBorderCanBeLeftOut() {
    assertPasses(
        18,
        20,
        trial -> {
          double apart = trial.between(24, 27);
          double cut = trial.between(0, 8);
          Img<FloatType> bright =
              trial.field(
                  128,
                  128,
                  (x, y) ->
                      Math.max(
                          Drawings.blob(x - cut, y - 100, 14),
                          Math.max(
                              Drawings.blob(x - 50, y - 50, 14),
                              Drawings.blob(x - 50 - apart, y - 52, 14))));
          Img<FloatType> dark = Drawings.map(bright, value -> 300 - value);
          return api.objects(bright).objects().size() == 3
              && api.objects(dark, AUTO.dark().withoutBorderObjects()).objects().size() == 2;
        });
  }

  @Test
  void wallsBoundCellsDespiteAGap() {
    DoubleBinaryOperator walls =
        (x, y) ->
            Math.hypot(x - 60, y - 75) < 3
                ? 0
                : Math.max(
                    Drawings.line(Math.IEEEremainder(x, 30), 3),
                    Drawings.line(Math.IEEEremainder(y, 30), 3));
    Img<FloatType> image =
        Drawings.noisy(
            Drawings.draw(150, 150, (x, y) -> 200 + 100 * walls.applyAsDouble(x, y)), 5, 1);
    assertEquals(25, api.objects(image, AUTO.insideWalls()).objects().size());
  }

  @Test
  void noiseOnARampIsNoObject() {
    assertPasses(
        19,
        20,
        trial -> {
          double slope = trial.between(0, 0.005);
          return api.objects(trial.field(200, 200, (x, y) -> slope * x)).objects().isEmpty();
        });
  }

  @Test
  void speckleOnTheGroundIsNoObject() {
    assertPasses(
        18,
        20,
        trial -> {
          Img<FloatType> grains = Drawings.noise(100, 100, trial.seed());
          double radius = trial.between(16, 28);
          Img<FloatType> image =
              Drawings.draw(
                  200,
                  200,
                  (x, y) ->
                      100 * Drawings.blob(x - 90, y - 90, radius)
                          + 12 * Math.max(0, Pixels.at(grains, (int) x / 2, (int) y / 2)));
          return api.objects(image).objects().size() == 1;
        });
  }

  @Test
  void moreLabelsThanSixteenBitsHoldStayApart() {
    ObjectMap spots =
        api.objects(
            Drawings.draw(
                8 * 260, 8 * 260, (x, y) -> Math.hypot(x % 8 - 3.5, y % 8 - 3.5) < 2.2 ? 100 : 10),
            AUTO.withSize(4).withoutBorderObjects());
    assertAbove(1 << 16, spots.objects().size());
    assertEquals(spots.objects().size(), Pixels.stream(spots.labels()).distinct().count() - 1);
    assertEquals(spots.objects().size(), Pixels.stream(spots.labels()).max().orElseThrow());
  }
}
