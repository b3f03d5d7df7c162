package shearlet.fit;

import java.util.Arrays;
import shearlet.kernel.pixels.Rows;

/**
 * Adam in the eigenvectors of a weight matrix's gradients, along its rows and along its columns
 * (SOAP; Vyas et al. 2024). The features are strongly correlated, so plain Adam needs many times
 * the steps. Both sides of the matrix must be multiples of {@link Matrices#COLUMNS}.
 */
final class Soap {
  private static final float MOMENTUM = 0.93f;
  private static final float SQUARES_KEPT = 0.99f;
  private static final float COVARIANCE_KEPT = 0.98f;
  private static final int STEPS_A_COVARIANCE = 3;
  private static final int STEPS_A_BASIS = 30;

  private final int rows;
  private final int columns;
  private final Basis left;
  private final Basis right;
  private final float[] means;
  private final float[] squares;
  private final float[] half;
  private final float[] turned;
  private float unsettled = 1;
  private int steps;

  Soap(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    left = new Basis(rows);
    right = new Basis(columns);
    means = new float[rows * columns];
    squares = new float[means.length];
    half = new float[means.length];
    turned = new float[means.length];
  }

  /** Replaces a gradient by the step against which the weights should move, about 1 for each. */
  void direct(float[] gradient) {
    if (steps % STEPS_A_COVARIANCE == 0) {
      right.include(gradient, rows);
      Matrices.transpose(gradient, rows, columns, half);
      left.include(half, columns);
    }
    if (steps++ % STEPS_A_BASIS == 0) {
      left.refine();
      right.refine();
    }
    turn(left.inRows, gradient, right.inColumns, turned);
    unsettled *= SQUARES_KEPT;
    float settled = 1 / (1 - unsettled);
    for (int i = 0; i < turned.length; i++) {
      means[i] += (1 - MOMENTUM) * (turned[i] - means[i]);
    }
    for (int i = 0; i < turned.length; i++) {
      squares[i] += (1 - SQUARES_KEPT) * (turned[i] * turned[i] - squares[i]);
    }
    for (int i = 0; i < turned.length; i++) {
      turned[i] = means[i] / (float) Math.sqrt(squares[i] * settled + 1e-10f);
    }
    turn(left.inColumns, turned, right.inRows, gradient);
  }

  /** The running product of two inputs, up to a factor, where the errors are large. */
  float moment(int one, int other) {
    return left.covariance[one * rows + other];
  }

  private void turn(float[] before, float[] matrix, float[] after, float[] out) {
    Arrays.fill(half, 0);
    Matrices.addProduct(half, rows, columns, before, rows, 1, matrix, rows);
    Arrays.fill(out, 0);
    Matrices.addProduct(out, rows, columns, half, columns, 1, after, columns);
  }

  /** A running covariance, and vectors that follow its eigenvectors. */
  private static final class Basis {
    final float[] inRows;
    final float[] inColumns;
    private final int size;
    private final float[] covariance;

    Basis(int size) {
      this.size = size;
      covariance = new float[size * size];
      inRows = new float[size * size];
      for (int i = 0; i < size; i++) {
        inRows[i * size + i] = 1;
      }
      inColumns = inRows.clone();
    }

    void include(float[] vectors, int count) {
      Rows.scale(covariance, COVARIANCE_KEPT, covariance, 0, covariance.length);
      Matrices.addProduct(covariance, size, size, vectors, 1, size, vectors, count);
    }

    /** One step of orthogonal iteration. The shift keeps the vectors of unused units apart. */
    void refine() {
      float shift = 1e-12f;
      for (int i = 0; i < size; i++) {
        shift += 1e-4f * covariance[i * size + i];
      }
      float[] next = new float[inRows.length];
      Rows.scale(next, shift, inRows, 0, next.length);
      Matrices.addProduct(next, size, size, inRows, size, 1, covariance, size);
      for (int i = 0; i < size; i++) {
        for (int earlier = 0; earlier < i; earlier++) {
          float along = (float) dot(next, i, earlier);
          for (int k = 0; k < size; k++) {
            next[i * size + k] -= along * next[earlier * size + k];
          }
        }
        Rows.scale(next, (float) (1 / Math.sqrt(dot(next, i, i))), next, i * size, (i + 1) * size);
      }
      System.arraycopy(next, 0, inRows, 0, next.length);
      Matrices.transpose(inRows, size, size, inColumns);
    }

    private double dot(float[] vectors, int one, int other) {
      double sum = 0;
      for (int k = 0; k < size; k++) {
        sum += (double) vectors[one * size + k] * vectors[other * size + k];
      }
      return sum;
    }
  }
}
