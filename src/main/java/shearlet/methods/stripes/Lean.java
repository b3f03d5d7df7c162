package shearlet.methods.stripes;

import shearlet.kernel.Mirror;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;

/**
 * A direction as a shear: stripes move {@code slope} columns a row, in the image or in its
 * transpose.
 */
final class Lean {
  final boolean transposed;
  final double slope;

  Lean(boolean transposed, double slope) {
    this.transposed = transposed;
    this.slope = slope;
  }

  static Lean of(double degrees, PixelShape shape) {
    // Exact on the axes, where a camera's pattern changes from each pixel to the next.
    double dx =
        degrees % 180 == 0 || degrees % 90 != 0
            ? StrictMath.cos(Math.toRadians(degrees)) / shape.width
            : 0;
    double dy = degrees % 180 == 0 ? 0 : -StrictMath.sin(Math.toRadians(degrees)) / shape.height;
    return Math.abs(dy) >= Math.abs(dx) ? new Lean(false, dx / dy) : new Lean(true, dy / dx);
  }

  double angle(PixelShape shape) {
    return (transposed ? shape.angle(1, slope) : shape.angle(slope, 1)) + 0.0;
  }

  /** The plane with its stripes running more down than across. */
  Plane upright(Plane plane) {
    return transposed ? plane.transposed() : plane;
  }

  /**
   * Adds to {@code out[i]} a weight times the row at {@code i + shift}, by Keys' cubic; the row is
   * mirrored at its ends.
   */
  static void addShifted(float[] out, int from, int to, float weight, float[] row, double shift) {
    int whole = (int) Math.floor(shift);
    float t = (float) (shift - whole);
    float a = weight * -0.5f * t * (1 - t) * (1 - t);
    float d = weight * -0.5f * t * t * (1 - t);
    float b = weight * (1 + t * t * (1.5f * t - 2.5f));
    float c = weight - a - b - d;
    int safeFrom = Math.min(to, Math.max(from, 1 - whole));
    int safeTo = Math.max(safeFrom, Math.min(to, row.length - 2 - whole));
    for (int i = safeFrom; i < safeTo; i++) {
      out[i] +=
          a * row[i + whole - 1]
              + b * row[i + whole]
              + c * row[i + whole + 1]
              + d * row[i + whole + 2];
    }
    for (int i = from; i < to; i++) {
      i = i == safeFrom ? safeTo : i;
      if (i < to) {
        out[i] +=
            a * at(row, i + whole - 1)
                + b * at(row, i + whole)
                + c * at(row, i + whole + 1)
                + d * at(row, i + whole + 2);
      }
    }
  }

  private static float at(float[] row, int index) {
    return row[Mirror.index(index, row.length)];
  }
}
