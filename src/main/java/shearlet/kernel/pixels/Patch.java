package shearlet.kernel.pixels;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;

/**
 * Pixels in memory, addressed in plane coordinates. Each row is its own array: HotSpot vectorises a
 * loop only when all its arrays are read at one index, and a plane may then exceed 2^31 pixels.
 */
public final class Patch implements Plane, Sink {
  private final Box box;
  private final float[][] rows;

  public Patch(Box box) {
    this(box, new float[box.height][box.width]);
  }

  /** Over rows that exist, which a tile reuses. */
  public Patch(Box box, float[][] rows) {
    this.box = box;
    this.rows = rows;
  }

  @Override
  public Box bounds() {
    return box;
  }

  public float[] row(int y) {
    return rows[y - box.y];
  }

  /** The index of plane column x in every row. */
  public int column(int x) {
    return x - box.x;
  }

  public float get(int x, int y) {
    return rows[y - box.y][x - box.x];
  }

  public void set(int x, int y, float value) {
    rows[y - box.y][x - box.x] = value;
  }

  /**
   * Bilinear interpolation at (x + dx, y + dy); the result does not depend on the patch's origin.
   */
  public float between(int x, int y, float dx, float dy) {
    int stepX = (int) Math.floor(dx);
    int stepY = (int) Math.floor(dy);
    float[] above = row(y + stepY);
    float[] below = row(y + stepY + 1);
    int i = column(x + stepX);
    float top = above[i] + (dx - stepX) * (above[i + 1] - above[i]);
    float bottom = below[i] + (dx - stepX) * (below[i + 1] - below[i]);
    return top + (dy - stepY) * (bottom - top);
  }

  /** The same pixels at moved coordinates. */
  public Patch shift(int dx, int dy) {
    return new Patch(box.shift(dx, dy), rows);
  }

  @Override
  public void read(Box part, Patch into) {
    for (int y = part.y; y < part.bottom(); y++) {
      System.arraycopy(row(y), column(part.x), into.row(y), into.column(part.x), part.width);
    }
  }

  @Override
  public void write(Box part, Patch from) {
    from.read(part, this);
  }

  public void fill(Box part, float value) {
    for (int y = part.y; y < part.bottom(); y++) {
      Arrays.fill(row(y), column(part.x), column(part.right()), value);
    }
  }

  /** Adds a weight times another patch on a box. Their rows must line up. */
  public void add(float weight, Patch other, Box part) {
    for (int y = part.y; y < part.bottom(); y++) {
      Rows.add(row(y), weight, other.row(y), column(part.x), column(part.right()));
    }
  }

  /** Keeps the larger of each pixel and that of another patch, whose rows line up. */
  public void max(Patch other, Box part) {
    for (int y = part.y; y < part.bottom(); y++) {
      Rows.max(row(y), other.row(y), column(part.x), column(part.right()));
    }
  }

  /** Takes the square roots of a box in place. */
  public void root(Box part) {
    for (int y = part.y; y < part.bottom(); y++) {
      Rows.root(row(y), row(y), 0, column(part.x), column(part.right()));
    }
  }

  /** Multiplies the values of a box in place. */
  public void scale(Box part, float factor) {
    for (int y = part.y; y < part.bottom(); y++) {
      Rows.scale(row(y), factor, row(y), column(part.x), column(part.right()));
    }
  }

  /** The difference of two patches with the same bounds, in a new one. */
  public Patch minus(Patch other) {
    Patch result = new Patch(box);
    for (int i = 0; i < rows.length; i++) {
      Rows.mix(result.rows[i], 1, rows[i], -1, other.rows[i], 0, box.width);
    }
    return result;
  }

  /** The same for their product. */
  public Patch times(Patch other) {
    Patch result = new Patch(box);
    for (int i = 0; i < rows.length; i++) {
      Rows.multiply(result.rows[i], rows[i], other.rows[i], 0, box.width);
    }
    return result;
  }

  /** The sum of squares over a box. */
  public double energy(Box part) {
    double sum = 0;
    for (int y = part.y; y < part.bottom(); y++) {
      for (int x = part.x; x < part.right(); x++) {
        sum += (double) get(x, y) * get(x, y);
      }
    }
    return sum;
  }

  /** Copies each pixel (x, y) of {@code part} to (y, x) of the target. */
  public void transposeInto(Patch target, Box part) {
    int y = part.y;
    // Eight rows at once, so that each visit to a target row fills half a cache line.
    for (; y + 8 <= part.bottom(); y += 8) {
      transposeEightRows(target, part, y);
    }
    for (; y < part.bottom(); y++) {
      for (int x = part.x; x < part.right(); x++) {
        target.set(y, x, get(x, y));
      }
    }
  }

  private void transposeEightRows(Patch target, Box part, int y) {
    float[] r0 = row(y);
    float[] r1 = row(y + 1);
    float[] r2 = row(y + 2);
    float[] r3 = row(y + 3);
    float[] r4 = row(y + 4);
    float[] r5 = row(y + 5);
    float[] r6 = row(y + 6);
    float[] r7 = row(y + 7);
    float[][] targets = target.rows;
    int skip = box.x - target.box.y;
    int at = target.column(y);
    for (int i = column(part.x), end = column(part.right()); i < end; i++) {
      float[] out = targets[i + skip];
      out[at + 7] = r7[i];
      out[at + 6] = r6[i];
      out[at + 5] = r5[i];
      out[at + 4] = r4[i];
      out[at + 3] = r3[i];
      out[at + 2] = r2[i];
      out[at + 1] = r1[i];
      out[at] = r0[i];
    }
  }

  public float[][] rows() {
    return rows;
  }
}
