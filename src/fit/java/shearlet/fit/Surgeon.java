package shearlet.fit;

import java.util.Arrays;

/**
 * Takes from a unit the input that it misses least, and lets its other weights make up for it
 * (Optimal Brain Surgeon; Hassibi and Stork 1993).
 */
final class Surgeon {
  /** As a share of the mean variance; it keeps inputs that are always 0 from being a problem. */
  private static final double DAMPING = 1e-4;

  private Surgeon() {}

  /**
   * Changes the weights so that one becomes 0, and gives its index.
   *
   * @param moments the mean products of the unit's inputs
   * @param candidates only the first so many weights may be taken
   */
  static int cut(double[] weights, double[][] moments, int candidates) {
    double[][] inverse = inverse(moments);
    int least = 0;
    for (int i = 1; i < candidates; i++) {
      if (weights[i] * weights[i] / inverse[i][i]
          < weights[least] * weights[least] / inverse[least][least]) {
        least = i;
      }
    }
    double step = weights[least] / inverse[least][least];
    for (int i = 0; i < weights.length; i++) {
      weights[i] -= step * inverse[least][i];
    }
    weights[least] = 0;
    return least;
  }

  /** By Gauss and Jordan. The matrix is positive definite, so no pivot needs choosing. */
  private static double[][] inverse(double[][] matrix) {
    int size = matrix.length;
    double[][] rows = new double[size][];
    double trace = 0;
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(matrix[i], size);
      trace += matrix[i][i];
    }
    for (int i = 0; i < size; i++) {
      rows[i][i] += DAMPING * trace / size;
    }
    for (int pivot = 0; pivot < size; pivot++) {
      double gain = 1 / rows[pivot][pivot];
      rows[pivot][pivot] = 1;
      for (int k = 0; k < size; k++) {
        rows[pivot][k] *= gain;
      }
      for (int i = 0; i < size; i++) {
        if (i != pivot) {
          double share = rows[i][pivot];
          rows[i][pivot] = 0;
          for (int k = 0; k < size; k++) {
            rows[i][k] -= share * rows[pivot][k];
          }
        }
      }
    }
    return rows;
  }
}
