package shearlet.kernel;

import java.util.stream.IntStream;

/** One bit for each pixel of a plane. Outside it, all are clear. */
public final class BitPlane {
  private final Box bounds;
  private final long[][] rows;

  public BitPlane(Box bounds) {
    this.bounds = bounds;
    rows = new long[bounds.height][Tiling.divideUp(bounds.width, Long.SIZE)];
  }

  public Box bounds() {
    return bounds;
  }

  public boolean get(int x, int y) {
    return bounds.contains(x, y) && (rows[y][x / Long.SIZE] & (1L << x)) != 0;
  }

  /** Only one thread may change a row at a time. */
  public void set(int x, int y, boolean value) {
    rows[y][x / Long.SIZE] =
        value ? rows[y][x / Long.SIZE] | (1L << x) : rows[y][x / Long.SIZE] & ~(1L << x);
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
    IntStream.Builder ends = IntStream.builder();
    long carry = 0;
    for (int word = 0; word < rows[y].length; word++) {
      long bits = rows[y][word];
      for (long changes = bits ^ ((bits << 1) | carry); changes != 0; changes &= changes - 1) {
        ends.add(word * Long.SIZE + Long.numberOfTrailingZeros(changes));
      }
      carry = bits >>> (Long.SIZE - 1);
    }
    return (carry == 0 ? ends : ends.add(bounds.width)).build().toArray();
  }

  /** The bits of columns x - 1 to x + 1, lowest first. */
  public int three(int x, int y) {
    int bit = x % Long.SIZE;
    if (y >= 0 && y < bounds.height && bit > 0 && bit < Long.SIZE - 1) {
      return (int) (rows[y][x / Long.SIZE] >>> (bit - 1)) & 7;
    }
    return (get(x - 1, y) ? 1 : 0) | (get(x, y) ? 2 : 0) | (get(x + 1, y) ? 4 : 0);
  }
}
