package shearlet.transforms.subdivision;

import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.filters.Stencil;

/**
 * The line along which the last step of a path fills in new rows. For the mask a_k of Lemma 4.15
 * that is (2k, 1); after a step without shear it is (k, 1).
 */
public final class ShearLine {
  /** Half of the fifth difference, from the middle out, and the root of its sum of squares. */
  private static final double[] DIFFERENCE = {10, -5, 1};

  private static final double NORM = Math.sqrt(252);

  /** From one sample on the line to the next. */
  public final int dx;

  public final int dy;

  /** The pixels along the cone's own axis for each one across it. */
  public final int slope;

  public ShearLine(Cone cone, ShearPath path) {
    slope = (int) (2 * path.lean());
    dx = cone == Cone.HORIZONTAL ? slope : 1;
    dy = cone == Cone.HORIZONTAL ? 1 : slope;
  }

  /**
   * A mask's value midway between two samples of the line, from its {@link
   * LineMask#midpointWeights}.
   *
   * @param halfX where that lies from the pixel, in half pixels; odd if and only if dx is
   */
  public Stencil midpoint(double[] mask, int halfX, int halfY) {
    return along(Stencil.even(0), mask, 1, halfX, halfY);
  }

  /**
   * The fifth difference about the midpoint that follows a pixel. It is small where the image is
   * smooth along the line, and keeps the variance of white noise.
   */
  public Stencil detail() {
    return along(Stencil.odd(), DIFFERENCE, 1 / NORM, dx & 1, dy & 1);
  }

  /** That of {@link #detail}. */
  public PowerResponse detailResponse() {
    return new PowerResponse(
        (wx, wy) -> {
          double first = 2 * StrictMath.sin((wx * dx + wy * dy) / 2);
          return first * first * first * first * first / NORM;
        },
        Math.PI);
  }

  private Stencil along(Stencil empty, double[] weights, double gain, int halfX, int halfY) {
    Stencil stencil = empty;
    for (int j = 0; j < weights.length; j++) {
      int x = (2 * j + 1) * dx;
      int y = (2 * j + 1) * dy;
      stencil =
          stencil.with(
              (halfX + x) / 2,
              (halfY + y) / 2,
              (halfX - x) / 2,
              (halfY - y) / 2,
              gain * weights[j]);
    }
    return stencil;
  }
}
