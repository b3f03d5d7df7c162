package shearlet.transforms.atoms;

import java.util.ArrayList;
import java.util.List;
import shearlet.kernel.filters.Stencil;

/** One direction of an atom family: its angle, and the B-spline that lengthens atoms along it. */
public final class Shear {
  /** Taps this many widths apart leave no ripple on an image that is already smoothed. */
  public static final double TAP_SPACING = 1.5;

  /** The unit normal, in columns and rows. */
  public final float normalX;

  public final float normalY;

  /** The cosine and sine of twice the tangent's angle, which unlike the angle can be averaged. */
  public final float doubledX;

  public final float doubledY;

  /** Smoothing along the direction. */
  public final Stencil along;

  /**
   * How much wider the atom is because its taps sit on pixels; dividing this out favours no
   * direction.
   */
  final double widening;

  Shear(double radians, double width, double length) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    normalX = (float) sin;
    normalY = (float) cos;
    doubledX = (float) (cos * cos - sin * sin);
    doubledY = (float) (2 * sin * cos);
    List<int[]> taps = new ArrayList<>();
    double extra = Math.sqrt(Math.max(0, length * length - width * width));
    double spacing = Math.max(2, Math.min(TAP_SPACING * width, 1.7 * extra));
    for (int k = 1; extra > 0 && (k == 1 || k * spacing < 2.5 * extra); k++) {
      taps.add(nearestToLine(k * spacing, cos, sin));
    }
    BSpline profile = new BSpline(extra);
    double[] weights = new double[taps.size()];
    double total = 1;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = profile.shape(taps.get(i)[0] * cos - taps.get(i)[1] * sin);
      total += 2 * weights[i];
    }
    Stencil stencil = Stencil.even(1 / total);
    double spread = 0;
    for (int i = 0; i < weights.length; i++) {
      int[] tap = taps.get(i);
      double across = tap[0] * sin + tap[1] * cos;
      stencil = stencil.with(tap[0], tap[1], weights[i] / total);
      spread += 2 * weights[i] / total * across * across;
    }
    along = stencil;
    widening = Math.sqrt(1 + spread / (width * width));
  }

  /** The pixel about that far along the line which lies closest to it. */
  private static int[] nearestToLine(double distance, double cos, double sin) {
    int[] best = {0, 0};
    double leastError = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      int x = (int) Math.floor(distance * cos) + corner % 2;
      int y = (int) Math.floor(-distance * sin) + corner / 2;
      double error = 3 * Math.abs(x * sin + y * cos) + Math.abs(x * cos - y * sin - distance);
      if (error < leastError) {
        leastError = error;
        best = new int[] {x, y};
      }
    }
    return best;
  }
}
