package shearlet.parts.linking;

/** What it takes for crests to count as a curve. */
public final class LinkRules {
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

  /** The same for a side branch. */
  final double leastSpurExcess;

  /** No one pixel counts for more, so that one bright spot does not keep a weak curve. */
  final float mostScore;

  /** The longest gap to close, in atom widths. */
  final double gapWidths;

  private LinkRules(boolean sumsScores, int leastLength, double elongation) {
    this.sumsScores = sumsScores;
    this.leastLength = leastLength;
    this.elongation = elongation;
    boolean ridges = elongation > 0;
    leastExcess = ridges ? 5 : 8;
    leastSpurExcess = ridges ? 1.2 : 2.4;
    mostScore = ridges ? 1.67f : 3.5f;
    gapWidths = ridges ? 5.5 : 3;
  }

  public static LinkRules forEdges(boolean sumsScores, int leastLength) {
    return new LinkRules(sumsScores, leastLength, 0);
  }

  public static LinkRules forRidges(boolean sumsScores, int leastLength, double elongation) {
    return new LinkRules(sumsScores, leastLength, elongation);
  }
}
