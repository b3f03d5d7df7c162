package shearlet.transforms.convergence;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import shearlet.kernel.tiles.Job;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;
import shearlet.transforms.subdivision.Scheme;
import shearlet.transforms.subdivision.ShearPath;

/**
 * The largest |grad S_e c| over all c with |grad c| at most 1 and all paths e of one length after
 * another. The n-th root of the n-th norm bounds the restricted joint spectral radius from above.
 */
final class RestrictedNorms {
  /**
   * Work is counted, not timed, so that a report is the same on any machine; this is seconds'
   * worth.
   */
  private static final long BUDGET = 300_000_000;

  private static final int WORK_A_PRODUCT = 16;

  /**
   * Leaves room in a long for sums over a grid; finer numerators are rounded, and the bound raised.
   */
  private static final int BITS = 48;

  private final Scheme scheme;
  private final int[] shears;
  private final Job job;
  private Map<ShearPath, Laurent> masks = Collections.singletonMap(ShearPath.EMPTY, Laurent.ONE);
  private long work;
  private boolean exact = true;

  RestrictedNorms(Scheme scheme, int[] shears, Job job) {
    this.scheme = scheme;
    this.shears = shears;
    this.job = job;
  }

  /** Whether no norm so far was raised to allow for rounding. */
  boolean isExact() {
    return exact;
  }

  /** The norm for paths one step longer than before, unless that is too much work. */
  Optional<Rational> next() {
    for (Laurent mask : masks.values()) {
      for (int shear : shears) {
        work +=
            (long) mask.terms().size()
                * scheme.mask(shear).terms().size()
                * (WORK_A_PRODUCT + mask.denominator.bitLength() / 8);
      }
    }
    Map<ShearPath, Laurent> longer = new LinkedHashMap<>();
    Rational largest = Rational.ZERO;
    for (Map.Entry<ShearPath, Laurent> entry : masks.entrySet()) {
      for (int shear : shears) {
        if (work > BUDGET) {
          return Optional.empty();
        }
        ShearPath path = entry.getKey().then(shear);
        Laurent mask = scheme.subdivide(shear, entry.getValue());
        longer.put(path, mask);
        largest = raise(largest, Laurent.difference(1, 0).times(mask), path);
        largest = raise(largest, Laurent.difference(0, 1).times(mask), path);
      }
    }
    masks = longer;
    return work > BUDGET ? Optional.empty() : Optional.of(largest);
  }

  /**
   * The larger of a known norm and this difference mask's, whose every coset is one transport
   * problem.
   */
  private Rational raise(Rational known, Laurent difference, ShearPath path) {
    int shift =
        Math.max(
            0,
            difference.terms().stream().mapToInt(term -> term.numerator.bitLength()).max().orElse(0)
                - BITS);
    exact &= shift == 0;
    BigInteger best = known.numerator.multiply(difference.denominator).divide(known.denominator);
    Rational largest = known;
    for (List<Laurent.Term> coset : cosets(difference, path)) {
      job.checkCancelled();
      Grid grid = new Grid(coset, path, shift);
      if (work <= BUDGET
          && grid.bound(Transport.easyCost(grid.cells, grid.width)).compareTo(best) > 0) {
        Transport transport = new Transport(grid.cells, grid.width);
        BigInteger cost = grid.bound(transport.leastCost());
        work += transport.work();
        if (cost.compareTo(best) > 0) {
          best = cost;
          largest = new Rational(cost, difference.denominator);
        }
      }
    }
    return largest;
  }

  private static Collection<List<Laurent.Term>> cosets(Laurent mask, ShearPath path) {
    int n = path.length();
    return mask.terms().stream()
        .collect(
            Collectors.groupingBy(
                term ->
                    ((unslid(term, path) & ((1 << (2 * n)) - 1)) << n) | (term.y & ((1 << n) - 1)),
                TreeMap::new,
                Collectors.toList()))
        .values();
  }

  private static int unslid(Laurent.Term term, ShearPath path) {
    return term.x + (int) path.slide() * (term.y >> path.length());
  }

  /** One coset on the coarse lattice. */
  private static final class Grid {
    private final long[] cells;
    private final int width;
    private final int shift;

    Grid(List<Laurent.Term> coset, ShearPath path, int shift) {
      this.shift = shift;
      int[] xs =
          coset.stream().mapToInt(term -> unslid(term, path) >> (2 * path.length())).toArray();
      int[] ys = coset.stream().mapToInt(term -> term.y >> path.length()).toArray();
      IntSummaryStatistics columns = Arrays.stream(xs).summaryStatistics();
      width = columns.getMax() - columns.getMin() + 1;
      cells = new long[width * (ys[ys.length - 1] - ys[0] + 1)];
      for (int i = 0; i < xs.length; i++) {
        cells[(ys[i] - ys[0]) * width + xs[i] - columns.getMin()] =
            coset.get(i).numerator.shiftRight(shift).longValueExact();
      }
      cells[0] -= Arrays.stream(cells).sum();
    }

    /** Rounding moved under one unit from each cell to the first, over at most the grid's span. */
    BigInteger bound(long cost) {
      long slack = shift == 0 ? 0 : (long) cells.length * (width + cells.length / width);
      return BigInteger.valueOf(cost + slack).shiftLeft(shift);
    }
  }
}
