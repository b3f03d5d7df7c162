package shearlet.kernel.filters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
  void aPointBecomesABellWithThatVarianceInTilesAndWholePlanesAlike(double width) {
    Patch point = Drawings.patch(Drawings.draw(SIDE, SIDE, (x, y) -> x == 50 && y == 50 ? 1 : 0));
    Box box = point.bounds();
    Box frame = box.grow(Gaussian.reach(width));
    Tile tile = new Tile(frame, Job.unwatched(1));
    Patch bell = Gaussian.smoothing(width).apply(tile, tile.load(point, frame), box);
    Patch same = Gaussian.smoothed(point, width, width);
    double[] moments = new double[3];
    box.forEach(
        (x, y) -> {
          assertEquals(bell.get(x, y), same.get(x, y), 1e-7);
          moments[0] += bell.get(x, y);
          moments[1] += bell.get(x, y) * (x - 50) * (x - 50);
          moments[2] += bell.get(x, y) * (y - 50) * (y - 50);
        });
    assertEquals(1, moments[0], 1e-5);
    assertEquals(width * width, moments[1], 0.021);
    assertEquals(width * width, moments[2], 0.021);
  }

  @Test
  void aVolumeIsSmoothedByThePhysicalWidthAlongZ() {
    Volume volume = new Volume(Box.ofSize(3, 2), 41);
    volume.slice(20).fill(volume.bounds, 1);
    Volume smooth = volume.smoothed(6, new double[] {1, 1, 2});
    assertEquals(
        3 * 3,
        IntStream.range(0, 41).mapToDouble(z -> smooth.row(1, z)[2] * (z - 20) * (z - 20)).sum(),
        0.021);
  }
}
