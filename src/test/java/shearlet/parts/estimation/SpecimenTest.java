package shearlet.parts.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.api.Shearlets;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** What estimates leave out, and the grid that they are made on, against known geometry. */
class SpecimenTest {
  private static final Job JOB = Job.unwatched(1);
  private static final int SIDE = 240;

  private static PreparedImage prepared(Img<FloatType> image) {
    Patch patch = Drawings.patch(image);
    return PreparedImage.of(
        List.of(patch), Region.of(patch.bounds()), Estimation.KEEPING_FLAWS, JOB);
  }

  private static PreparedImage noisy(DoubleBinaryOperator value) {
    return prepared(Drawings.noisy(Drawings.draw(SIDE, SIDE, value), 2, 1));
  }

  private static int halvings(Img<FloatType> image) {
    PreparedImage prepared = prepared(image);
    Crops crops = new EstimationSample(1, i -> prepared, Estimation.AUTOMATIC, JOB).crops(JOB);
    return Oversampling.of(crops, JOB).halvings;
  }

  @ParameterizedTest
  @CsvSource({"110, 120", "140, 120", "170, 90"})
  void aFieldStopIsLeftOutWithItsBlur(double radius, double centre) {
    DoubleBinaryOperator depth = (x, y) -> radius - Math.hypot(x - centre, y - 120);
    PreparedImage image = noisy((x, y) -> 10 + 150 * Drawings.step(depth.applyAsDouble(x, y) / 2));
    Region view = Surround.without(image, -1).region;
    view.box.forEach(
        (x, y) -> {
          double inside = depth.applyAsDouble(x, y);
          assertTrue(view.contains(x, y) ? inside > 2 : inside < 18, x + ", " + y);
        });
  }

  @Test
  void aRoundViewAsSmallAsACellIsASurroundOnlyForObjectsAsDarkAsItsCorners() {
    PreparedImage crop =
        prepared(
            Drawings.noisy(
                Drawings.draw(160, 160, (x, y) -> 100 * Drawings.blob(x - 80, y - 80, 75)), 2, 1));
    assertSame(crop, Surround.without(crop, 0));
    assertSame(crop, Surround.without(crop, 1));
    assertFalse(Surround.without(crop, -1).region.contains(0, 0));
  }

  @Test
  void aFrameOnOneSideIsLeftOutWithOnePixelMore() {
    Region view = Surround.without(noisy((x, y) -> x >= SIDE - 3 ? 250 : 100), 0).region;
    view.box.forEach((x, y) -> assertEquals(x < SIDE - 4, view.contains(x, y)));
  }

  @Test
  void vignettingAndACellInACornerAreNoSurround() {
    PreparedImage vignetted = noisy((x, y) -> 200 - Math.pow(Math.hypot(x - 120, y - 120) / 48, 4));
    assertSame(vignetted, Surround.without(vignetted, 0));
    PreparedImage cell = noisy((x, y) -> 20 + 100 * Drawings.blob(x - 2, y + 3, 25));
    assertSame(cell, Surround.without(cell, 0));
  }

  @Test
  void aClumpIsLeftOutOnlyIfThereIsMoreToSee() {
    DoubleBinaryOperator clump = (x, y) -> 5000 * Drawings.blob(x - 60, y - 90, 12);
    PreparedImage alone = noisy(clump);
    assertSame(alone, Clump.without(alone, 2));
    Region rest =
        Clump.without(
                noisy((x, y) -> clump.applyAsDouble(x, y) + 60 * Drawings.discs(x, y, 40, 9)), 2)
            .region;
    assertFalse(rest.contains(60, 104));
    assertTrue(rest.contains(60, 120));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "4, 2", "8, 3"})
  void enlargedNoiseIsHalvedBackToItsOwnGrid(int factor, int halvings) {
    Img<FloatType> noise = Drawings.noise(512 / factor, 512 / factor, 1);
    assertEquals(
        halvings, halvings(factor == 1 ? noise : Shearlets.create().upsample(noise, factor)));
  }

  @Test
  void sharpThingsOnASmoothBackgroundKeepTheirGrid() {
    Img<FloatType> clouds = Drawings.grain(SIDE, 4, 1);
    assertEquals(
        0,
        halvings(
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) ->
                    Pixels.at(clouds, (int) x, (int) y) + 20 * Drawings.spots(x, y, 80, 1.2))));
  }
}
