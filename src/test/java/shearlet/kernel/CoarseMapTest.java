package shearlet.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.filters.Pooling;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.statistics.Otsu;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;

/** Coarse maps and pooling against their definitions, pixel by pixel. */
class CoarseMapTest {
  private final Patch values = Drawings.patch(Drawings.noise(13, 9, 1));

  private double[] within(Box window) {
    List<Double> found = new ArrayList<>();
    window.intersect(values.bounds()).forEach((x, y) -> found.add((double) values.get(x, y)));
    return found.stream()
        .mapToDouble(each -> each)
        .filter(each -> !Double.isNaN(each))
        .sorted()
        .toArray();
  }

  @Test
  void aPlaneIsInterpolatedExactlyAndIsConstantBeyondTheNodes() {
    CoarseMap map = new CoarseMap(2, Drawings.patch(Drawings.draw(5, 4, (i, j) -> 4 * i - 8 * j)));
    Patch read = new Patch(new Box(-3, -2, 25, 19));
    map.read(0, read.bounds(), read);
    read.bounds()
        .forEach(
            (x, y) -> {
              double expected = Math.max(0, Math.min(16, x)) - 2 * Math.max(0, Math.min(12, y));
              assertEquals(expected, read.get(x, y));
              assertEquals(expected, map.at(x, y));
            });
  }

  @Test
  void theMaximumIsThatOfTheSquare() {
    CoarseMap largest = new CoarseMap(0, values).maximum(2);
    values
        .bounds()
        .forEach(
            (x, y) ->
                assertEquals(
                    Arrays.stream(within(new Box(x, y, 1, 1).grow(2))).max().orElseThrow(),
                    largest.node(x, y)));
  }

  @Test
  void theMedianIsThatOfTheColumnsMediansWithoutNaN() {
    values.set(4, 4, Float.NaN);
    CoarseMap median = new CoarseMap(0, values).median(1);
    for (int y = 0; y < 9; y++) {
      double[] columns = new double[3];
      for (int i = 0; i < 3; i++) {
        double[] column = within(new Box(3 + i, y - 1, 1, 3));
        columns[i] = (column[(column.length - 1) / 2] + column[column.length / 2]) / 2;
      }
      Arrays.sort(columns);
      assertEquals(columns[1], median.node(4, y), 1e-6);
    }
  }

  @Test
  void poolingTakesThePixelsNearestToEachNode() {
    Pooling pooling = new Pooling(values, 2);
    Job job = Job.unwatched(2);
    double[] inner = within(new Box(2, 2, 4, 4));
    assertEquals(inner[15], pooling.maxima(job).get(1, 1));
    assertEquals(inner[8], pooling.medians(job).get(1, 1));
    assertEquals(Arrays.stream(inner).average().orElseThrow(), pooling.means(job).get(1, 1), 1e-6);
    assertEquals(
        Arrays.stream(within(new Box(10, 6, 3, 3))).average().orElseThrow(),
        pooling.means(job).get(3, 2),
        1e-6);
  }

  @Test
  void otsusThresholdLiesMidwayBetweenTwoClasses() {
    assertEquals(6.5, Otsu.threshold(new double[] {1, 2, 3, 2, 2, 10, 12}));
    assertEquals(4, Otsu.threshold(new double[] {4, 4}));
  }
}
