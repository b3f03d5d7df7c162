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

  /** In pixels: an end this near to the border is where the curve leaves the image, and no gap. */
  final int leavingMargin;

  /** In pixels: two ends this near are the sides of a sharp tip, and are joined whichever way. */
  final double tipWidth;

  private LinkRules(boolean sumsScores, int leastLength, double elongation, boolean steps) {
    this.sumsScores = sumsScores;
    this.leastLength = leastLength;
    this.elongation = elongation;
    boolean ridges = elongation > 0;
    leastExcess = steps ? EXCESS_OF_STEPS : ridges ? 5 : 8;
    branchCost = steps ? BRANCH_COST_OF_STEPS : 0;
    leastSpurExcess = ridges ? 1.2 : 2.4;
    mostScore = ridges ? 1.67f : 3.5f;
    gapWidths = steps ? 2 : ridges ? 5.5 : 3;
    tipWidth = steps ? 6 : 0;
    leavingMargin = steps ? 4 : 0;
  }

  public static LinkRules forEdges(boolean sumsScores, int leastLength) {
    return new LinkRules(sumsScores, leastLength, 0, false);
  }

  public static LinkRules forSteps(boolean sumsScores, int leastLength) {
    return new LinkRules(sumsScores, leastLength, 0, true);
  }

  public static LinkRules forRidges(boolean sumsScores, int leastLength, double elongation) {
    return new LinkRules(sumsScores, leastLength, elongation, false);
  }

  /** The score at which a step just counts if it is so many atom widths long. */
  public static double scoreToCount(double widths) {
    return 1 + (EXCESS_OF_STEPS + BRANCH_COST_OF_STEPS) / widths;
  }
}
