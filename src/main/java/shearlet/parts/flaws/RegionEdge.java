package shearlet.parts.flaws;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;

/**
 * What lies outside a region of one value: sums over profiles of four pixels that lead away from
 * it.
 */
final class RegionEdge {
  static final int WALK = 4;

  private static final int LEAST_SPECKS = 4;

  int walks;
  private int noisy;
  private int above;
  private int below;
  private int specks;
  private double firstJump;
  private double secondJump;
  private double firstTrend;
  private double secondTrend;
  private double roughness;

  /** Adds the walk that starts at (x, y), if it stays inside the patch. */
  void add(Patch image, int x, int y, int dx, int dy, float value) {
    if (!image.bounds().contains(x + (WALK - 1) * dx, y + (WALK - 1) * dy)) {
      return;
    }
    double second = image.get(x + dx, y + dy);
    double third = image.get(x + 2 * dx, y + 2 * dy);
    double fourth = image.get(x + 3 * dx, y + 3 * dy);
    double a = (double) image.get(x, y) - value;
    double b = second - value;
    double c = third - value;
    double d = fourth - value;
    if (Double.isFinite(a + b + c + d)) {
      walks++;
      boolean outside = b != 0 && c != 0 && d != 0;
      // The pixels themselves, since taking off a huge value would round their noise away.
      noisy += outside && (second != third || third != fourth) ? 1 : 0;
      above += b > 0 ? 1 : 0;
      below += b < 0 ? 1 : 0;
      specks += b == 0 && isAlone(image, x, y, value) ? 1 : 0;
      if (outside) {
        firstJump += Math.abs(a);
        secondJump += Math.abs(b);
        firstTrend += Math.abs(c) - Math.abs(a);
        secondTrend += Math.abs(d) - Math.abs(b);
        roughness += Math.abs(third - second);
      }
    }
  }

  private static boolean isAlone(Patch image, int x, int y, float value) {
    boolean alone = image.bounds().contains(new Box(x - 1, y - 1, 3, 3));
    for (int k = 0; alone && k < 9; k++) {
      alone = k == 4 || image.get(x + k % 3 - 1, y + k / 3 - 1) == value;
    }
    return alone;
  }

  /** Whether single pixels lie in the region, as photons and the peaks of clipped noise do. */
  boolean isSpeckled() {
    // Four walks leave each speck.
    return specks >= 4 * LEAST_SPECKS;
  }

  /** Whether measurements lie outside, and not more of a drawing or of a clipped background. */
  boolean isNoisy(double share) {
    return noisy > share * walks;
  }

  /** Whether the whole step is made at once. */
  boolean isAbrupt() {
    return firstJump > 2 * roughness && firstTrend < 0.1 * firstJump;
  }

  /** The same but for one pixel between, as interpolation leaves it. */
  boolean isNearlyAbrupt() {
    return secondJump > 2 * roughness && secondTrend < 0.1 * secondJump;
  }

  boolean isBrighter() {
    return below < 0.1 * walks;
  }

  boolean isDarker() {
    return above < 0.1 * walks;
  }
}
