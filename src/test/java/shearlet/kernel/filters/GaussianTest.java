package shearlet.kernel.filters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.testing.Drawings;

class GaussianTest {
  private static final int SIDE = 101;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2.5, 7})
  void aPointBecomesABellWithThatVarianceInPatchesAndGridsAlike(double width) {
    Patch point = Drawings.patch(Drawings.draw(SIDE, SIDE, (x, y) -> x == 50 && y == 50 ? 1 : 0));
    Box box = point.bounds();
    Box frame = box.grow(Gaussian.reach(width));
    Tile tile = new Tile(frame, Job.unwatched(1));
    Patch bell = Gaussian.smoothing(width).apply(tile, tile.load(point, frame), box);
    Grid grid = new Grid(SIDE, SIDE, 1);
    grid.load(0, point, box, 0, 1);
    float[] same = grid.smoothed(width, width, 0).values;
    double[] moments = new double[3];
    box.forEach(
        (x, y) -> {
          assertEquals(bell.get(x, y), same[y * SIDE + x], 1e-7);
          moments[0] += bell.get(x, y);
          moments[1] += bell.get(x, y) * (x - 50) * (x - 50);
          moments[2] += bell.get(x, y) * (y - 50) * (y - 50);
        });
    assertEquals(1, moments[0], 1e-5);
    assertEquals(width * width, moments[1], 0.021);
    assertEquals(width * width, moments[2], 0.021);
  }
}
