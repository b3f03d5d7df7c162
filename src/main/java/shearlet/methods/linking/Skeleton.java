package shearlet.methods.linking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.Tiling;

/** A set of crests: a bit a pixel answers "is there one?", and sorted rows hold them. */
public final class Skeleton {
  /** The eight neighbours, going round; the even ones share a side. */
  private static final int[] AROUND_X = {1, 1, 0, -1, -1, -1, 0, 1};

  private static final int[] AROUND_Y = {0, 1, 1, 1, 0, -1, -1, -1};

  private static final int ROWS_A_TASK = 64;

  private final Box bounds;
  private final long[][] present;
  private final List<List<Crest>> rows = new ArrayList<>();

  /** Gathers crests, given in any order. */
  public Skeleton(Box bounds, List<List<Crest>> parts, Job job) {
    this.bounds = bounds;
    present = new long[bounds.height][Tiling.divideUp(bounds.width, Long.SIZE)];
    for (int y = 0; y < bounds.height; y++) {
      rows.add(new ArrayList<>());
    }
    for (List<Crest> part : parts) {
      job.checkCancelled();
      for (Crest crest : part) {
        rows.get(crest.y).add(crest);
        present[crest.y][crest.x / Long.SIZE] |= 1L << crest.x;
      }
    }
    job.part(0)
        .forEach(rows.size(), y -> rows.get(y).sort(Comparator.comparingInt(crest -> crest.x)));
  }

  Box bounds() {
    return bounds;
  }

  boolean has(int x, int y) {
    return bounds.contains(x, y) && (present[y][x / Long.SIZE] & (1L << x)) != 0;
  }

  @Nullable Crest at(int x, int y) {
    return has(x, y) ? rows.get(y).get(search(x, y)) : null;
  }

  /** Bit k is set if neighbour k is present. */
  int ring(Crest crest) {
    int above = three(crest.x, crest.y - 1);
    int beside = three(crest.x, crest.y);
    int below = three(crest.x, crest.y + 1);
    return (beside >> 2)
        | ((below & 4) >> 1)
        | ((below & 2) << 1)
        | ((below & 1) << 3)
        | ((beside & 1) << 4)
        | (above << 5);
  }

  /** The bits of columns x - 1 to x + 1, lowest first. */
  private int three(int x, int y) {
    int bit = x % Long.SIZE;
    if (y >= 0 && y < bounds.height && bit > 0 && bit < Long.SIZE - 1) {
      return (int) (present[y][x / Long.SIZE] >>> (bit - 1)) & 7;
    }
    return (has(x - 1, y) ? 1 : 0) | (has(x, y) ? 2 : 0) | (has(x + 1, y) ? 4 : 0);
  }

  List<Crest> neighbours(Crest crest) {
    List<Crest> neighbours = new ArrayList<>(2);
    for (int ring = ring(crest); ring != 0; ring &= ring - 1) {
      int k = Integer.numberOfTrailingZeros(ring);
      neighbours.add(
          rows.get(crest.y + AROUND_Y[k])
              .get(search(crest.x + AROUND_X[k], crest.y + AROUND_Y[k])));
    }
    return neighbours;
  }

  void remove(Crest crest) {
    present[crest.y][crest.x / Long.SIZE] &= ~(1L << crest.x);
  }

  void add(Crest crest) {
    List<Crest> row = rows.get(crest.y);
    int index = search(crest.x, crest.y);
    if (index < row.size() && row.get(index).x == crest.x) {
      row.set(index, crest);
    } else {
      row.add(index, crest);
    }
    present[crest.y][crest.x / Long.SIZE] |= 1L << crest.x;
  }

  /** Visits the crests in a box in reading order; the visitor may remove crests but not add any. */
  public void forEach(Box box, Consumer<Crest> visitor) {
    for (int y = box.y; y < box.bottom(); y++) {
      List<Crest> row = rows.get(y);
      for (int i = search(box.x, y); i < row.size() && row.get(i).x < box.right(); i++) {
        if (has(row.get(i).x, y)) {
          visitor.accept(row.get(i));
        }
      }
    }
  }

  /** Visits all crests, and stops if the job is cancelled. */
  void forEach(Job job, Consumer<Crest> visitor) {
    for (int y = 0; y < bounds.height; y++) {
      job.checkCancelled();
      forEach(new Box(0, y, bounds.width, 1), visitor);
    }
  }

  /**
   * The crests that pass a test, which must change nothing, in reading order; found on all threads.
   */
  List<Crest> select(Job job, Predicate<Crest> test) {
    List<Crest> selected = new ArrayList<>();
    job.part(0)
        .map(
            Tiling.divideUp(bounds.height, ROWS_A_TASK),
            i -> {
              List<Crest> part = new ArrayList<>();
              forEach(
                  new Box(0, i * ROWS_A_TASK, bounds.width, ROWS_A_TASK).intersect(bounds),
                  crest -> {
                    if (test.test(crest)) {
                      part.add(crest);
                    }
                  });
              return part;
            })
        .forEach(selected::addAll);
    return selected;
  }

  /** The index of the first crest of a row that is not left of x. */
  private int search(int x, int y) {
    List<Crest> row = rows.get(y);
    int low = 0;
    int high = row.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (row.get(middle).x < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
