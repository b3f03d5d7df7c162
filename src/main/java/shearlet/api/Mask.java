package shearlet.api;

import java.math.BigDecimal;
import java.util.Arrays;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.Scheme;

/** The masks of a directional subdivision scheme, one for each shear. Immutable and exact. */
public final class Mask {
  private final Scheme scheme;

  private Mask(Scheme scheme) {
    this.scheme = scheme;
  }

  /**
   * Builds the masks of Lemma 4.15 from a mask on the line: {@code two-point}, {@code four-point},
   * {@code six-point}, {@code linear-spline}, {@code quadratic-spline}, {@code cubic-spline},
   * {@code quintic-spline}, or up to 15 centred taps such as {@code -1/16,0,9/16,1,9/16,0,-1/16}.
   */
  public static Mask parse(String text) {
    return new Mask(Scheme.of(LineMask.parse(text)));
  }

  /**
   * Takes any mask a_0, as rows of odd length about the middle one, at most 71 by 15. The other
   * shears get a_k(x, y) = a_0(x - 2ky, y). Each value counts as the decimal that it prints as.
   */
  public static Mask of(double[][] rows) {
    return new Mask(Scheme.of(symbol(rows)));
  }

  /** Replaces the mask of one shear, given as for {@link #of}. */
  public Mask withShear(int shear, double[][] rows) {
    return new Mask(scheme.with(shear, symbol(rows)));
  }

  Scheme scheme() {
    return scheme;
  }

  private static Laurent symbol(double[][] rows) {
    Laurent symbol = Laurent.ZERO;
    if (rows.length % 2 == 0 || Arrays.stream(rows).anyMatch(row -> row.length % 2 == 0)) {
      throw new IllegalArgumentException(
          "A mask needs an odd number of rows and columns, to have a centre; pad it with zeros.");
    }
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < rows[y].length; x++) {
        double value = rows[y][x];
        if (value != 0 && !(Math.abs(value) >= 1e-30 && Math.abs(value) <= 1e30)) {
          throw new IllegalArgumentException(
              "A mask's values must be 0 or from 1e-30 to 1e30 in size, not " + value + ".");
        }
        Rational exact = Rational.of(BigDecimal.valueOf(value));
        Laurent term = Laurent.monomial(x - rows[y].length / 2, y - rows.length / 2, exact);
        symbol = Scheme.withinReach(symbol.plus(term));
      }
    }
    return symbol;
  }
}
