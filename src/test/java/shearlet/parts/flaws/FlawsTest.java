package shearlet.parts.flaws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;

class FlawsTest {
  private static final Job JOB = Job.unwatched(2);

  private final Patch image =
      Drawings.patch(
          Drawings.noisy(
              Drawings.draw(
                  90,
                  80,
                  (x, y) -> 100 + 300 * Math.exp(-(Math.pow(x - 60, 2) + Math.pow(y - 40, 2)) / 3)),
              3,
              1));

  @Test
  void hotAndDeadPixelsTakeTheirSurroundingsValueAndASmallSpotStays() {
    image.set(20, 30, 900);
    image.set(70, 11, 0);
    Flaws flaws = Flaws.find(FilledPlane.of(image, JOB), JOB);
    Patch screened = flaws.screened.read(image.bounds());
    assertEquals(2, flaws.outliers);
    image
        .bounds()
        .forEach(
            (x, y) -> {
              boolean flaw = (x == 20 && y == 30) || (x == 70 && y == 11);
              assertEquals(flaw ? 100 : image.get(x, y), screened.get(x, y), flaw ? 6 : 0);
            });
  }

  @Test
  void paddingBecomesMissingAndNothingElseChanges() {
    Region.Shape padded = (x, y) -> x + y / 4 < 25;
    image.bounds().forEach((x, y) -> image.set(x, y, padded.contains(x, y) ? 0 : image.get(x, y)));
    Patch screened = Flaws.find(FilledPlane.of(image, JOB), JOB).screened.read(image.bounds());
    image
        .bounds()
        .forEach(
            (x, y) ->
                assertEquals(
                    padded.contains(x, y) ? Float.NaN : image.get(x, y), screened.get(x, y)));
  }
}
