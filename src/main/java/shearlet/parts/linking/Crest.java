package shearlet.parts.linking;

import java.util.IntSummaryStatistics;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;

/** A pixel on a curve. */
public final class Crest {
  public final int x;
  public final int y;

  /** The height of the map that it is a crest of, unless another was measured afterwards. */
  public float strength;

  /** The evidence for a curve here, where 1 is just enough. */
  final float score;

  /** The standard deviation across of the atom that found it, in pixels. */
  public final float scale;

  /** The tangent in degrees on square pixels. */
  final float angle;

  /** How far along the normal, which points down for a horizontal curve, the curve really lies. */
  public final float offset;

  /** Both are 0 until they are measured. */
  public float width;

  public float intensity;

  /** Scratch: its number among the nodes of the skeleton's latest graph. */
  int node;

  public Crest(int x, int y, float strength, float score, float scale, float angle, float offset) {
    this.score = score;
    this.scale = scale;
    this.x = x;
    this.y = y;
    this.strength = strength;
    this.angle = angle;
    this.offset = offset;
  }

  Crest copy() {
    return new Crest(x, y, strength, score, scale, angle, offset);
  }

  /** The smallest box that holds some crests. */
  public static Box hull(List<Crest> crests) {
    IntSummaryStatistics xs = crests.stream().mapToInt(crest -> crest.x).summaryStatistics();
    IntSummaryStatistics ys = crests.stream().mapToInt(crest -> crest.y).summaryStatistics();
    return Box.spanning(xs, ys);
  }

  public double tangentX() {
    return StrictMath.cos(Math.toRadians(angle));
  }

  public double tangentY() {
    return -StrictMath.sin(Math.toRadians(angle));
  }

  /** Whether its normal leaves the bounds within that many pixels. */
  public boolean runsAlong(Box bounds, double reach) {
    // Most crests lie well inside, and their tangent is slow to compute.
    if (bounds.grow(-(int) Math.ceil(reach)).contains(x, y)) {
      return false;
    }
    int acrossX = (int) (reach * Math.abs(tangentY()) + 0.3);
    int acrossY = (int) (reach * Math.abs(tangentX()) + 0.3);
    return !bounds.grow(-acrossX, -acrossY).contains(x, y);
  }

  double exactX() {
    return x - offset * tangentY();
  }

  double exactY() {
    return y + offset * tangentX();
  }

  double distance(Crest other) {
    return PixelShape.SQUARE.length(x - other.x, y - other.y);
  }
}
