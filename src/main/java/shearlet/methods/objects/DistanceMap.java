package shearlet.methods.objects;

import shearlet.kernel.Grid;

/** The exact Euclidean distance to the background, by lower envelopes of parabolas. */
final class DistanceMap {
  private static final float FAR = 1e12f;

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

  /** The frame is not background, so an object that it cuts keeps its depth. */
  static Grid of(boolean[] inside, int[] size, double[] spacing) {
    Grid map = new Grid(size);
    for (int i = 0; i < inside.length; i++) {
      map.values[i] = inside[i] ? FAR : 0;
    }
    for (int axis = 0; axis < 3; axis++) {
      map.forEachLine(axis, new DistanceMap(size[axis], spacing[axis])::relax);
    }
    for (int i = 0; i < inside.length; i++) {
      map.values[i] = (float) Math.sqrt(Math.min(map.values[i], (float) size[0] * size[0]));
    }
    return map;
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
      if (line[x] < FAR) {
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
    }
    for (int x = to - 1; top >= 0 && x >= from; x--) {
      while (starts[top] > x) {
        top--;
      }
      line[x] = heights[top] + square * (x - apexes[top]) * (x - apexes[top]);
    }
  }
}
