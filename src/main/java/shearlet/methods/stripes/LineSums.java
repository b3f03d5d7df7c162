package shearlet.methods.stripes;

import shearlet.kernel.filters.Grid;

/** Sums along the columns of a grid, to either side of each value, with weights that decay. */
final class LineSums {
  /** Each includes the value itself. */
  final float[] before;

  final float[] after;

  private final float[] values;

  /** The weights fall to 1 / e over the reach, which is in rows and may be infinite. */
  LineSums(Grid grid, double reach) {
    values = grid.values;
    before = toOneSide(grid, reach, true).values;
    after = toOneSide(grid, reach, false).values;
  }

  static Grid toOneSide(Grid grid, double reach, boolean before) {
    Grid result = grid.copy();
    float[] sums = result.values;
    int width = grid.size[0];
    float decay = (float) StrictMath.exp(-1 / reach);
    for (int i = width; before && i < sums.length; i++) {
      sums[i] += decay * sums[i - width];
    }
    for (int i = sums.length - 1; !before && i >= width; i--) {
      sums[i - width] += decay * sums[i];
    }
    return result;
  }

  /** The sum to both sides. */
  float around(int index) {
    return before[index] + after[index] - values[index];
  }
}
