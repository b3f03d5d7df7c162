package shearlet.parts.noise;

import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** A noise model's variance for values that were normalised to lie from 0 to 2. */
public final class VarianceTable {
  /** Stands for no noise, and keeps quotients finite. */
  public static final float LEAST = 1e-12f;

  private static final Cascade SMOOTHING = Gaussian.binomial(2);

  /** How far outside a box {@link #around} reads. */
  public static final int REACH = 2 * SMOOTHING.reach();

  private static final int STEPS = 2048;

  private final float[] table = new float[STEPS + 1];

  /** The lowest variance at any brightness. */
  public final float least;

  /**
   * For values that stand for {@code offset + unit * value}, and noise that many times as large.
   */
  public VarianceTable(NoiseModel noise, double offset, double unit, double strength) {
    double gain = strength / unit;
    float lowest = Float.MAX_VALUE;
    for (int i = 0; i <= STEPS; i++) {
      double variance = gain * gain * noise.variance(offset + 2 * unit * i / STEPS);
      table[i] = (float) Math.max(LEAST, Math.min(variance, 1 / LEAST));
      lowest = Math.min(lowest, table[i]);
    }
    least = lowest;
  }

  public float at(float brightness) {
    return table[Math.max(0, Math.min(STEPS, (int) (brightness * (STEPS / 2f) + 0.5f)))];
  }

  /** The variance at the magnitude of each of the first so many values. */
  public void ofMagnitudes(float[] values, float[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = at(Math.abs(values[i]));
    }
  }

  /** The variance that the local brightness implies, spread as far as an atom gathers it. */
  public Patch around(Tile tile, Patch brightness, Box box) {
    Box near = box.grow(SMOOTHING.reach());
    Patch pointwise = SMOOTHING.apply(tile, brightness, near);
    apply(pointwise, near);
    Patch spread = SMOOTHING.apply(tile, pointwise, box);
    tile.give(pointwise);
    return spread;
  }

  /** Turns each brightness in a box into its variance. */
  public void apply(Patch brightness, Box box) {
    for (int y = box.y; y < box.bottom(); y++) {
      apply(brightness.row(y), brightness.column(box.x), brightness.column(box.right()));
    }
  }

  private void apply(float[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] = at(row[i]);
    }
  }
}
