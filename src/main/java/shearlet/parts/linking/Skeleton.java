package shearlet.parts.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.morphology.Components;

/**
 * A set of crests: a bit a pixel answers "is there one?", and counting bits finds it in its row.
 */
public final class Skeleton {
  /** The eight neighbours, going round; the even ones share a side. */
  static final int[] AROUND_X = {1, 1, 0, -1, -1, -1, 0, 1};

  static final int[] AROUND_Y = {0, 1, 1, 1, 0, -1, -1, -1};

  /** By {@link BitPlane#around}. */
  private static final int[] RINGS = IntStream.range(0, 1 << 9).map(Skeleton::ringOf).toArray();

  private static final int ROWS_A_TASK = 32;

  final Box bounds;
  final BitPlane present;
  private final Row[] rows;

  /** The crests of a row as they were at the last {@link #index}, and those that came since. */
  private static final class Row {
    private static final Crest[] NO_CRESTS = {};

    final ArrayList<Crest> added = new ArrayList<>();
    Crest[] crests = NO_CRESTS;
    long[] bits = {};

    /** For each word of bits, the number of crests before it. */
    int[] before = {};

    int rank(int x) {
      int word = x / Long.SIZE;
      return word >= bits.length
          ? crests.length
          : before[word] + Long.bitCount(bits[word] & ((1L << x) - 1));
    }

    /** Takes the bits of the crests that are there now. */
    void index(long[] now) {
      Crest[] known = crests;
      bits = now;
      before = new int[bits.length + 1];
      for (int word = 0; word < bits.length; word++) {
        before[word + 1] = before[word] + Long.bitCount(bits[word]);
      }
      crests = new Crest[before[bits.length]];
      place(known);
      // A newer crest takes the place of one that was removed from its pixel.
      place(added.toArray(NO_CRESTS));
      added.clear();
      added.trimToSize();
    }

    private void place(Crest[] some) {
      for (Crest crest : some) {
        if ((bits[crest.x / Long.SIZE] & (1L << crest.x)) != 0) {
          crests[rank(crest.x)] = crest;
        }
      }
    }
  }

  public Skeleton(Box bounds) {
    this.bounds = bounds;
    present = new BitPlane(bounds);
    rows = new Row[bounds.height];
    Arrays.setAll(rows, y -> new Row());
  }

  /**
   * Takes crests in any order and from any thread. They can be reached after the next {@link
   * #index}.
   */
  public void add(Crest crest) {
    Row row = rows[crest.y];
    synchronized (row) {
      row.added.add(crest);
      present.set(crest.x, crest.y, true);
    }
  }

  /** Takes in the crests that were added, and forgets those that were removed. */
  void index(Job job) {
    job.forEach(rows.length, y -> rows[y].index(present.words(y)));
  }

  /** Hysteresis: keeps the crests that are connected to one with a score of 1. */
  void keepSeeded(Job job) {
    Components pieces = Components.of(present);
    BitSet seeded = pieces.having((x, y) -> at(x, y).score >= 1);
    pieces.forEach(
        (piece, from, to, y) -> {
          for (int x = from; x < to && !seeded.get(piece); x++) {
            present.set(x, y, false);
          }
        });
    index(job);
  }

  /** The number of crests. */
  public long size() {
    return present.count();
  }

  boolean has(int x, int y) {
    return present.get(x, y);
  }

  /** The crest of a pixel that has one. */
  Crest at(int x, int y) {
    return rows[y].crests[rows[y].rank(x)];
  }

  /** Bit k is set if neighbour k is present. */
  int ring(Crest crest) {
    return ring(crest.x, crest.y);
  }

  int ring(int x, int y) {
    return RINGS[present.around(x, y)];
  }

  private static int ringOf(int around) {
    int ring = 0;
    for (int k = 0; k < AROUND_X.length; k++) {
      ring |= ((around >> (3 * AROUND_Y[k] + AROUND_X[k] + 4)) & 1) << k;
    }
    return ring;
  }

  int degree(Crest crest) {
    return Integer.bitCount(ring(crest));
  }

  /** The neighbour of the lowest bit that is set in a ring. */
  Crest neighbour(Crest crest, int ring) {
    int k = Integer.numberOfTrailingZeros(ring);
    return at(crest.x + AROUND_X[k], crest.y + AROUND_Y[k]);
  }

  void remove(Crest crest) {
    present.set(crest.x, crest.y, false);
  }

  /** Visits the crests in a box in reading order. */
  public void forEach(Box box, Consumer<Crest> visitor) {
    for (int y = box.y; y < box.bottom(); y++) {
      Crest[] row = rows[y].crests;
      for (int i = rows[y].rank(box.x); i < row.length && row[i].x < box.right(); i++) {
        if (has(row[i].x, y)) {
          visitor.accept(row[i]);
        }
      }
    }
  }

  /** The crests with a wanted {@link #ring}, in reading order. */
  List<Crest> select(IntPredicate wanted, Job job) {
    boolean[] byRing = new boolean[1 << AROUND_X.length];
    for (int ring = 0; ring < byRing.length; ring++) {
      byRing[ring] = wanted.test(ring);
    }
    List<Crest> all = new ArrayList<>();
    job.map(
            Tiling.divideUp(bounds.height, ROWS_A_TASK),
            i -> {
              List<Crest> part = new ArrayList<>();
              for (int y = i * ROWS_A_TASK;
                  y < Math.min(bounds.height, (i + 1) * ROWS_A_TASK);
                  y++) {
                selectInRow(y, byRing, part);
              }
              return part;
            })
        .forEach(all::addAll);
    return all;
  }

  private void selectInRow(int y, boolean[] byRing, List<Crest> found) {
    present.forEachInRow(
        y,
        (x, row) -> {
          if (byRing[ring(x, row)]) {
            found.add(at(x, row));
          }
        });
  }

  /** Removes the pixels that no connection needs, those furthest from the true curve first. */
  void thin(Job job) {
    List<Crest> spare = select(Skeleton::isSpare, job);
    while (!spare.isEmpty()) {
      job.checkCancelled();
      List<Crest> freed = new ArrayList<>();
      for (long key : furthestFirst(spare)) {
        Crest crest = spare.get((int) key);
        int ring = ring(crest);
        if (has(crest.x, crest.y) && isSpare(ring)) {
          remove(crest);
          for (; ring != 0; ring &= ring - 1) {
            freed.add(neighbour(crest, ring));
          }
        }
      }
      freed.removeIf(crest -> !has(crest.x, crest.y) || !isSpare(ring(crest)));
      spare = freed;
    }
  }

  /** The crests' indices, in the low halves of keys that sort without a visit to any crest. */
  private static long[] furthestFirst(List<Crest> crests) {
    long[] keys = new long[crests.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) -Float.floatToIntBits(Math.abs(crests.get(i).offset)) << Integer.SIZE) | i;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Yokoi's connectivity number is 1 for a pixel that can go; those that end a curve must stay. */
  private static boolean isSpare(int ring) {
    int empty = ~(ring | (ring << 8));
    int connectivity = 0;
    for (int k = 0; k < 8; k += 2) {
      connectivity += (empty >> k) & ~((empty >> (k + 1)) & (empty >> (k + 2))) & 1;
    }
    return connectivity == 1 && Integer.bitCount(ring) > 1;
  }
}
