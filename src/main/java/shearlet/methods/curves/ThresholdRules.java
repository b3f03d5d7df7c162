package shearlet.methods.curves;

/**
 * The automatic rules that differ between edges and ridges. They were chosen on real nuclei and
 * vessels and on generated filaments, at several noise levels; results change little around them.
 */
enum ThresholdRules {
  EDGES(0.35, 0.25, 4.3, 1, 3),
  RIDGES(0.5, 0.4, 4, 1.3, 5);

  /** The thresholds as shares of a typical curve's strength. */
  final double highShare;

  final double lowShare;

  /** The least high threshold, in noise deviations. */
  final double highFloor;

  /**
   * A piece's strengths must add up to this many typical ones for each pixel of the least length.
   */
  final double massShare;

  /** Gaps up to this many atom widths are closed. */
  final double gapWidths;

  ThresholdRules(
      double highShare, double lowShare, double highFloor, double massShare, double gapWidths) {
    this.highShare = highShare;
    this.lowShare = lowShare;
    this.highFloor = highFloor;
    this.massShare = massShare;
    this.gapWidths = gapWidths;
  }
}
