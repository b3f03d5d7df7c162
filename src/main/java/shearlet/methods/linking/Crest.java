package shearlet.methods.linking;

import java.util.IntSummaryStatistics;
import java.util.List;
import shearlet.kernel.Box;

/** A pixel on a curve. */
public final class Crest {
  public final int x;
  public final int y;
  public final float strength;

  /** The tangent in degrees on square pixels. */
  final float angle;

  /** How far along the normal, which points down for a horizontal curve, the curve really lies. */
  public final float offset;

  private float width;

  /** Scratch for whichever pass is walking the skeleton. */
  boolean visited;

  public Crest(int x, int y, float strength, float angle, float offset) {
    this.x = x;
    this.y = y;
    this.strength = strength;
    this.angle = angle;
    this.offset = offset;
  }

  /** The smallest box that holds some crests. */
  public static Box hull(List<Crest> crests) {
    IntSummaryStatistics xs = crests.stream().mapToInt(crest -> crest.x).summaryStatistics();
    IntSummaryStatistics ys = crests.stream().mapToInt(crest -> crest.y).summaryStatistics();
    return new Box(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1);
  }

  public double tangentX() {
    return StrictMath.cos(Math.toRadians(angle));
  }

  public double tangentY() {
    return -StrictMath.sin(Math.toRadians(angle));
  }

  double exactX() {
    return x - offset * tangentY();
  }

  double exactY() {
    return y + offset * tangentX();
  }

  /** The measured width, or 0. */
  public float width() {
    return width;
  }

  public void setWidth(double measured) {
    width = (float) measured;
  }
}
