package shearlet.parts.curves;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.transforms.atoms.Shear;

/** The largest coefficient at each pixel of a tile, and the direction of the atoms near it. */
public final class StrongestAtom {
  /** Directions whose coefficient reaches this share of the largest count in the angle. */
  private static final float VOTING_SHARE = 0.6f;

  public final Patch strength;

  /** A vector at twice the tangent's angle. */
  public final Patch doubledX;

  public final Patch doubledY;

  /** Writes the coefficients' sizes for one direction and row. */
  public interface Coefficients {
    void row(int direction, int y, float[] out);
  }

  /** Sees the sizes of all directions in one row, and the largest of them. */
  public interface RowVisitor {
    void visit(float[][] sizes, float[] largest, int y);
  }

  private StrongestAtom(Patch strength, Patch doubledX, Patch doubledY) {
    this.strength = strength;
    this.doubledX = doubledX;
    this.doubledY = doubledY;
  }

  /**
   * The largest coefficient, and the mean direction of those near it; it needs no branch a pixel.
   */
  public static StrongestAtom strongest(
      Tile tile, Box box, List<Shear> shears, Coefficients coefficients) {
    return strongest(tile, box, shears, coefficients, (rows, largest, y) -> {});
  }

  /** The same, with a visitor for each row. */
  public static StrongestAtom strongest(
      Tile tile, Box box, List<Shear> shears, Coefficients coefficients, RowVisitor visitor) {
    StrongestAtom field = new StrongestAtom(tile.take(), tile.take(), tile.take());
    int from = field.strength.column(box.x);
    int to = from + box.width;
    float[][] rows = new float[shears.size()][];
    Arrays.setAll(rows, k -> tile.row());
    for (int y = box.y; y < box.bottom(); y++) {
      float[] largest = field.strength.row(y);
      Arrays.fill(largest, from, to, 0);
      Arrays.fill(field.doubledX.row(y), from, to, 0);
      Arrays.fill(field.doubledY.row(y), from, to, 0);
      for (int k = 0; k < rows.length; k++) {
        coefficients.row(k, y, rows[k]);
        Rows.max(largest, rows[k], from, to);
      }
      visitor.visit(rows, largest, y);
      for (int k = 0; k < rows.length; k++) {
        vote(
            field.doubledX.row(y),
            field.doubledY.row(y),
            shears.get(k).doubledX,
            shears.get(k).doubledY,
            rows[k],
            largest,
            from,
            to);
      }
    }
    return field;
  }

  private static void vote(
      float[] sumX,
      float[] sumY,
      float x,
      float y,
      float[] size,
      float[] largest,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float excess = Math.max(size[i] - VOTING_SHARE * largest[i], 0);
      float weight = excess * excess;
      sumX[i] += x * weight;
      sumY[i] += y * weight;
    }
  }

  /** Writes a vector at twice the tangent's angle. */
  public void direction(int x, int y, float[] doubled) {
    doubled[0] = doubledX.get(x, y);
    doubled[1] = doubledY.get(x, y);
  }
}
