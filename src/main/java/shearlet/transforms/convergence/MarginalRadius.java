package shearlet.transforms.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.tiles.Job;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;

/**
 * A lower bound on the restricted joint spectral radius. Summing a mask along its rows gives a
 * scheme on the line whose differences the scheme's own dominate; their growth is at least the
 * spectral radius of any product of the two matrices that refine them.
 */
final class MarginalRadius {
  private static final int LONGEST_PRODUCT = 3;

  /** Radii are proved in steps of one over this. */
  private static final int STEPS = 256;

  private final BigInteger[][][] matrices = new BigInteger[2][][];
  private final BigInteger denominator;
  private final Job job;

  /** Takes the row sums of a mask with the sum rule, laid along x. */
  MarginalRadius(Laurent marginal, Job job) {
    this.job = job;

    int first = marginal.terms().get(0).x;
    int size = marginal.terms().get(marginal.terms().size() - 1).x - first;
    denominator = marginal.denominator.shiftLeft(2);
    BigInteger[] quotient = new BigInteger[size + 1];
    Arrays.fill(quotient, BigInteger.ZERO);
    marginal.terms().forEach(term -> quotient[term.x - first] = term.numerator);
    // Dividing by 1 + z gives the mask that refines differences.
    for (int i = 1; i <= size; i++) {
      quotient[i] = quotient[i].subtract(quotient[i - 1]);
    }
    for (int digit = 0; digit < 2; digit++) {
      matrices[digit] = new BigInteger[size][size];
      for (int i = 0; i < size * size; i++) {
        int index = digit + 2 * (i % size) - i / size;
        matrices[digit][i / size][i % size] =
            index >= 0 && index < size ? quotient[index] : BigInteger.ZERO;
      }
    }
  }

  /** The largest multiple of 1/256, up to 4, that the radius is proved to reach. */
  Rational lowerBound() {
    int proved = 0;
    List<BigInteger[][]> products = Arrays.asList(matrices);
    for (int length = 1; length <= LONGEST_PRODUCT; length++) {
      List<BigInteger[][]> longer = new ArrayList<>();
      for (BigInteger[][] product : products) {
        proved = raise(proved, characteristic(product), length);
        longer.add(times(product, matrices[0]));
        longer.add(times(product, matrices[1]));
      }
      products = longer;
    }
    return Rational.of(proved, STEPS);
  }

  private int raise(int proved, BigInteger[] polynomial, int length) {
    int low = proved;
    int high = 4 * STEPS + 1;
    // Most products prove nothing new, which the first trial shows.
    for (int trial = low + 1; high - low > 1; trial = (low + high) / 2) {
      job.checkCancelled();
      BigInteger top = denominator.multiply(BigInteger.valueOf(trial)).pow(length);
      if (hasRootOutside(polynomial, new Rational(top, BigInteger.valueOf(STEPS).pow(length)))) {
        low = trial;
      } else {
        high = trial;
      }
    }
    return low;
  }

  /**
   * The Schur-Cohn test for a root of at least that modulus; coefficients run from the constant up.
   */
  private static boolean hasRootOutside(BigInteger[] polynomial, Rational radius) {
    int degree = polynomial.length - 1;
    BigInteger[] p = new BigInteger[degree + 1];
    for (int i = 0; i <= degree; i++) {
      p[i] =
          polynomial[i]
              .multiply(radius.numerator.pow(i))
              .multiply(radius.denominator.pow(degree - i));
    }
    BigInteger divisor = BigInteger.ONE;
    for (int n = degree; n > 0; n--) {
      if (p[0].abs().compareTo(p[n].abs()) >= 0) {
        return true;
      }
      BigInteger[] reduced = new BigInteger[n];
      // Without dividing by an earlier leading coefficient, the digits would double each step.
      for (int i = 0; i < n; i++) {
        reduced[i] = p[n].multiply(p[i + 1]).subtract(p[0].multiply(p[n - 1 - i]));
      }
      BigInteger common = divisor;
      for (BigInteger coefficient : reduced) {
        common = coefficient.mod(common).gcd(common);
      }
      for (int i = 0; i < n; i++) {
        reduced[i] = reduced[i].divide(common);
      }
      divisor = n == degree ? BigInteger.ONE : p[n].abs();
      p = reduced;
    }
    return false;
  }

  /** The Faddeev-LeVerrier recurrence, whose divisions are exact over the integers. */
  private static BigInteger[] characteristic(BigInteger[][] matrix) {
    int n = matrix.length;
    BigInteger[] coefficients = new BigInteger[n + 1];
    coefficients[n] = BigInteger.ONE;
    BigInteger[][] power =
        Arrays.stream(matrix).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    for (int k = 1; k <= n; k++) {
      BigInteger trace = BigInteger.ZERO;
      for (int i = 0; i < n; i++) {
        trace = trace.add(power[i][i]);
      }
      coefficients[n - k] = trace.negate().divide(BigInteger.valueOf(k));
      for (int i = 0; i < n; i++) {
        power[i][i] = power[i][i].add(coefficients[n - k]);
      }
      power = times(matrix, power);
    }
    return coefficients;
  }

  private static BigInteger[][] times(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] product = new BigInteger[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        product[i][j] = BigInteger.ZERO;
        for (int k = 0; k < a.length; k++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[k][j]));
        }
      }
    }
    return product;
  }
}
