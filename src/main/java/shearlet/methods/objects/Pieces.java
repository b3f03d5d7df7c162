package shearlet.methods.objects;

import java.util.stream.IntStream;
import shearlet.kernel.DisjointSets;

/** The connected pieces of the voxels that have one value, as runs of indices. */
final class Pieces {
  private final int[] size;
  private final int[] ends;
  private final DisjointSets pieces;

  /** Sees the indices from one up to another, and the number of their piece. */
  interface Visitor {
    void visit(int piece, int from, int to);
  }

  Pieces(boolean[] voxels, boolean wanted, int[] size) {
    this.size = size;
    int rows = size[1] * size[2];
    int[] firstOfRow = new int[rows + 1];
    IntStream.Builder found = IntStream.builder();
    for (int row = 0; row < rows; row++) {
      firstOfRow[row + 1] = firstOfRow[row];
      int end = (row + 1) * size[0];
      for (int i = row * size[0]; i < end; i++) {
        if (voxels[i] == wanted) {
          found.add(i);
          while (i < end && voxels[i] == wanted) {
            i++;
          }
          found.add(i);
          firstOfRow[row + 1]++;
        }
      }
    }
    ends = found.build().toArray();
    pieces = new DisjointSets(ends.length / 2);
    for (int row = 0; row < rows; row++) {
      if (row % size[1] > 0) {
        join(firstOfRow, row, 1);
      }
      if (row >= size[1]) {
        join(firstOfRow, row, size[1]);
      }
    }
  }

  private void join(int[] firstOfRow, int row, int back) {
    int shift = back * size[0];
    int earlier = firstOfRow[row - back];
    for (int run = firstOfRow[row];
        run < firstOfRow[row + 1] && earlier < firstOfRow[row - back + 1]; ) {
      if (ends[2 * run] < ends[2 * earlier + 1] + shift
          && ends[2 * earlier] + shift < ends[2 * run + 1]) {
        pieces.join(run, earlier);
      }
      if (ends[2 * run + 1] < ends[2 * earlier + 1] + shift) {
        run++;
      } else {
        earlier++;
      }
    }
  }

  void forEachRun(Visitor visitor) {
    for (int run = 0; run < ends.length / 2; run++) {
      visitor.visit(pieces.root(run), ends[2 * run], ends[2 * run + 1]);
    }
  }

  /** By piece, whether it reaches the sides of its slices. */
  boolean[] touchingTheFrame() {
    boolean[] touching = new boolean[ends.length / 2];
    forEachRun(
        (piece, from, to) -> {
          int y = from / size[0] % size[1];
          touching[piece] |= from % size[0] == 0 || to % size[0] == 0 || y == 0 || y == size[1] - 1;
        });
    return touching;
  }
}
