package shearlet.methods.curves;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.transforms.atoms.Shear;

/** Strength and direction on a tile. A direction is a vector at twice the tangent's angle. */
final class ResponseMap {
  /** Directions whose coefficient reaches this share of the largest have a say in the angle. */
  private static final float VOTING_SHARE = 0.6f;

  final Patch strength;
  private final Patch doubledX;
  private final Patch doubledY;

  /** Writes the coefficients' sizes for one direction and row. */
  interface Coefficients {
    void row(int direction, int y, float[] out);
  }

  private ResponseMap(Patch strength, Patch doubledX, Patch doubledY) {
    this.strength = strength;
    this.doubledX = doubledX;
    this.doubledY = doubledY;
  }

  /**
   * The largest coefficient, and the mean direction of those near it; it needs no branch a pixel.
   */
  static ResponseMap strongest(Tile tile, Box box, List<Shear> shears, Coefficients coefficients) {
    ResponseMap field = new ResponseMap(tile.take(), tile.take(), tile.take());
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

  /** The tangent in degrees on square pixels. */
  float angle(int x, int y) {
    return PixelShape.halfAngle(doubledX.get(x, y), doubledY.get(x, y));
  }

  /** Writes the unit normal, as a step in columns and rows, to {@code normal}. */
  void normal(int x, int y, float[] normal) {
    double u = doubledX.get(x, y);
    double v = doubledY.get(x, y);
    double size = Math.sqrt(u * u + v * v);
    double cosine = size == 0 ? 1 : Math.max(-1, Math.min(1, u / size));
    normal[0] = (float) Math.copySign(Math.sqrt((1 - cosine) / 2), v);
    normal[1] = (float) Math.sqrt((1 + cosine) / 2);
  }

  /**
   * Takes over the pixels where another colour is stronger, and gives that field back to the tile.
   */
  void absorb(Tile tile, ResponseMap other, Box box) {
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        if (other.strength.get(x, y) > strength.get(x, y)) {
          strength.set(x, y, other.strength.get(x, y));
          doubledX.set(x, y, other.doubledX.get(x, y));
          doubledY.set(x, y, other.doubledY.get(x, y));
        }
      }
    }
    tile.give(other.strength, other.doubledX, other.doubledY);
  }
}
