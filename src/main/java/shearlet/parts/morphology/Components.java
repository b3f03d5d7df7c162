package shearlet.parts.morphology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;

/**
 * The pixels of a plane that pass a test, as runs along rows that are joined into pieces. Pixels
 * that share a side or a corner are connected. Pieces have numbers below {@link #count}, with gaps.
 */
public final class Components {
  private static final int STRIP_ROWS = 64;

  /** For each row, the start and the end of each run. */
  private final List<int[]> rows;

  /** For each row, the number of runs before it. */
  private final int[] firsts;

  /** By run. */
  private final int[] pieces;

  /** How far past its ends a run touches those of the next row. */
  private final int reach;

  /** Sees a run and the number of its piece. */
  public interface Visitor {
    void visit(int piece, int from, int to, int y);
  }

  /** The same, with the pixels around the run. */
  public interface StripVisitor {
    void visit(Patch strip, int piece, int from, int to, int y);
  }

  /** Sees two things that touch, by their numbers. */
  public interface Contact {
    void between(int one, int other);
  }

  private Components(List<int[]> rows, boolean byCorners) {
    this.rows = rows;
    reach = byCorners ? 1 : 0;
    firsts = new int[rows.size() + 1];
    for (int y = 0; y < rows.size(); y++) {
      firsts[y + 1] = firsts[y] + rows.get(y).length / 2;
    }
    DisjointSets runs = new DisjointSets(firsts[rows.size()]);
    for (int y = 1; y < rows.size(); y++) {
      touchingRuns(y, this, y - 1, runs::join);
    }
    pieces = new int[runs.size()];
    Arrays.setAll(pieces, runs::root);
  }

  public static Components of(Plane plane, DoublePredicate test, Job job) {
    int width = plane.bounds().width;
    return new Components(
        job.map(
            plane.bounds().height,
            y -> {
              float[] row = plane.readRow(y);
              IntStream.Builder ends = IntStream.builder();
              boolean inside = false;
              for (int x = 0; x <= width; x++) {
                if (inside != (x < width && test.test(row[x]))) {
                  inside = !inside;
                  ends.add(x);
                }
              }
              return ends.build().toArray();
            }),
        true);
  }

  /** Of the bits that are set. */
  public static Components of(BitPlane bits) {
    return new Components(Lists.generate(bits.bounds.height, bits::runs), true);
  }

  /** Of the bits that are clear. These are connected by sides alone, so a thin curve parts them. */
  public static Components between(BitPlane bits) {
    int width = bits.bounds.width;
    return new Components(
        Lists.generate(bits.bounds.height, y -> complement(bits.runs(y), width)), false);
  }

  private static int[] complement(int[] ends, int width) {
    int[] all = new int[ends.length + 2];
    System.arraycopy(ends, 0, all, 1, ends.length);
    all[all.length - 1] = width;
    int from = all[1] == 0 ? 2 : 0;
    int to = all[all.length - 2] == width ? all.length - 2 : all.length;
    return Arrays.copyOfRange(all, from, to);
  }

  /** The bits that are set, and all that they enclose. */
  public static BitPlane withoutHoles(BitPlane bits) {
    Box bounds = bits.bounds;
    BitPlane filled = new BitPlane(bounds);
    bounds.forEach((x, y) -> filled.set(x, y, !bits.get(x, y)));
    Components ground = of(filled);
    BitSet open = ground.atTheFrame(bounds);
    bits.forEach((x, y) -> filled.set(x, y, true));
    ground.forEach(
        (piece, from, to, y) -> {
          for (int x = from; x < to && open.get(piece); x++) {
            filled.set(x, y, false);
          }
        });
    return filled;
  }

  /** The pieces that have a pixel in the first or last row or column. */
  public BitSet atTheFrame(Box bounds) {
    BitSet touching = new BitSet();
    forEach(
        (piece, from, to, y) -> {
          if (from == 0 || to == bounds.width || y == 0 || y == bounds.height - 1) {
            touching.set(piece);
          }
        });
    return touching;
  }

  /** The pieces of which a pixel passes a test. */
  public BitSet having(Region.Shape test) {
    BitSet found = new BitSet();
    forEach(
        (piece, from, to, y) -> {
          for (int x = from; x < to && !found.get(piece); x++) {
            found.set(piece, test.contains(x, y));
          }
        });
    return found;
  }

  public int count() {
    return pieces.length;
  }

  /** The piece of a pixel that passed the test. */
  public int at(int x, int y) {
    int found = Arrays.binarySearch(rows.get(y), x);
    return pieces[firsts[y] + (found >= 0 ? found : -found - 2) / 2];
  }

  /** The pixels in each piece, by its number; numbers that are not in use have 0. */
  public long[] areas() {
    long[] areas = new long[count()];
    forEach((piece, from, to, y) -> areas[piece] += to - from);
    return areas;
  }

  /** In reading order. */
  public void forEach(Visitor visitor) {
    for (int y = 0; y < rows.size(); y++) {
      int[] row = rows.get(y);
      for (int i = 0; i < row.length; i += 2) {
        visitor.visit(pieces[firsts[y] + i / 2], row[i], row[i + 1], y);
      }
    }
  }

  public void forEachInStrips(Plane plane, int margin, Job job, StripVisitor visitor) {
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

  /** Visits, once or more, each pair of pieces that touch if this slice lies on the other. */
  public void forEachContact(Components other, Contact contact) {
    for (int y = 0; y < rows.size(); y++) {
      for (int near = Math.max(0, y - 1); near < Math.min(rows.size(), y + 2); near++) {
        touchingRuns(y, other, near, (own, its) -> contact.between(pieces[own], other.pieces[its]));
      }
    }
  }

  private void touchingRuns(int y, Components other, int otherY, Contact contact) {
    int[] row = rows.get(y);
    int[] beside = other.rows.get(otherY);
    int k = 0;
    for (int i = 0; i < row.length; i += 2) {
      while (k < beside.length && beside[k + 1] + reach <= row[i]) {
        k += 2;
      }
      for (int j = k; j < beside.length && beside[j] < row[i + 1] + reach; j += 2) {
        contact.between(firsts[y] + i / 2, other.firsts[otherY] + j / 2);
      }
    }
  }
}
