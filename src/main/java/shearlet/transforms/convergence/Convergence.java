package shearlet.transforms.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shearlet.kernel.tiles.Job;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;
import shearlet.transforms.subdivision.Scheme;
import shearlet.transforms.subdivision.ShearPath;

/** Theorem 4.14 applied to one scheme: what could be proved, and the verdict that follows. */
public final class Convergence {
  /** Norms are found up to this path length, and up to the longest while they have not decided. */
  private static final int USUAL_LENGTH = 3;

  private static final int LONGEST = 5;

  /** What was proved. */
  public enum Verdict {
    CONVERGES,
    DIVERGES,
    UNDECIDED
  }

  final Scheme scheme;
  final int[] shears;
  final List<Rational> norms = new ArrayList<>();
  final boolean exactNorms;

  /** The degree of the polynomials reproduced; -1 without the sum rule. */
  public final int degree;

  private final Rational lowerBound;

  /** Checks all paths over {0, 1}, as the paper does, or over {-1, 0, 1} if {@code ternary}. */
  public Convergence(Scheme scheme, boolean ternary, Job job) {
    this.scheme = scheme;
    shears = ShearPath.alphabet(ternary);
    degree = masks().mapToInt(SumRules::degree).min().orElse(-1);
    lowerBound = degree < 0 ? Rational.ZERO : largestRadius(job);
    RestrictedNorms found = new RestrictedNorms(scheme, shears, job);
    while (degree >= 0 && norms.size() < wantedLength()) {
      Optional<Rational> norm = found.next();
      if (!norm.isPresent()) {
        break;
      }
      norms.add(norm.get());
    }
    exactNorms = found.isExact();
  }

  /** Masks that differ only by a shear have the same sums along their rows, and so one radius. */
  private Rational largestRadius(Job job) {
    List<Laurent> seen = new ArrayList<>();
    Rational largest = Rational.ZERO;
    for (int shear : shears) {
      Laurent rowSums = scheme.mask(shear).mapped(0, 1, 0, 0);
      if (seen.stream().noneMatch(rowSums::isSameAs)) {
        seen.add(rowSums);
        Rational radius = new MarginalRadius(rowSums, job).lowerBound();
        largest = radius.compareTo(largest) > 0 ? radius : largest;
      }
    }
    return largest;
  }

  private int wantedLength() {
    Verdict verdict = verdict();
    return verdict == Verdict.UNDECIDED ? LONGEST : verdict == Verdict.CONVERGES ? USUAL_LENGTH : 1;
  }

  public boolean isInterpolatory() {
    return masks().allMatch(SumRules::isInterpolatory);
  }

  /** A proved lower bound on the restricted joint spectral radius. */
  public double lowerBound() {
    return lowerBound.toDouble();
  }

  /** A proved upper bound, rounded up to four decimals; infinite if there is none. */
  public double upperBound() {
    double bound = Double.POSITIVE_INFINITY;
    for (int n = 1; n <= norms.size(); n++) {
      bound =
          Math.min(
              bound, Math.ceil(1e4 * StrictMath.pow(norms.get(n - 1).toDouble(), 1.0 / n)) / 1e4);
    }
    return bound;
  }

  public Verdict verdict() {
    if (degree < 0 || lowerBound.compareTo(Rational.ONE) >= 0) {
      return Verdict.DIVERGES;
    }
    return norms.stream().anyMatch(norm -> norm.compareTo(Rational.ONE) < 0)
        ? Verdict.CONVERGES
        : Verdict.UNDECIDED;
  }

  /** The findings in words; the last line is the verdict. */
  public String report() {
    return new Report(this).text();
  }

  Stream<Laurent> masks() {
    return Arrays.stream(shears).mapToObj(scheme::mask);
  }
}
