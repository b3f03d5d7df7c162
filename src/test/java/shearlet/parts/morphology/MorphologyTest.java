package shearlet.parts.morphology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.filters.Grid;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.tiles.Job;

/** Components, distances and hills of random grids, against slow and obvious versions. */
class MorphologyTest {
  private static final Job JOB = Job.unwatched(2);

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128})
  void componentsAreThoseOfAFloodFill(int width) {
    Random random = new Random(width);
    Box bounds = Box.ofSize(width, 20);
    BitPlane bits = new BitPlane(bounds);
    int[] flooded = new int[width * 20];
    bounds.forEach((x, y) -> bits.set(x, y, random.nextDouble() < 0.4));
    Arrays.setAll(flooded, i -> i);
    for (int round = 0; round < flooded.length / 4; round++) {
      bits.forEach(
          (x, y) ->
              new Box(x, y, 1, 1)
                  .grow(1)
                  .forEach(
                      (u, v) ->
                          flooded[y * width + x] =
                              Math.min(
                                  flooded[y * width + x],
                                  bits.get(u, v) ? flooded[v * width + u] : Integer.MAX_VALUE)));
    }
    Components pieces = Components.of(bits);
    Map<Integer, Long> areas = new HashMap<>();
    bits.forEach((x, y) -> areas.merge(flooded[y * width + x], 1L, Long::sum));
    areas.forEach(
        (first, area) ->
            assertEquals(area, pieces.areas()[pieces.at(first % width, first / width)]));
    bits.forEach(
        (x, y) ->
            assertEquals(
                pieces.at(flooded[y * width + x] % width, flooded[y * width + x] / width),
                pieces.at(x, y)));
  }

  @ParameterizedTest
  @ValueSource(floats = {3, 100})
  void distancesAreThoseToTheNearestGroundUpToTheLimit(float limit) {
    Random random = new Random(1);
    boolean[] inside = new boolean[17 * 13 * 5];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = random.nextDouble() < 0.985;
    }
    Grid map = DistanceMap.of(inside, new int[] {17, 13, 5}, new double[] {1, 0.7, 2.5}, limit);
    for (int i = 0; i < inside.length; i++) {
      double nearest = limit;
      for (int k = 0; k < inside.length; k++) {
        double distance =
            Math.hypot(
                Math.hypot(i % 17 - k % 17, 0.7 * (i / 17 % 13 - k / 17 % 13)),
                2.5 * (i / 221 - k / 221));
        nearest = inside[k] ? nearest : Math.min(nearest, distance);
      }
      assertEquals(nearest, map.values[i], 1e-4);
    }
  }

  private static Watershed watershed(Grid land, Job job) {
    return new Watershed(
        Box.ofSize(land.size[0], land.size[1]),
        land.size[2],
        0,
        rows -> {
          Grid part = new Grid(rows.width, rows.height, land.size[2]);
          for (int z = 0; z < land.size[2]; z++) {
            System.arraycopy(
                land.values,
                z * land.strides[2] + rows.y * rows.width,
                part.values,
                z * part.strides[2],
                part.strides[2]);
          }
          return new Terrain(part, part, part);
        },
        job);
  }

  private static int[] labels(Watershed watershed, Grid land) {
    Labels labels = watershed.finish(hill -> true);
    int[] all = new int[land.values.length];
    int[] row = new int[land.size[0]];
    for (int line = 0; line < land.size[1] * land.size[2]; line++) {
      labels.paint(line % land.size[1], line / land.size[1], row);
      System.arraycopy(row, 0, all, line * row.length, row.length);
    }
    return all;
  }

  private static int summitOf(Grid land, int voxel) {
    int best = voxel;
    for (int axis = 0; axis < 3; axis++) {
      for (int step = -1; step <= 1; step += 2) {
        int place = voxel / land.strides[axis] % land.size[axis] + step;
        int next = voxel + step * land.strides[axis];
        best =
            place >= 0 && place < land.size[axis] && land.values[next] > land.values[best]
                ? next
                : best;
      }
    }
    return best == voxel ? voxel : summitOf(land, best);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100})
  void eachVoxelBelongsToTheSummitThatItClimbsToInStripsOfAnyHeight(int rows) {
    Random random = new Random(2);
    Grid noise = new Grid(15, 30, 4);
    for (int i = 0; i < noise.values.length; i++) {
      noise.values[i] = random.nextFloat();
    }
    Grid land = noise.smoothed(1, 2, 1);
    Arrays.fill(land.values, 100, 140, Terrain.OUTSIDE);
    int[] summits =
        IntStream.range(0, land.values.length)
            .map(i -> land.values[i] == Terrain.OUTSIDE ? -1 : summitOf(land, i))
            .toArray();
    List<Integer> highestFirst =
        Arrays.stream(summits)
            .filter(i -> i >= 0)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -land.values[i]))
            .toList();
    Watershed watershed = watershed(land, JOB.withTileSide(rows));
    assertEquals(
        IntStream.range(0, summits.length)
            .filter(i -> summits[i] == highestFirst.get(0))
            .mapToDouble(i -> land.values[i])
            .sum(),
        watershed.hills().get(0).sum(0),
        0.01);
    assertArrayEquals(
        Arrays.stream(summits).map(summit -> 1 + highestFirst.indexOf(summit)).toArray(),
        labels(watershed, land));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1 1 1 3 3 2 2", "1.5, 1 1 1 1 1 2 2", "6, 1 1 1 1 1 1 1"})
  void aHillJoinsItsNeighbourIfItRisesTooLittleAboveTheirPass(double rise, String expected) {
    Grid land = new Grid(1, 7, 1);
    System.arraycopy(new float[] {8, 9, 4, 5, 2, 2.5f, 7}, 0, land.values, 0, 7);
    Watershed watershed = watershed(land, JOB.withTileSide(2));
    watershed.joinLowerThan(rise);
    assertArrayEquals(
        Arrays.stream(expected.split(" ")).mapToInt(Integer::parseInt).toArray(),
        labels(watershed, land));
  }
}
