package shearlet.parts.morphology;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import shearlet.kernel.geometry.Box;

/** Labels above 0 on a plane or a volume, as runs along its rows. */
public final class Labels {
  public final Box bounds;

  /** By slice and row: the start, the end and the label of each run. */
  private final int[][][] rows;

  Labels(Box bounds, int depth) {
    this.bounds = bounds;
    rows = new int[depth][bounds.height][];
  }

  /** Takes over some rows of all slices, and adds a number to their labels. */
  void put(int top, int[][][] runs, int added) {
    for (int z = 0; z < rows.length; z++) {
      System.arraycopy(runs[z], 0, rows[z], top, runs[z].length);
      for (int[] row : runs[z]) {
        for (int i = 2; i < row.length; i += 3) {
          row[i] += added;
        }
      }
    }
  }

  /** Gives each label another, where 0 takes it away. */
  void change(IntUnaryOperator change) {
    for (int[][] slice : rows) {
      Arrays.setAll(slice, y -> changed(slice[y], change));
    }
  }

  private static int[] changed(int[] row, IntUnaryOperator change) {
    int count = 0;
    for (int i = 0; i < row.length; i += 3) {
      int label = change.applyAsInt(row[i + 2]);
      if (count > 0 && row[count - 1] == label && row[count - 2] == row[i]) {
        row[count - 2] = row[i + 1];
      } else if (label > 0) {
        row[count++] = row[i];
        row[count++] = row[i + 1];
        row[count++] = label;
      }
    }
    return Arrays.copyOf(row, count);
  }

  public int highest() {
    int highest = 0;
    for (int[][] slice : rows) {
      for (int[] row : slice) {
        for (int i = 2; i < row.length; i += 3) {
          highest = Math.max(highest, row[i]);
        }
      }
    }
    return highest;
  }

  /** Of a voxel that has a label. */
  int at(int x, int y, int z) {
    int[] row = rows[z][y];
    int low = 0;
    int high = row.length / 3 - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (row[3 * middle + 1] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return row[3 * low + 2];
  }

  /** Writes the label of each pixel of a row, or 0. */
  public void paint(int y, int z, int[] into) {
    Arrays.fill(into, 0);
    int[] row = rows[z][y];
    for (int i = 0; i < row.length; i += 3) {
      Arrays.fill(into, row[i], row[i + 1], row[i + 2]);
    }
  }
}
