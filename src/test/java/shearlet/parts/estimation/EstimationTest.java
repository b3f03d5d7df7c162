package shearlet.parts.estimation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.testing.Drawings;

class EstimationTest {
  private static final Job JOB = Job.unwatched(2);

  private static Patch noise(long seed) {
    return Drawings.patch(Drawings.noise(40, 30, seed));
  }

  private static PreparedImage prepared(Patch... colours) {
    return PreparedImage.of(
        List.of(colours), Region.of(colours[0].bounds()), Estimation.AUTOMATIC, JOB);
  }

  @Test
  void greyThatIsStoredAsRgbIsSearchedOnce() {
    Patch blank = new Patch(noise(1).bounds());
    Patch nearly = noise(1);
    nearly.set(39, 29, 0);
    assertArrayEquals(new int[] {2}, prepared(blank, blank, noise(1)).colours);
    assertArrayEquals(new int[] {0}, prepared(noise(1), noise(1), noise(1)).colours);
    assertArrayEquals(new int[] {0, 1, 2}, prepared(noise(1), blank, nearly).colours);
  }

  @Test
  void aCorrectionChangesOnlyMeasuredSelectedPixelsAndItsResidualIsTheDifference() {
    Patch image = noise(1);
    image.set(12, 12, Float.NaN);
    Region selection = new Region(new Box(5, 4, 30, 20), (x, y) -> x > y);
    Patch result = new Patch(image.bounds());
    Patch residual = new Patch(image.bounds());
    Correction correction =
        new Correction(
            PreparedImage.of(List.of(image), selection, Estimation.AUTOMATIC, JOB),
            result,
            residual,
            false);
    correction.copyUnselected(JOB);
    new Tiling(Box.ofSize(30, 20), 0, 3, JOB.withTileSide(7))
        .run(
            (tile, box) -> {
              Patch found = tile.take();
              box.forEach((x, y) -> found.set(x, y, x));
              correction.write(tile, box, found, 2);
            });
    image
        .bounds()
        .forEach(
            (x, y) -> {
              float expected = image.get(x, y) - (selection.contains(x, y) ? 2 * (x - 5) : 0);
              assertEquals(expected, result.get(x, y), 1e-5);
              assertEquals(image.get(x, y) - expected, residual.get(x, y), 1e-5);
            });
  }

  @Test
  void theCropsOfAWideFieldIncludeItsOnlyCell() {
    PreparedImage field =
        prepared(
            Drawings.patch(
                Drawings.noisy(
                    Drawings.draw(1024, 768, (x, y) -> 50 * Drawings.blob(x - 700, y - 580, 20)),
                    1,
                    1)));
    Crops crops = new EstimationSample(1, only -> field, Estimation.AUTOMATIC, JOB).crops(JOB);
    assertEquals(16 * 128 * 128, crops.pixels());
    assertEquals(
        1,
        crops.map((crop, each) -> crop.channels.get(0).max, JOB).stream()
            .filter(max -> max > 40)
            .count());
  }
}
