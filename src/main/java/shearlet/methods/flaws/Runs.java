package shearlet.methods.flaws;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import shearlet.kernel.Box;
import shearlet.kernel.DisjointSets;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;

/** The pixels of a plane that pass a test, as runs along rows that are joined into pieces. */
final class Runs {
  private static final int STRIP_ROWS = 64;

  /** For each row, the start and the end of each run. */
  private final List<int[]> rows;

  private final DisjointSets pieces = new DisjointSets(0);

  /** Sees a run and the number of its piece. */
  interface Visitor {
    void visit(int piece, int from, int to, int y);
  }

  /** The same, with the pixels around the run. */
  interface StripVisitor {
    void visit(Patch strip, int piece, int from, int to, int y);
  }

  private Runs(List<int[]> rows) {
    this.rows = rows;
    int[] above = {};
    for (int[] row : rows) {
      int firstAbove = pieces.size() - above.length / 2;
      int k = 0;
      for (int i = 0; i < row.length; i += 2) {
        int run = pieces.add();
        while (k < above.length && above[k + 1] < row[i]) {
          k += 2;
        }
        for (int j = k; j < above.length && above[j] <= row[i + 1]; j += 2) {
          pieces.join(run, firstAbove + j / 2);
        }
      }
      above = row;
    }
  }

  static Runs of(Plane plane, DoublePredicate test, Job job) {
    int width = plane.bounds().width;
    return new Runs(
        job.map(
            plane.bounds().height,
            y -> {
              float[] row = plane.read(new Box(0, y, width, 1)).row(y);
              IntStream.Builder ends = IntStream.builder();
              boolean inside = false;
              for (int x = 0; x <= width; x++) {
                if (inside != (x < width && test.test(row[x]))) {
                  inside = !inside;
                  ends.add(x);
                }
              }
              return ends.build().toArray();
            }));
  }

  /** The pixels in each piece, by its number; numbers that are not in use have 0. */
  long[] areas() {
    long[] areas = new long[pieces.size()];
    forEach((piece, from, to, y) -> areas[piece] += to - from);
    return areas;
  }

  /** In reading order. */
  void forEach(Visitor visitor) {
    int run = 0;
    for (int y = 0; y < rows.size(); y++) {
      int[] row = rows.get(y);
      for (int i = 0; i < row.length; i += 2) {
        visitor.visit(pieces.root(run++), row[i], row[i + 1], y);
      }
    }
  }

  void forEachInStrips(Plane plane, int margin, Job job, StripVisitor visitor) {
    Patch[] strip = {new Patch(Box.ofSize(0, 0))};
    forEach(
        (piece, from, to, y) -> {
          if (strip[0].bounds().bottom() < Math.min(y + margin + 1, rows.size())) {
            job.checkCancelled();
            strip[0] =
                plane.read(
                    new Box(0, y, plane.bounds().width, STRIP_ROWS)
                        .grow(margin)
                        .intersect(plane.bounds()));
          }
          visitor.visit(strip[0], piece, from, to, y);
        });
  }
}
