package shearlet.parts.morphology;

import shearlet.kernel.filters.Grid;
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
   * Up to a limit, so that a part of a grid needs only that margin. The frame is not background, so
   * an object that it cuts keeps its depth.
   */
  public static Grid of(boolean[] inside, int[] size, double[] spacing, float limit) {
    Grid map = new Grid(size);
    alongColumns(map, inside, (float) spacing[1], limit);
    Rows.multiply(map.values, map.values, map.values, 0, inside.length);
    map.forEachLine(0, new DistanceMap(size[0], spacing[0])::relax);
    map.forEachLine(2, new DistanceMap(size[2], spacing[2])::relax);
    Rows.root(map.values, map.values, 0, 0, inside.length);
    return map;
  }

  /** One sweep down each slice and one up. */
  private static void alongColumns(Grid map, boolean[] inside, float step, float limit) {
    float[] values = map.values;
    int width = map.size[0];
    for (int first = 0; first < values.length; first += map.strides[2]) {
      int end = first + map.strides[2];
      for (int i = first; i < end; i++) {
        if (inside[i]) {
          values[i] = i < first + width ? limit : Math.min(limit, values[i - width] + step);
        }
      }
      for (int i = end - width - 1; i >= first; i--) {
        if (inside[i] && values[i + width] + step < values[i]) {
          values[i] = values[i + width] + step;
        }
      }
    }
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
