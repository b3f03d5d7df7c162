package shearlet.parts.noise;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The weighted least-squares mixture of a few parts, none in a negative amount. */
final class Mixture {
  double[] amounts;
  double misfit;

  Mixture(double[] observed, double[] weights, double[]... parts) {
    int count = parts.length;
    double[][] normal = new double[count][count + 1];
    double total = 0;
    for (int i = 0; i < observed.length; i++) {
      double target = weights[i] * observed[i];
      total += target * target;
      for (int a = 0; a < count; a++) {
        double value = weights[i] * parts[a][i];
        normal[a][count] += value * target;
        for (int b = 0; b < count; b++) {
          normal[a][b] += value * weights[i] * parts[b][i];
        }
      }
    }
    amounts = new double[count];
    misfit = total;
    // With so few parts, every choice of those that are present can be tried.
    for (int present = 1; present < 1 << count; present++) {
      double[] solved = solve(normal, present);
      double left = total;
      for (int a = 0; a < count; a++) {
        left = solved[a] >= 0 ? left - solved[a] * normal[a][count] : Double.NaN;
      }
      if (left < misfit) {
        misfit = left;
        amounts = solved;
      }
    }
  }

  /**
   * The amounts in some of a spectrum's powers by maximum likelihood, which weights each by what is
   * expected of it.
   */
  static double[] likeliest(double[] powers, double[] guess, IntPredicate used, double[][] parts) {
    double[] expected = guess.clone();
    double[] weights = new double[powers.length];
    double[] amounts = new double[parts.length];
    for (int round = 0; round < 3; round++) {
      Arrays.setAll(weights, i -> used.test(i) && expected[i] > 0 ? 1 / expected[i] : 0);
      amounts = new Mixture(powers, weights, parts).amounts;
      Arrays.fill(expected, 0);
      for (int part = 0; part < parts.length; part++) {
        for (int i = 0; i < expected.length; i++) {
          expected[i] += amounts[part] * parts[part][i];
        }
      }
    }
    return amounts;
  }

  /** Gauss-Jordan elimination; parts that cannot be told apart give NaN. */
  private static double[] solve(double[][] normal, int present) {
    int count = normal.length;
    double[][] rows = new double[count][];
    for (int a = 0; a < count; a++) {
      rows[a] = normal[a].clone();
    }
    double[] solved = new double[count];
    for (int a = 0; a < count; a++) {
      if (((present >> a) & 1) == 1) {
        double scale = rows[a][a] > 1e-9 * normal[a][a] ? 1 / rows[a][a] : Double.NaN;
        for (int k = 0; k <= count; k++) {
          rows[a][k] *= scale;
        }
        for (int b = 0; b < count; b++) {
          double factor = b == a ? 0 : rows[b][a];
          for (int k = 0; k <= count; k++) {
            rows[b][k] -= factor * rows[a][k];
          }
        }
      }
    }
    for (int a = 0; a < count; a++) {
      solved[a] = ((present >> a) & 1) == 1 ? rows[a][count] : 0;
    }
    return solved;
  }
}
