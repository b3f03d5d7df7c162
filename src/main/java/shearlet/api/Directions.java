package shearlet.api;

import shearlet.methods.orientation.DirectionHistogram;

/** How the structure of a plane is shared among the directions. */
public final class Directions {
  private final DirectionHistogram histogram;

  Directions(DirectionHistogram histogram) {
    this.histogram = histogram;
  }

  /** 180 shares that sum to 1; index i is the angle i - 89. */
  public double[] histogram() {
    return histogram.shares();
  }

  /** The most common direction; NaN if there is no structure. */
  public double dominantAngle() {
    return histogram.dominant();
  }

  /** 1 when everything is parallel, 0 when no direction leads. */
  public double alignment() {
    return histogram.alignment();
  }

  /** The circular standard deviation in degrees, at most 90. */
  public double spread() {
    return histogram.spread();
  }
}
