package shearlet.parts.morphology;

import java.util.stream.IntStream;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;

/** The exact Euclidean distance to the background, by lower envelopes of parabolas. */
public final class DistanceMap {

  private final int[] apexes;
  private final float[] starts;
  private final float[] heights;
  private final float square;

  private DistanceMap(int length, double spacing) {
    apexes = new int[length];
    starts = new float[length];
    heights = new float[length];
    square = (float) (spacing * spacing);
  }

  /**
   * Turns a volume that is 0 on the background and a limit elsewhere into distances up to that
   * limit, so that a part of a volume needs only that margin. The frame is not background, so an
   * object that it cuts keeps its depth.
   */
  public static void fill(Volume map, double[] spacing) {
    int width = map.bounds.width;
    IntStream.range(0, map.depth()).forEach(z -> alongColumns(map.slice(z), (float) spacing[1]));
    DistanceMap alongRows = new DistanceMap(width, spacing[0]);
    map.forEachRow(
        (y, z) -> {
          Rows.multiply(map.row(y, z), map.row(y, z), map.row(y, z), 0, width);
          alongRows.relax(map.row(y, z));
        });
    if (map.depth() > 1) {
      alongZ(map, spacing[2]);
    }
    map.forEachRow((y, z) -> Rows.root(map.row(y, z), map.row(y, z), 0, 0, width));
  }

  /** The same on a box of square pixels, for those that a shape holds. */
  public static Patch of(Box box, Region.Shape shape, float limit) {
    Volume map = new Volume(box, 1);
    Patch distances = map.slice(0).shift(box.x, box.y);
    box.forEach((x, y) -> distances.set(x, y, shape.contains(x, y) ? limit : 0));
    fill(map, new double[] {1, 1, 1});
    return distances;
  }

  /** One sweep down the slice and one up. */
  private static void alongColumns(Patch slice, float step) {
    for (int y = 1; y < slice.bounds().height; y++) {
      lower(slice.row(y), slice.row(y - 1), step);
    }
    for (int y = slice.bounds().height - 2; y >= 0; y--) {
      lower(slice.row(y), slice.row(y + 1), step);
    }
  }

  private static void lower(float[] row, float[] beside, float step) {
    for (int x = 0; x < row.length; x++) {
      row[x] = Math.min(row[x], beside[x] + step);
    }
  }

  private static void alongZ(Volume map, double spacing) {
    float[] line = new float[map.depth()];
    DistanceMap envelope = new DistanceMap(line.length, spacing);
    map.bounds.forEach(
        (x, y) -> {
          for (int z = 0; z < line.length; z++) {
            line[z] = map.row(y, z)[x];
          }
          envelope.relax(line);
          for (int z = 0; z < line.length; z++) {
            map.row(y, z)[x] = line[z];
          }
        });
  }

  /** Each stretch between two zeros is a problem of its own. */
  private void relax(float[] line) {
    for (int x = 0; x < line.length; x++) {
      if (line[x] > 0) {
        int from = Math.max(0, x - 1);
        while (x < line.length && line[x] > 0) {
          x++;
        }
        relax(line, from, Math.min(line.length, x + 1));
      }
    }
  }

  private void relax(float[] line, int from, int to) {
    int top = -1;
    for (int x = from; x < to; x++) {
      float start = Float.NEGATIVE_INFINITY;
      for (; top >= 0; top--) {
        start = (x + apexes[top] + (line[x] - heights[top]) / (square * (x - apexes[top]))) / 2;
        if (start > starts[top]) {
          break;
        }
      }
      apexes[++top] = x;
      starts[top] = top == 0 ? Float.NEGATIVE_INFINITY : start;
      heights[top] = line[x];
    }
    for (int x = to - 1; x >= from; x--) {
      while (starts[top] > x) {
        top--;
      }
      line[x] = heights[top] + square * (x - apexes[top]) * (x - apexes[top]);
    }
  }
}
