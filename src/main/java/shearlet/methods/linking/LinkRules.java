package shearlet.methods.linking;

/** What it takes for crests to count as a curve. */
public final class LinkRules {
  final double high;
  final int leastLength;
  final double leastMass;
  final int gap;
  final double smear;

  /**
   * Sets the rules.
   *
   * @param high the strength that a piece must reach somewhere
   * @param leastLength the pixels that it must have
   * @param leastMass what its strengths must add up to
   * @param gap the longest gap to close, in pixels
   * @param smear how far the atoms draw a curve out past its end, in pixels; 0 leaves ends alone
   */
  public LinkRules(double high, int leastLength, double leastMass, int gap, double smear) {
    this.high = high;
    this.leastLength = leastLength;
    this.leastMass = leastMass;
    this.gap = gap;
    this.smear = smear;
  }
}
