package shearlet.transforms.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import shearlet.kernel.lists.Lists;

/**
 * A finitely supported sequence on the integer lattice, or equally its symbol, the Laurent
 * polynomial that sums a(x, y) z1^x z2^y. Coefficients are integers over one denominator, so that
 * products need no reduction to lowest terms.
 */
public final class Laurent {
  public static final Laurent ZERO = new Laurent(Collections.emptyList(), BigInteger.ONE);
  public static final Laurent ONE = monomial(0, 0, Rational.ONE);

  private final List<Term> terms;
  public final BigInteger denominator;

  /** A coefficient that is not zero, times the polynomial's denominator. */
  public static final class Term {
    public final int x;
    public final int y;
    public final BigInteger numerator;

    Term(int x, int y, BigInteger numerator) {
      this.x = x;
      this.y = y;
      this.numerator = numerator;
    }
  }

  private Laurent(List<Term> terms, BigInteger denominator) {
    this.terms = terms;
    this.denominator = denominator;
  }

  public static Laurent monomial(int x, int y, Rational coefficient) {
    return coefficient.isZero()
        ? ZERO
        : new Laurent(
            Collections.singletonList(new Term(x, y, coefficient.numerator)),
            coefficient.denominator);
  }

  /** The symbol z1^x z2^y - 1, of a backward difference. */
  public static Laurent difference(int x, int y) {
    return monomial(x, y, Rational.ONE).plus(monomial(0, 0, Rational.of(-1, 1)));
  }

  /** The terms row by row. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  public Rational value(Term term) {
    return new Rational(term.numerator, denominator);
  }

  public Laurent plus(Laurent other) {
    BigInteger common =
        denominator.divide(denominator.gcd(other.denominator)).multiply(other.denominator);
    Sum sum = new Sum();
    for (Laurent part : Arrays.asList(this, other)) {
      BigInteger factor = common.divide(part.denominator);
      part.terms.forEach(term -> sum.add(term.x, term.y, term.numerator.multiply(factor)));
    }
    return sum.over(common);
  }

  public Laurent times(Laurent other) {
    Sum sum = new Sum();
    for (Term a : terms) {
      for (Term b : other.terms) {
        sum.add(a.x + b.x, a.y + b.y, a.numerator.multiply(b.numerator));
      }
    }
    return sum.over(denominator.multiply(other.denominator));
  }

  /** Moves the coefficient at (x, y) to (a x + b y, c x + d y), adding those that meet. */
  public Laurent mapped(int a, int b, int c, int d) {
    Sum sum = new Sum();
    terms.forEach(
        term -> sum.add(a * term.x + b * term.y, c * term.x + d * term.y, term.numerator));
    return sum.over(denominator);
  }

  /** The terms that pass a test. */
  public Laurent filter(Predicate<Term> test) {
    return new Laurent(Lists.filter(terms, test), denominator);
  }

  /** Whether both have the same coefficients. */
  public boolean isSameAs(Laurent other) {
    return plus(other.times(monomial(0, 0, Rational.of(-1, 1)))).terms.isEmpty();
  }

  /** Collects numerators, to make a polynomial of them. */
  public static final class Sum {
    private final Map<Long, BigInteger> cells = new HashMap<>();

    /** The odd multiplier spreads rows over the hash table; keys still sort row by row. */
    private static final long ROW = 0x40009e37L;

    public void add(int x, int y, BigInteger value) {
      cells.merge(y * ROW + x, value, BigInteger::add);
    }

    public Laurent over(BigInteger denominator) {
      List<Term> terms = new ArrayList<>();
      new TreeMap<>(cells)
          .forEach(
              (key, value) -> {
                long y = Math.floorDiv(key + ROW / 2, ROW);
                if (value.signum() != 0) {
                  terms.add(new Term((int) (key - y * ROW), (int) y, value));
                }
              });
      return new Laurent(terms, denominator);
    }
  }
}
