package shearlet.transforms.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;

/**
 * What the cosets of a mask say about it. W_k Z^2 is 4Z x 2Z for every shear, so they are shared.
 */
final class SumRules {
  private SumRules() {}

  /** Whether a(W m) is 1 at m = 0 and otherwise 0. */
  static boolean isInterpolatory(Laurent mask) {
    return coset(mask, 0).isSameAs(Laurent.ONE);
  }

  /** The sums of the eight cosets, which Lemma 4.3 needs to be 1. */
  static List<Rational> sums(Laurent mask) {
    return moments(mask, 0, 0);
  }

  /**
   * Theorem 4.13: the highest degree whose moments agree on all cosets; -1 without the sum rule.
   */
  static int degree(Laurent mask) {
    if (!sums(mask).stream().allMatch(Rational.ONE::equals)) {
      return -1;
    }
    for (int degree = 1; ; degree++) {
      for (int inX = 0; inX <= degree; inX++) {
        if (new HashSet<>(moments(mask, inX, degree - inX)).size() > 1) {
          return degree - 1;
        }
      }
    }
  }

  /**
   * Corollary 4.9: a matrix B with [z - 1] a(z) = B(z) [z^W - 1], for a mask with the sum rule.
   * Each term of a difference of the mask is walked back to its coset's corner, first along W's
   * second column and then along its first; the corners cancel because the cosets' sums are equal.
   */
  static Laurent[][] representation(Laurent mask, int shear) {
    Laurent[][] matrix = new Laurent[2][];
    for (int row = 0; row < 2; row++) {
      Laurent difference = Laurent.difference(1 - row, row).times(mask);
      Laurent.Sum first = new Laurent.Sum();
      Laurent.Sum second = new Laurent.Sum();
      for (Laurent.Term term : difference.terms()) {
        int j = term.y >> 1;
        int x = term.x + 4 * shear * j;
        walk(second, term, x, term.y & 1, j, -4 * shear, 2);
        walk(first, term, x & 3, term.y & 1, x >> 2, 4, 0);
      }
      matrix[row] =
          new Laurent[] {first.over(difference.denominator), second.over(difference.denominator)};
    }
    return matrix;
  }

  /** Adds the term's value times z^(x, y) (u^steps - 1) / (u - 1), where u = z^(dx, dy). */
  private static void walk(
      Laurent.Sum sum, Laurent.Term term, int x, int y, int steps, int dx, int dy) {
    for (int i = Math.min(0, steps); i < Math.max(0, steps); i++) {
      sum.add(x + i * dx, y + i * dy, steps > 0 ? term.numerator : term.numerator.negate());
    }
  }

  private static Laurent coset(Laurent mask, int index) {
    return mask.filter(term -> (term.x & 3) + 4 * (term.y & 1) == index);
  }

  private static List<Rational> moments(Laurent mask, int inX, int inY) {
    List<Rational> moments = new ArrayList<>();
    for (int index = 0; index < 8; index++) {
      BigInteger sum = BigInteger.ZERO;
      for (Laurent.Term term : coset(mask, index).terms()) {
        sum =
            sum.add(
                term.numerator
                    .multiply(BigInteger.valueOf(term.x).pow(inX))
                    .multiply(BigInteger.valueOf(term.y).pow(inY)));
      }
      moments.add(new Rational(sum, mask.denominator));
    }
    return moments;
  }
}
