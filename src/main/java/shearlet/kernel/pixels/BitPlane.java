package shearlet.kernel.pixels;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelAction;

/** One bit for each pixel of a plane. Outside it, all are clear. */
public final class BitPlane {
  public final Box bounds;
  private final long[][] rows;

  public BitPlane(Box bounds) {
    this.bounds = bounds;
    rows = new long[bounds.height][(bounds.width - 1) / Long.SIZE + 1];
  }

  public boolean get(int x, int y) {
    return bounds.contains(x, y) && (rows[y][x / Long.SIZE] & (1L << x)) != 0;
  }

  /** Only one thread may change a row at a time. */
  public void set(int x, int y, boolean value) {
    rows[y][x / Long.SIZE] =
        value ? rows[y][x / Long.SIZE] | (1L << x) : rows[y][x / Long.SIZE] & ~(1L << x);
  }

  /** Sets the bits of the pixels of a patch that are above a level. */
  public void setAbove(Patch values, float level) {
    Box box = values.bounds();
    int shift = values.column(0);
    for (int y = box.y; y < box.bottom(); y++) {
      float[] row = values.row(y);
      for (int x = box.x; x < box.right(); ) {
        int word = x / Long.SIZE;
        long bits = 0;
        for (int end = Math.min(box.right(), (word + 1) * Long.SIZE); x < end; x++) {
          bits |= row[x + shift] > level ? 1L << x : 0;
        }
        rows[y][word] |= bits;
      }
    }
  }

  /** Sets the bits of a row from one column to before another. */
  public void setRun(int from, int to, int y) {
    for (int x = from; x < to; x = (x / Long.SIZE + 1) * Long.SIZE) {
      long upToTheEnd = to / Long.SIZE > x / Long.SIZE ? -1 : (1L << to) - 1;
      rows[y][x / Long.SIZE] |= (-1L << x) & upToTheEnd;
    }
  }

  /** The number of bits that are set. */
  public long count() {
    return Arrays.stream(rows).flatMapToLong(Arrays::stream).map(Long::bitCount).sum();
  }

  /** Writes a value to the pixels of a box whose bits are set. */
  public void paint(Box box, float value, Patch into) {
    for (int y = box.y; y < box.bottom(); y++) {
      int[] ends = runs(y);
      for (int i = 0; i < ends.length; i += 2) {
        int from = Math.max(ends[i], box.x);
        int to = Math.min(ends[i + 1], box.right());
        if (from < to) {
          Arrays.fill(into.row(y), into.column(from), into.column(to), value);
        }
      }
    }
  }

  /** Visits the pixels whose bits are set, in reading order. */
  public void forEach(PixelAction action) {
    for (int y = 0; y < rows.length; y++) {
      forEachInRow(y, action);
    }
  }

  public void forEachInRow(int y, PixelAction action) {
    long[] row = rows[y];
    for (int word = 0; word < row.length; word++) {
      for (long bits = row[word]; bits != 0; bits &= bits - 1) {
        action.at(word * Long.SIZE + Long.numberOfTrailingZeros(bits), y);
      }
    }
  }

  /** A copy of a row's bits, 64 to a word and the lowest first. */
  public long[] words(int y) {
    return rows[y].clone();
  }

  /** The start and the end of each run of set bits in a row. */
  public int[] runs(int y) {
    long[] changes = rows[y].clone();
    long carry = 0;
    int count = 0;
    for (int word = 0; word < changes.length; word++) {
      changes[word] ^= (rows[y][word] << 1) | carry;
      carry = rows[y][word] >>> (Long.SIZE - 1);
      count += Long.bitCount(changes[word]);
    }
    int[] ends = new int[count + (int) carry];
    int next = 0;
    for (int word = 0; word < changes.length; word++) {
      for (long bits = changes[word]; bits != 0; bits &= bits - 1) {
        ends[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    // A run that fills the last word ends with the row.
    Arrays.fill(ends, count, ends.length, bounds.width);
    return ends;
  }

  /** The bits of the 3 x 3 pixels around one, in reading order and the lowest first. */
  public int around(int x, int y) {
    int bit = x % Long.SIZE - 1;
    if (y > 0 && y < rows.length - 1 && bit >= 0 && bit < Long.SIZE - 2) {
      int word = x / Long.SIZE;
      return ((int) (rows[y - 1][word] >>> bit) & 7)
          | (((int) (rows[y][word] >>> bit) & 7) << 3)
          | (((int) (rows[y + 1][word] >>> bit) & 7) << 6);
    }
    int bits = 0;
    for (int i = 0; i < 9; i++) {
      bits |= get(x + i % 3 - 1, y + i / 3 - 1) ? 1 << i : 0;
    }
    return bits;
  }
}
