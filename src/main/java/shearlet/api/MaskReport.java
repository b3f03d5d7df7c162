package shearlet.api;

import shearlet.transforms.convergence.Convergence;

/** What was proved about a mask. If it neither converges nor diverges, it is undecided. */
public final class MaskReport {
  private final Convergence found;

  MaskReport(Convergence found) {
    this.found = found;
  }

  /** Whether subdivision keeps the old samples. */
  public boolean isInterpolatory() {
    return found.isInterpolatory();
  }

  /** The degree of the polynomials reproduced, or -1 if the sum rule fails. */
  public int polynomialDegree() {
    return found.degree;
  }

  /** A lower bound on the restricted joint spectral radius. */
  public double lowerBound() {
    return found.lowerBound();
  }

  /** An upper bound on that radius; infinite if none was found. */
  public double upperBound() {
    return found.upperBound();
  }

  /** Whether convergence was proved. */
  public boolean converges() {
    return found.verdict() == Convergence.Verdict.CONVERGES;
  }

  /** Whether divergence was proved. */
  public boolean diverges() {
    return found.verdict() == Convergence.Verdict.DIVERGES;
  }

  /** The whole report, with the representation masks; its last line is the verdict. */
  @Override
  public String toString() {
    return found.report();
  }
}
