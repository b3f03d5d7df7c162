package shearlet.transforms.convergence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.api.Mask;
import shearlet.api.Shearlets;
import shearlet.kernel.tiles.Job;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.algebra.Rational;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.Scheme;

class ConvergenceTest {
  private static Convergence check(String mask) {
    return new Convergence(Scheme.of(LineMask.parse(mask)), false, Job.unwatched(1));
  }

  @Test
  void theFourPointMasksConvergeWithTheKnownNorms() {
    Convergence found = check("-0.0625, 0, 0.5625, 1, 9/16, 0, -1/16");
    assertArrayEquals(
        new double[] {1.8359375, 0.9542847, 0.5080827},
        found.norms.stream().mapToDouble(Rational::toDouble).toArray(),
        1e-7);
    assertEquals(0.798, found.upperBound());
    assertTrue(found.report().endsWith("\nVerdict: converges"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two-point|true|1|CONVERGES",
        "six-point|true|5|CONVERGES",
        "quadratic-spline|false|2|CONVERGES",
        "cubic-spline|false|3|CONVERGES",
        "quintic-spline|false|5|CONVERGES",
        "1/4,1,1/4|true|-1|DIVERGES",
        "0|false|-1|DIVERGES",
        "-1,0,3/2,1,3/2,0,-1|true|1|DIVERGES",
        "0,1,1|true|0|DIVERGES"
      })
  void knownMasksGetTheirKnownAnswers(
      String mask, boolean interpolatory, int degree, Convergence.Verdict verdict) {
    Convergence found = check(mask);
    assertEquals(
        List.of(interpolatory, degree, verdict),
        List.of(found.isInterpolatory(), found.degree, found.verdict()));
    assertTrue(found.lowerBound() <= found.upperBound());
  }

  @Test
  void aMaskTooCloseToTheBoundaryIsUndecided() {
    // With weight w the scheme on the line has radius 2w, and it converges for w < 1/2 only.
    Convergence found = check("-0.49,0,0.99,1,0.99,0,-0.49");
    assertTrue(found.report().endsWith("Verdict: undecided"));
    assertBelow(1, found.lowerBound());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void differencesOfSubdividedDataComeFromTheRepresentationMask(int shear) {
    Scheme scheme = Scheme.of(LineMask.parse("four-point"));
    Laurent[][] matrix = SumRules.representation(scheme.mask(shear), shear);
    Laurent.Sum sum = new Laurent.Sum();
    new Random(1)
        .ints(20, 0, 1000)
        .forEach(value -> sum.add(value % 5, value % 7, BigInteger.valueOf(value)));
    Laurent data = sum.over(BigInteger.ONE);
    for (int row = 0; row < 2; row++) {
      Laurent fromDifferences = Laurent.ZERO;
      for (int column = 0; column < 2; column++) {
        fromDifferences =
            fromDifferences.plus(
                matrix[row][column].times(
                    Laurent.difference(1 - column, column)
                        .times(data)
                        .mapped(4, -4 * shear, 0, 2)));
      }
      assertTrue(
          fromDifferences.isSameAs(
              Laurent.difference(1 - row, row).times(scheme.subdivide(shear, data))));
      assertFalse(fromDifferences.terms().isEmpty());
    }
  }

  @Property(tries = 30, seed = "1")
  void transportCostIsTheBestOverAllSequencesWithUnitDifferences(@ForAll long seed) {
    long[] cells = new Random(seed).longs(6, -50, 50).toArray();
    cells[0] -= Arrays.stream(cells).sum();
    long best = 0;
    for (int code = 0; code < 16807; code++) {
      int digits = code;
      int[] c =
          IntStream.range(0, 6)
              .map(i -> i == 0 ? 0 : digits / (int) Math.pow(7, i - 1) % 7 - 3)
              .toArray();
      if (IntStream.range(0, 6)
          .allMatch(
              i ->
                  (i % 3 == 0 || Math.abs(c[i] - c[i - 1]) <= 1)
                      && (i < 3 || Math.abs(c[i] - c[i - 3]) <= 1))) {
        best = Math.max(best, IntStream.range(0, 6).mapToLong(i -> c[i] * cells[i]).sum());
      }
    }
    assertTrue(Transport.easyCost(cells, 3) >= best);
    assertEquals(best, new Transport(cells, 3).leastCost());
  }

  @Test
  void aGeneralMaskIsCheckedToo() {
    double[] row = {0.25, 0.5, 0.75, 1, 0.75, 0.5, 0.25};
    double[] half = Arrays.stream(row).map(value -> value / 2).toArray();
    Mask hat = Mask.of(new double[][] {half, row, half});
    assertTrue(Shearlets.create().check(hat).converges());
    assertTrue(Shearlets.create().check(hat.withShear(1, new double[][] {row})).diverges());
  }

  @Test
  void badMasksAreRefusedWithTheReason() {
    assertRefused(() -> LineMask.parse("1,1"), "no centre");
    assertRefused(() -> LineMask.parse("1,".repeat(16) + "1"), "longest accepted has 15");
    assertRefused(() -> LineMask.parse("1/0,1,x"), "'1/0' is not a tap");
    assertRefused(() -> LineMask.parse("1e999999999"), "not a tap");
    assertTrue(LineMask.parse("(0,5; 1; 0,5)").symbol.isSameAs(LineMask.parse("two-point").symbol));
  }
}
