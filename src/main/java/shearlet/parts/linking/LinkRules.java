package shearlet.parts.linking;

/** What it takes for crests to count as a curve. */
public final class LinkRules {
  private static final double EXCESS_OF_STEPS = 4;
  private static final double BRANCH_COST_OF_STEPS = 1;

  /**
   * Whether scores are summed along each part of a curve; otherwise one score of 1 keeps all that
   * is connected to it.
   */
  final boolean sumsScores;

  /** The pixels that a piece must have. */
  final int leastLength;

  /** How far the atoms draw a line out past its end, in their widths; 0 for edges. */
  final double elongation;

  /** By how much a piece's scores must add up to more than 1 each, in atom widths. */
  final double leastExcess;

  /** What each branch's excess is lowered by, so that a tangle of chance branches has none. */
  final double branchCost;

  /** The least excess of a side branch. */
  final double leastSpurExcess;

  /** No one pixel counts for more, so that one bright spot does not keep a weak curve. */
  final float mostScore;

  /** The longest gap to close, in atom widths. */
  final double gapWidths;

  private LinkRules(
      boolean sumsScores,
      int leastLength,
      double elongation,
      double leastExcess,
      double branchCost,
      double gapWidths) {
    this.sumsScores = sumsScores;
    this.leastLength = leastLength;
    this.elongation = elongation;
    this.leastExcess = leastExcess;
    this.branchCost = branchCost;
    this.gapWidths = gapWidths;
    boolean ridges = elongation > 0;
    leastSpurExcess = ridges ? 1.2 : 2.4;
    mostScore = ridges ? 1.67f : 3.5f;
  }

  public static LinkRules forEdges(boolean sumsScores, int leastLength) {
    return new LinkRules(sumsScores, leastLength, 0, 8, 0, 3);
  }

  public static LinkRules forSteps(boolean sumsScores, int leastLength) {
    return new LinkRules(sumsScores, leastLength, 0, EXCESS_OF_STEPS, BRANCH_COST_OF_STEPS, 2);
  }

  public static LinkRules forRidges(boolean sumsScores, int leastLength, double elongation) {
    return new LinkRules(sumsScores, leastLength, elongation, 5, 0, 5.5);
  }

  /** The score at which a step just counts if it is so many atom widths long. */
  public static double scoreToCount(double widths) {
    return 1 + (EXCESS_OF_STEPS + BRANCH_COST_OF_STEPS) / widths;
  }
}
