package shearlet.parts.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.Job;

/**
 * The hills in some rows of a landscape. Each voxel climbs to its highest neighbour. A climb that
 * leaves the rows ends in a stand-in for the hill there, which the next strip knows.
 */
final class Strip {
  /** By their numbers in this strip, from 0. */
  final List<Hill> hills = new ArrayList<>();

  final List<Border> borders;

  /** For each slice and each of its rows: the start, the end and the hill of every run. */
  final int[][][] runs;

  /** For each stand-in: its number, and the slice, row and column of its voxel. */
  final int[] standIns;

  private Strip(Climb climb) {
    hills.addAll(climb.hills);
    borders = climb.borders.toList();
    runs = climb.runs;
    standIns = climb.standIns.build().toArray();
  }

  /**
   * The terrain covers the rows {@code loaded}, which hold those of the core and any beside them.
   */
  static Strip of(Terrain terrain, Box loaded, Box core, int height, Job job) {
    Climb climb = new Climb(terrain, loaded, core, height);
    for (int z = 0; z < climb.runs.length; z++) {
      for (int y = core.y; y < core.bottom(); y++) {
        job.checkCancelled();
        climb.runs[z][y - core.y] = climb.row(z, y);
      }
    }
    return new Strip(climb);
  }

  private static final class Climb {
    private final Terrain terrain;
    private final Box loaded;
    private final Box core;
    private final int height;

    private final int width;
    private final int area;

    /** One more than each voxel's hill, or 0 while that is not known. */
    private final int[] known;

    private final List<Hill> hills = new ArrayList<>();
    private final Border.Table borders = new Border.Table();
    private final IntStream.Builder standIns = IntStream.builder();
    private final int[][][] runs;
    private final int[] found;
    private int[] path = new int[64];

    /** The highest neighbour so far in one step of a climb. */
    private int best;

    private float bestHeight;

    Climb(Terrain terrain, Box loaded, Box core, int height) {
      this.terrain = terrain;
      this.loaded = loaded;
      this.core = core;
      this.height = height;
      width = loaded.width;
      area = width * loaded.height;
      known = new int[area * terrain.heights.depth()];
      runs = new int[terrain.heights.depth()][core.height][];
      found = new int[3 * width];
    }

    int[] row(int z, int y) {
      float[] heights = terrain.heights.row(y - loaded.y, z);
      int count = 0;
      for (int x = 0; x < width; x++) {
        if (heights[x] == Terrain.OUTSIDE) {
          continue;
        }
        int hill = hillOf(index(x, y, z));
        if (count == 0 || found[count - 2] != x || found[count - 1] != hill) {
          found[count] = x;
          found[count + 2] = hill;
          count += 3;
        }
        found[count - 2] = x + 1;
        measure(hills.get(hill), x, y, z);
        float value = at(terrain.onBorders, x, y, z);
        meet(hill, heights[x], value, Math.min(x + 1, width - 1), y, z);
        meet(hill, heights[x], value, x, Math.min(y + 1, height - 1), z);
        meet(hill, heights[x], value, x, y, Math.min(z + 1, runs.length - 1));
      }
      return Arrays.copyOf(found, count);
    }

    private int index(int x, int y, int z) {
      return z * area + (y - loaded.y) * width + x;
    }

    private float at(Volume volume, int x, int y, int z) {
      return volume.row(y - loaded.y, z)[x];
    }

    private void measure(Hill hill, int x, int y, int z) {
      hill.moments().add(x, y);
      hill.atTheFrame |= x == 0 || y == 0 || x == width - 1 || y == height - 1;
      for (int k = 0; k < hill.sums.length; k++) {
        hill.sums[k] += (long) (at(terrain.inHills.get(k), x, y, z) / Hill.QUANTUM);
      }
    }

    /** Adds the face between a voxel of a hill and its neighbour, if that lies in another. */
    private void meet(int hill, float own, float value, int x, int y, int z) {
      float beside = at(terrain.heights, x, y, z);
      int other = beside == Terrain.OUTSIDE ? hill : hillOf(index(x, y, z));
      if (other != hill) {
        borders.add(
            hill, other, Math.min(own, beside), Math.max(value, at(terrain.onBorders, x, y, z)));
      }
    }

    private int hillOf(int voxel) {
      return known[voxel] > 0 ? known[voxel] - 1 : climbFrom(voxel);
    }

    private int climbFrom(int voxel) {
      int steps = 0;
      int at = voxel;
      while (known[at] == 0) {
        path = steps < path.length ? path : Arrays.copyOf(path, 2 * steps);
        path[steps++] = at;
        at = step(at);
      }
      for (int k = 0; k < steps; k++) {
        known[path[k]] = known[at];
      }
      return known[at] - 1;
    }

    /** The highest neighbour; if there is no higher one, the voxel starts a hill. */
    private int step(int at) {
      int z = at / area;
      int y = loaded.y + (at - z * area) / width;
      int x = at - z * area - (y - loaded.y) * width;
      boolean own = y >= core.y && y < core.bottom();
      best = at;
      bestHeight = at(terrain.heights, x, y, z);
      if (own) {
        consider(x, y, Math.max(z - 1, 0));
        consider(x, Math.max(y - 1, 0), z);
        consider(Math.max(x - 1, 0), y, z);
        consider(Math.min(x + 1, width - 1), y, z);
        consider(x, Math.min(y + 1, height - 1), z);
        consider(x, y, Math.min(z + 1, runs.length - 1));
      } else {
        standIns.add(hills.size()).add(z).add(y).add(x);
      }
      if (best == at) {
        hills.add(
            new Hill(
                own ? bestHeight : Terrain.OUTSIDE,
                ((long) z * height + y) * width + x,
                terrain.inHills.size()));
        known[at] = hills.size();
      }
      return best;
    }

    /** Of two alike the earlier counts as higher, so that no climb goes round in a circle. */
    private void consider(int x, int y, int z) {
      float beside = at(terrain.heights, x, y, z);
      if (beside > bestHeight || (beside == bestHeight && index(x, y, z) < best)) {
        best = index(x, y, z);
        bestHeight = beside;
      }
    }
  }
}
