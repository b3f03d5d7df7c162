package shearlet.fit;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import shearlet.kernel.tiles.Tiling;

/**
 * The one product of matrices that the fit needs. Each sum runs in a fixed order with fused
 * multiply-adds, so the bits are the same on every processor.
 */
final class Matrices {
  /** The rows and the columns of a product must be multiples of these. */
  static final int ROWS = 4;

  static final int COLUMNS = 16;

  private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;

  private Matrices() {}

  /** The next multiple of {@link #COLUMNS}. */
  static int padded(int count) {
    return Tiling.divideUp(count, COLUMNS) * COLUMNS;
  }

  static void transpose(float[] matrix, int rows, int columns, float[] into) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        into[column * rows + row] = matrix[row * columns + column];
      }
    }
  }

  /**
   * Adds A B to C. B and C are stored by rows of so many columns, and A's element (i, k) is at
   * {@code i * rowStep + k * innerStep}, so that A may be a transpose.
   */
  static void addProduct(
      float[] c,
      int rows,
      int columns,
      float[] a,
      int rowStep,
      int innerStep,
      float[] b,
      int inner) {
    for (int row = 0; row < rows; row += ROWS) {
      for (int column = 0; column < columns; column += COLUMNS) {
        addBlock(
            c,
            row * columns + column,
            columns,
            a,
            row * rowStep,
            rowStep,
            innerStep,
            b,
            column,
            inner);
      }
    }
  }

  private static void addBlock(
      float[] c,
      int at,
      int columns,
      float[] a,
      int first,
      int rowStep,
      int innerStep,
      float[] b,
      int column,
      int inner) {
    FloatVector c00 = FloatVector.fromArray(EIGHT, c, at);
    FloatVector c01 = FloatVector.fromArray(EIGHT, c, at + 8);
    FloatVector c10 = FloatVector.fromArray(EIGHT, c, at + columns);
    FloatVector c11 = FloatVector.fromArray(EIGHT, c, at + columns + 8);
    FloatVector c20 = FloatVector.fromArray(EIGHT, c, at + 2 * columns);
    FloatVector c21 = FloatVector.fromArray(EIGHT, c, at + 2 * columns + 8);
    FloatVector c30 = FloatVector.fromArray(EIGHT, c, at + 3 * columns);
    FloatVector c31 = FloatVector.fromArray(EIGHT, c, at + 3 * columns + 8);
    for (int k = 0, i = first, j = column; k < inner; k++, i += innerStep, j += columns) {
      FloatVector left = FloatVector.fromArray(EIGHT, b, j);
      FloatVector right = FloatVector.fromArray(EIGHT, b, j + 8);
      FloatVector factor = FloatVector.broadcast(EIGHT, a[i]);
      c00 = left.fma(factor, c00);
      c01 = right.fma(factor, c01);
      factor = FloatVector.broadcast(EIGHT, a[i + rowStep]);
      c10 = left.fma(factor, c10);
      c11 = right.fma(factor, c11);
      factor = FloatVector.broadcast(EIGHT, a[i + 2 * rowStep]);
      c20 = left.fma(factor, c20);
      c21 = right.fma(factor, c21);
      factor = FloatVector.broadcast(EIGHT, a[i + 3 * rowStep]);
      c30 = left.fma(factor, c30);
      c31 = right.fma(factor, c31);
    }
    c00.intoArray(c, at);
    c01.intoArray(c, at + 8);
    c10.intoArray(c, at + columns);
    c11.intoArray(c, at + columns + 8);
    c20.intoArray(c, at + 2 * columns);
    c21.intoArray(c, at + 2 * columns + 8);
    c30.intoArray(c, at + 3 * columns);
    c31.intoArray(c, at + 3 * columns + 8);
  }
}
