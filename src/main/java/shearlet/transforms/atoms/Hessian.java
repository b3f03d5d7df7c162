package shearlet.transforms.atoms;

import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * The second differences of a smoothed image, scaled to be the coefficients of round ridge atoms:
 * positive across a bright line. Its eigenvalues are the mean plus and minus the spread.
 */
public final class Hessian {
  private final int step;
  private final float pureGain;
  private final float mixedGain;

  /** For an image that was smoothed by that variance, and differences with taps a step apart. */
  Hessian(double variance, float width, int step) {
    this.step = step;
    pureGain = (float) (-Atoms.RIDGE_GAIN * width * width / (step * step));
    // The mixed difference blurs twice as much as the others, which would favour the axes.
    mixedGain = (float) (pureGain / 4 * (1 + step * step / (8 * variance)));
  }

  /** Writes the mean and the spread of one row. */
  public void eigenvalues(
      Tile tile, Patch smooth, int y, float[] mean, float[] spread, int from, int to) {
    float[] centre = smooth.row(y);
    float[] above = smooth.row(y - step);
    float[] below = smooth.row(y + step);
    Rows.cross(
        spread,
        0,
        centre,
        mixedGain,
        tile.shifted(0, above, -step, from, to),
        tile.shifted(1, below, step, from, to),
        tile.shifted(2, above, step, from, to),
        tile.shifted(3, below, -step, from, to),
        from,
        to);
    float[] left = tile.shifted(0, centre, -step, from, to);
    float[] right = tile.shifted(1, centre, step, from, to);
    Rows.cross(mean, 0, centre, pureGain / 2, left, right, above, below, from, to);
    Rows.hypot(spread, spread, mean, from, to);
    Rows.laplacian(mean, pureGain / 2, centre, left, right, above, below, from, to);
  }

  /**
   * The same in a volume whose voxels have these sides: the largest of the eigenvalues in a slice
   * and the coefficient along Z, and the smaller eigenvalue.
   */
  public static Volume[] eigenvalues(Volume smooth, double width, double[] spacing) {
    double gain = Atoms.RIDGE_GAIN * width * width;
    float[] pure = new float[3];
    for (int axis = 0; axis < 3; axis++) {
      pure[axis] = (float) (-gain / (spacing[axis] * spacing[axis]));
    }
    Stencil slope = Stencil.odd().with(1, 0, 0.5);
    Volume xx = filtered(smooth, Stencil.even(-2 * pure[0]).with(1, 0, pure[0]));
    Volume yy = filtered(smooth, Stencil.even(-2 * pure[1]).with(0, 1, pure[1]));
    Volume xy = filtered(smooth, slope, slope.transposed());
    Volume zz = smooth.alongZ(1, -2 * pure[2], pure[2]);
    float mixed = (float) (gain / spacing[1]);
    smooth.forEachRow(
        (y, z) -> {
          float[] larger = xx.row(y, z);
          float[] smaller = yy.row(y, z);
          float[] mixedRow = xy.row(y, z);
          for (int x = 0; x < larger.length; x++) {
            float mean = (larger[x] + smaller[x]) / 2;
            float spread = spread(larger[x], smaller[x], mixed * mixedRow[x]);
            larger[x] = mean + spread;
            smaller[x] = mean - spread;
          }
          Rows.max(larger, zz.row(y, z), 0, larger.length);
        });
    return new Volume[] {xx, yy};
  }

  private static Volume filtered(Volume volume, Stencil... stages) {
    return new Volume(volume.depth(), z -> new Cascade(stages).apply(volume.slice(z)));
  }

  /** Writes a vector at twice the angle of the line through a pixel. */
  public void direction(Patch smooth, int x, int y, float[] doubled) {
    doubled[0] = yy(smooth, x, y) - xx(smooth, x, y);
    doubled[1] = 2 * xy(smooth, x, y);
  }

  /** The coefficient of one pixel for the difference along a unit vector. */
  public float along(Patch smooth, int x, int y, float dx, float dy) {
    return dx * dx * xx(smooth, x, y) + dy * dy * yy(smooth, x, y) + 2 * dx * dy * xy(smooth, x, y);
  }

  /** The size of the eigenvalue nearest to 0, which it is on a line or an edge. */
  public float weakest(Patch smooth, int x, int y) {
    float xx = xx(smooth, x, y);
    float yy = yy(smooth, x, y);
    return Math.abs(Math.abs(xx + yy) / 2 - spread(xx, yy, xy(smooth, x, y)));
  }

  private static float spread(float xx, float yy, float xy) {
    return (float) Math.sqrt((xx - yy) * (xx - yy) + (2 * xy) * (2 * xy)) / 2;
  }

  private float xx(Patch smooth, int x, int y) {
    return pureGain * (smooth.get(x - step, y) + smooth.get(x + step, y) - 2 * smooth.get(x, y));
  }

  private float yy(Patch smooth, int x, int y) {
    return pureGain * (smooth.get(x, y - step) + smooth.get(x, y + step) - 2 * smooth.get(x, y));
  }

  private float xy(Patch smooth, int x, int y) {
    return mixedGain
        * (smooth.get(x - step, y - step)
            + smooth.get(x + step, y + step)
            - smooth.get(x + step, y - step)
            - smooth.get(x - step, y + step));
  }
}
