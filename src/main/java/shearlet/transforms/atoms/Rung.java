package shearlet.transforms.atoms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * One width of round second-order atoms. Each rung of the ladder smooths the one before by three
 * taps, so seven widths cost less than one wide filter.
 */
public final class Rung {

  /** From lines 2 pixels wide to lines 30 pixels wide. */
  public static final List<Rung> LADDER = ladder(2, 3, 4, 6, 8, 12);

  /** The standard deviation across, in pixels. */
  public final float width;

  /** Makes this rung's image of the one before. */
  public final Cascade smoothing;

  /** The distance between the taps of the differences. */
  public final int step;

  public final Hessian hessian;

  private final double variance;

  private final float slopeGain;

  private Rung(double variance, Cascade smoothing) {
    this.variance = variance;
    this.smoothing = smoothing;
    step = (int) Math.max(1, Math.rint(0.45 * Math.sqrt(variance)));
    width = (float) Math.sqrt(variance + step * step / 6.0);
    hessian = new Hessian(variance, width, step);
    slopeGain = (float) (Atoms.RIDGE_GAIN * width / (2 * step));
  }

  /** A rung by itself, which smooths the image at once. */
  public static Rung of(double width) {
    return new Rung(width * width, BSpline.smoothing(width));
  }

  /** The last of some rungs by itself, which smooths the image as they all do. */
  public static Rung atOnce(List<Rung> rungs) {
    return new Rung(
        rungs.get(rungs.size() - 1).variance,
        rungs.stream().map(rung -> rung.smoothing).reduce(new Cascade(), Cascade::then));
  }

  private static List<Rung> ladder(int... spacings) {
    double variance = 1.5;
    List<Rung> rungs =
        new ArrayList<>(Collections.singletonList(new Rung(variance, Gaussian.binomial(1, 1, 1))));
    for (int spacing : spacings) {
      variance += spacing * spacing / 2.0;
      rungs.add(new Rung(variance, Gaussian.binomial(spacing)));
    }
    return Collections.unmodifiableList(rungs);
  }

  /**
   * Writes the size of the first-order coefficients of a row. On a step's shoulder it equals the
   * second-order one.
   */
  public void slopes(
      Tile tile, Patch smooth, int y, float[] out, float[] scratch, int from, int to) {
    float[] right = tile.shifted(0, smooth.row(y), step, from, to);
    float[] left = tile.shifted(1, smooth.row(y), -step, from, to);
    Rows.mix(out, slopeGain, right, -slopeGain, left, from, to);
    Rows.mix(scratch, slopeGain, smooth.row(y + step), -slopeGain, smooth.row(y - step), from, to);
    Rows.hypot(out, out, scratch, from, to);
  }

  /** The first-order coefficient of one pixel along a unit vector. */
  public float slope(Patch smooth, int x, int y, float dx, float dy) {
    return slopeGain
        * (dx * (smooth.get(x + step, y) - smooth.get(x - step, y))
            + dy * (smooth.get(x, y + step) - smooth.get(x, y - step)));
  }
}
