package shearlet.parts.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private final float[] heights;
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

    Climb(Terrain terrain, Box loaded, Box core, int height) {
      this.terrain = terrain;
      this.loaded = loaded;
      this.core = core;
      this.height = height;
      heights = terrain.heights.values;
      width = loaded.width;
      area = terrain.heights.strides[2];
      known = new int[heights.length];
      runs = new int[terrain.heights.size[2]][core.height][];
      found = new int[3 * width];
    }

    int[] row(int z, int y) {
      int first = z * area + (y - loaded.y) * width;
      int count = 0;
      for (int x = 0; x < width; x++) {
        int i = first + x;
        if (heights[i] == Terrain.OUTSIDE) {
          continue;
        }
        int hill = hillOf(i);
        if (count == 0 || found[count - 2] != x || found[count - 1] != hill) {
          found[count] = x;
          found[count + 2] = hill;
          count += 3;
        }
        found[count - 2] = x + 1;
        measure(hills.get(hill), i);
        meet(hill, i, x + 1 < width ? 1 : 0);
        meet(hill, i, y + 1 < height ? width : 0);
        meet(hill, i, z + 1 < runs.length ? area : 0);
      }
      return Arrays.copyOf(found, count);
    }

    private void measure(Hill hill, int i) {
      hill.voxels++;
      for (int k = 0; k < hill.sums.length; k++) {
        hill.sums[k] += (long) (terrain.inHills.get(k).values[i] / Hill.QUANTUM);
      }
    }

    private void meet(int hill, int i, int step) {
      int next = i + step;
      if (heights[next] != Terrain.OUTSIDE && hillOf(next) != hill) {
        float[] values = terrain.onBorders.values;
        borders.add(
            hill,
            hillOf(next),
            Math.min(heights[i], heights[next]),
            Math.max(values[i], values[next]));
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
      int best = at;
      if (own) {
        best = higher(best, z > 0 ? at - area : at);
        best = higher(best, y > 0 ? at - width : at);
        best = higher(best, x > 0 ? at - 1 : at);
        best = higher(best, x + 1 < width ? at + 1 : at);
        best = higher(best, y + 1 < height ? at + width : at);
        best = higher(best, z + 1 < runs.length ? at + area : at);
      } else {
        standIns.add(hills.size()).add(z).add(y).add(x);
      }
      if (best == at) {
        hills.add(
            new Hill(
                own ? heights[at] : Terrain.OUTSIDE,
                ((long) z * height + y) * width + x,
                terrain.inHills.size()));
        known[at] = hills.size();
      }
      return best;
    }

    /** Of two alike the earlier counts as higher, so that no climb goes round in a circle. */
    private int higher(int one, int other) {
      return heights[other] > heights[one] || (heights[other] == heights[one] && other < one)
          ? other
          : one;
    }
  }
}
