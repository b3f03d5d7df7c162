package shearlet.methods.objects;

import java.util.stream.IntStream;
import shearlet.kernel.Grid;
import shearlet.kernel.Tiling;

/** A coarse grid over a fine one, for quantities that change slowly. */
final class Cells {
  private final int[] fine;
  private final int[] sides = new int[3];
  private final int[] counts = new int[3];
  private final int[] cellOfColumn;

  /** Sees one voxel and the cell that holds it. */
  interface Visitor {
    void visit(int index, int cell);
  }

  /** Cells about {@code side} long, over voxels of those sizes. */
  Cells(int[] fine, double side, double[] spacing) {
    this.fine = fine;
    for (int axis = 0; axis < 3; axis++) {
      sides[axis] = (int) Math.max(1, Math.rint(side / spacing[axis]));
      counts[axis] = Tiling.divideUp(fine[axis], sides[axis]);
    }
    cellOfColumn = IntStream.range(0, fine[0]).map(x -> x / sides[0]).toArray();
  }

  Grid newGrid() {
    return new Grid(counts);
  }

  void forEach(Visitor visitor) {
    for (int row = 0; row < fine[1] * fine[2]; row++) {
      int first = (row / fine[1] / sides[2] * counts[1] + row % fine[1] / sides[1]) * counts[0];
      for (int x = 0; x < fine[0]; x++) {
        visitor.visit(row * fine[0] + x, first + cellOfColumn[x]);
      }
    }
  }

  /** Interpolates linearly between the cells' centres. */
  Grid refined(Grid coarse) {
    Grid result = coarse;
    for (int axis = 0; axis < 3; axis++) {
      if (result.size[axis] != fine[axis]) {
        result = refined(result, axis);
      }
    }
    return result;
  }

  private Grid refined(Grid coarse, int axis) {
    int[] size = coarse.size.clone();
    size[axis] = fine[axis];
    Grid out = new Grid(size);
    int stride = coarse.strides[axis];
    for (int block = 0; block < out.values.length / (stride * fine[axis]); block++) {
      for (int at = 0; at < fine[axis]; at++) {
        float position = Math.max(0, Math.min(counts[axis] - 1, (at + 0.5f) / sides[axis] - 0.5f));
        int before = (block * counts[axis] + (int) position) * stride;
        int after = before + ((int) position + 1 < counts[axis] ? stride : 0);
        int to = (block * fine[axis] + at) * stride;
        float share = position - (int) position;
        for (int i = 0; i < stride; i++) {
          out.values[to + i] =
              coarse.values[before + i]
                  + share * (coarse.values[after + i] - coarse.values[before + i]);
        }
      }
    }
    return out;
  }
}
