package shearlet.parts.morphology;

/** The moments of a set of pixels, up to the second. They are exact, so sets add in any order. */
public final class Moments {
  /** The variance of a pixel's own square, along each axis. */
  private static final double OF_A_PIXEL = 1.0 / 12;

  private long pixels;
  private long sumX;
  private long sumY;
  private long sumXx;
  private long sumXy;
  private long sumYy;

  public void add(long x, long y) {
    pixels++;
    sumX += x;
    sumY += y;
    sumXx += x * x;
    sumXy += x * y;
    sumYy += y * y;
  }

  public Moments plus(Moments other) {
    Moments both = new Moments();
    both.pixels = pixels + other.pixels;
    both.sumX = sumX + other.sumX;
    both.sumY = sumY + other.sumY;
    both.sumXx = sumXx + other.sumXx;
    both.sumXy = sumXy + other.sumXy;
    both.sumYy = sumYy + other.sumYy;
    return both;
  }

  public long pixels() {
    return pixels;
  }

  /**
   * The area over that of the ellipse with these moments. It is 1 for an ellipse, and else less.
   */
  public double ellipticity() {
    return pixels / (4 * Math.PI * Math.sqrt(variance(-1) * variance(1)));
  }

  /** The long axis over the short one. */
  public double aspect() {
    return Math.sqrt(variance(1) / variance(-1));
  }

  /** The standard deviation along the short axis. */
  public double across() {
    return Math.sqrt(variance(-1));
  }

  /** Along the long axis for 1, and the short one for -1. */
  private double variance(int axis) {
    double xx = covariance(sumXx, sumX, sumX);
    double yy = covariance(sumYy, sumY, sumY);
    double xy = covariance(sumXy, sumX, sumY);
    return (xx + yy) / 2 + axis * Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy) + OF_A_PIXEL;
  }

  /** Taken about a pixel near the centroid, which undoes any overflow of the products. */
  private double covariance(long products, long one, long other) {
    long restOne = one % pixels;
    long restOther = other % pixels;
    long centred = products - one / pixels * other - other / pixels * restOne;
    return (centred - (double) restOne * restOther / pixels) / pixels;
  }
}
