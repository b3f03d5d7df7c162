package shearlet.transforms.atoms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;

/**
 * One width of round second-order atoms. Each rung of the ladder smooths the one before by three
 * taps, so seven widths cost less than one wide filter.
 */
public final class Rung {
  /** The gain that gives a line as wide as the atom about its own height. */
  private static final double GAIN = Atoms.RIDGE_GAIN;

  /** From lines 2 pixels wide to lines 30 pixels wide. */
  public static final List<Rung> LADDER = ladder(2, 3, 4, 6, 8, 12);

  /** The standard deviation across, in pixels. */
  public final float width;

  /** Makes this rung's image of the one before. */
  public final Cascade smoothing;

  /** The distance between the taps of the differences. */
  public final int step;

  /** What turns differences into coefficients. */
  private final float bendGain;

  private final double variance;
  private final float twistGain;
  private final float slopeGain;

  private Rung(double variance, Cascade smoothing) {
    this.variance = variance;
    this.smoothing = smoothing;
    step = (int) Math.max(1, Math.rint(0.45 * Math.sqrt(variance)));
    width = (float) Math.sqrt(variance + step * step / 6.0);
    bendGain = (float) (-GAIN * width * width / (step * step));
    // The mixed difference blurs twice as much as the others, which would favour the axes.
    twistGain = (float) (bendGain / 4 * (1 + step * step / (8 * variance)));
    slopeGain = (float) (GAIN * width / (2 * step));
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
        new ArrayList<>(Collections.singletonList(new Rung(variance, Cascade.binomial(1, 1, 1))));
    for (int spacing : spacings) {
      variance += spacing * spacing / 2.0;
      rungs.add(new Rung(variance, Cascade.binomial(spacing)));
    }
    return Collections.unmodifiableList(rungs);
  }

  /**
   * Writes the coefficients of one row: the mean over the directions, and how far the largest and
   * the smallest lie from it. The smooth image is this rung's.
   */
  public void coefficients(
      Tile tile, Patch smooth, int y, float[] mean, float[] spread, int from, int to) {
    float[] centre = smooth.row(y);
    float[] above = smooth.row(y - step);
    float[] below = smooth.row(y + step);
    Rows.cross(
        spread,
        0,
        centre,
        twistGain,
        tile.shifted(0, above, -step, from, to),
        tile.shifted(1, below, step, from, to),
        tile.shifted(2, above, step, from, to),
        tile.shifted(3, below, -step, from, to),
        from,
        to);
    float[] left = tile.shifted(0, centre, -step, from, to);
    float[] right = tile.shifted(1, centre, step, from, to);
    Rows.cross(mean, 0, centre, bendGain / 2, left, right, above, below, from, to);
    Rows.hypot(spread, spread, mean, from, to);
    laplacian(mean, bendGain / 2, centre, left, right, above, below, from, to);
  }

  /**
   * Writes the size of the first-order coefficients of a row. On a step's shoulder it equals the
   * second-order one.
   */
  public void slopes(
      Tile tile, Patch smooth, int y, float[] out, float[] scratch, int from, int to) {
    Rows.mix(
        out,
        slopeGain,
        tile.shifted(0, smooth.row(y), step, from, to),
        -slopeGain,
        tile.shifted(1, smooth.row(y), -step, from, to),
        from,
        to);
    Rows.mix(scratch, slopeGain, smooth.row(y + step), -slopeGain, smooth.row(y - step), from, to);
    Rows.hypot(out, out, scratch, from, to);
  }

  /** Writes a vector at twice the angle of the line through a pixel. */
  public void direction(Patch smooth, int x, int y, float[] doubled) {
    doubled[0] = bendY(smooth, x, y) - bendX(smooth, x, y);
    doubled[1] = 2 * twist(smooth, x, y);
  }

  /** The coefficient of one pixel for the difference along a unit vector. */
  public float bend(Patch smooth, int x, int y, float dx, float dy) {
    return dx * dx * bendX(smooth, x, y)
        + dy * dy * bendY(smooth, x, y)
        + 2 * dx * dy * twist(smooth, x, y);
  }

  /**
   * The size of one pixel's weakest coefficient over the directions, which on a line or an edge is
   * 0.
   */
  public float weakest(Patch smooth, int x, int y) {
    float alongX = bendX(smooth, x, y);
    float alongY = bendY(smooth, x, y);
    float twist = 2 * twist(smooth, x, y);
    return Math.abs(
            Math.abs(alongX + alongY)
                - (float) Math.sqrt((alongX - alongY) * (alongX - alongY) + twist * twist))
        / 2;
  }

  /** The first-order coefficient of one pixel along a unit vector. */
  public float slope(Patch smooth, int x, int y, float dx, float dy) {
    return slopeGain
        * (dx * (smooth.get(x + step, y) - smooth.get(x - step, y))
            + dy * (smooth.get(x, y + step) - smooth.get(x, y - step)));
  }

  private float bendX(Patch smooth, int x, int y) {
    return bendGain * (smooth.get(x - step, y) + smooth.get(x + step, y) - 2 * smooth.get(x, y));
  }

  private float bendY(Patch smooth, int x, int y) {
    return bendGain * (smooth.get(x, y - step) + smooth.get(x, y + step) - 2 * smooth.get(x, y));
  }

  private float twist(Patch smooth, int x, int y) {
    return twistGain
        * (smooth.get(x - step, y - step)
            + smooth.get(x + step, y + step)
            - smooth.get(x + step, y - step)
            - smooth.get(x - step, y + step));
  }

  private static void laplacian(
      float[] out,
      float gain,
      float[] centre,
      float[] a,
      float[] b,
      float[] c,
      float[] d,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = gain * (a[i] + b[i] + (c[i] + d[i]) - 4 * centre[i]);
    }
  }
}
