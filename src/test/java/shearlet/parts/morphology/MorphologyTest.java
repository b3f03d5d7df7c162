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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.tiles.Job;

/** Components, distances and hills of random grids, against slow and obvious versions. */
class MorphologyTest {
  private static final Job JOB = Job.unwatched(2);

  @Test
  void aDiagonalLinePartsTheClearBitsAndRunsAreSetAcrossWords() {
    BitPlane bits = new BitPlane(Box.ofSize(130, 130));
    for (int i = 0; i < 130; i++) {
      bits.set(i, i, true);
    }
    Components sides = Components.between(bits);
    assertEquals(
        List.of(8385L, 8385L),
        Arrays.stream(sides.areas()).filter(area -> area > 0).boxed().toList());
    BitPlane runs = new BitPlane(bits.bounds);
    sides.forEach((side, from, to, y) -> runs.setRun(from, to, y));
    bits.bounds.forEach((x, y) -> assertEquals(x != y, runs.get(x, y)));
    assertEquals(2 * 8385, runs.count());
  }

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
    Volume map = new Volume(Box.ofSize(17, 13), 5);
    IntStream.range(0, inside.length).forEach(i -> rowOf(map, i)[i % 17] = inside[i] ? limit : 0);
    DistanceMap.fill(map, new double[] {1, 0.7, 2.5});
    for (int i = 0; i < inside.length; i++) {
      double nearest = limit;
      for (int k = 0; k < inside.length; k++) {
        double distance =
            Math.hypot(
                Math.hypot(i % 17 - k % 17, 0.7 * (i / 17 % 13 - k / 17 % 13)),
                2.5 * (i / 221 - k / 221));
        nearest = inside[k] ? nearest : Math.min(nearest, distance);
      }
      assertEquals(nearest, at(map, i), 1e-4);
    }
  }

  /** Voxels are numbered in reading order. */
  private static float[] rowOf(Volume volume, int voxel) {
    int line = voxel / volume.bounds.width;
    return volume.row(line % volume.bounds.height, line / volume.bounds.height);
  }

  private static float at(Volume volume, int voxel) {
    return rowOf(volume, voxel)[voxel % volume.bounds.width];
  }

  private static Watershed watershed(Volume land, Job job) {
    return new Watershed(
        land.bounds,
        land.depth(),
        0,
        rows -> {
          Volume part = new Volume(land.depth(), z -> land.slice(z).read(rows).shift(0, -rows.y));
          return new Terrain(part, part, part);
        },
        job);
  }

  private static int[] labels(Watershed watershed, Volume land) {
    Labels labels = watershed.finish(hill -> true);
    IntStream.Builder all = IntStream.builder();
    int[] row = new int[land.bounds.width];
    land.forEachRow(
        (y, z) -> {
          labels.paint(y, z, row);
          Arrays.stream(row).forEach(all);
        });
    return all.build().toArray();
  }

  private static int summitOf(Volume land, int voxel) {
    int[] size = {land.bounds.width, land.bounds.height, land.depth()};
    int[] strides = {1, size[0], size[0] * size[1]};
    int best = voxel;
    for (int axis = 0; axis < 3; axis++) {
      for (int step = -1; step <= 1; step += 2) {
        int place = voxel / strides[axis] % size[axis] + step;
        int next = voxel + step * strides[axis];
        best = place >= 0 && place < size[axis] && at(land, next) > at(land, best) ? next : best;
      }
    }
    return best == voxel ? voxel : summitOf(land, best);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100})
  void eachVoxelBelongsToTheSummitThatItClimbsToInStripsOfAnyHeight(int rows) {
    Random random = new Random(2);
    Volume noise = new Volume(Box.ofSize(15, 30), 4);
    IntStream.range(0, 15 * 30 * 4).forEach(i -> rowOf(noise, i)[i % 15] = random.nextFloat());
    Volume land = noise.smoothed(1, new double[] {1, 0.5, 1});
    IntStream.range(100, 140).forEach(i -> rowOf(land, i)[i % 15] = Terrain.OUTSIDE);
    int[] summits =
        IntStream.range(0, 15 * 30 * 4)
            .map(i -> at(land, i) == Terrain.OUTSIDE ? -1 : summitOf(land, i))
            .toArray();
    List<Integer> highestFirst =
        Arrays.stream(summits)
            .filter(i -> i >= 0)
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -at(land, i)))
            .toList();
    Watershed watershed = watershed(land, JOB.withTileSide(rows));
    assertEquals(
        IntStream.range(0, summits.length)
            .filter(i -> summits[i] == highestFirst.get(0))
            .mapToDouble(i -> at(land, i))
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
    Volume land = new Volume(Box.ofSize(1, 7), 1);
    float[] heights = {8, 9, 4, 5, 2, 2.5f, 7};
    land.forEachRow((y, z) -> land.row(y, z)[0] = heights[y]);
    Watershed watershed = watershed(land, JOB.withTileSide(2));
    watershed.joinLowerThan(rise);
    assertArrayEquals(
        Arrays.stream(expected.split(" ")).mapToInt(Integer::parseInt).toArray(),
        labels(watershed, land));
  }
}
