package shearlet.methods.upsample;

import java.util.Arrays;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * Predicts the slice between two others along each shear, and blends the predictions in favour of
 * the shears along which the stack changes least.
 */
final class SlicePredictor {
  /** The slices before and after the new one that it is made from. */
  static final int SLICES_A_SIDE = 3;

  /** In pixels for half a step between slices. */
  private static final int STEEPEST = 2;

  /** Lowers the weight of steep shears, which more often match by chance. */
  private static final double STEEPNESS_COST = 0.3;

  /**
   * Both differences say whether a shear fits; this is the weight of the first beside the third.
   */
  private static final float FIRST_DIFFERENCE = 0.5f;

  /** The share that goes back to the straight prediction where no shear fits clearly better. */
  private static final float STRAIGHT_SHARE = 0.25f;

  /**
   * The weight of the step from the four-point mask to the six-point one. Microscopes' stacks are
   * smooth along Z up to a sharp limit, and a mask nearer to the sinc restores them better.
   */
  private static final float LONG_MASK = 1.5f * 3 / 256;

  private static final float LEAST_ENERGY = 1e-10f;
  private static final Cascade WINDOW = Gaussian.binomial(1, 2, 3);

  static final int REACH = 3 * STEEPEST + WINDOW.reach();

  private final Tile tile;
  private final Box box;
  private final Patch[] slices;
  private final int from;
  private final int to;

  /** Takes the six slices in order, known {@link #REACH} beyond the box. */
  SlicePredictor(Tile tile, Box box, Patch... slices) {
    this.tile = tile;
    this.box = box;
    this.slices = slices;
    from = tile.column(box.x);
    to = from + box.width;
  }

  Patch between() {
    Patch straightEnergy = energy(0, 0);
    Patch sum = tile.zeros(box);
    Patch weights = tile.take();

    weights.fill(box, 1);
    float[] straight = tile.row();
    float[] sheared = tile.row();
    for (int k = 0; k < (2 * STEEPEST + 1) * (2 * STEEPEST + 1); k++) {
      int dx = k % (2 * STEEPEST + 1) - STEEPEST;
      int dy = k / (2 * STEEPEST + 1) - STEEPEST;
      if (dx != 0 || dy != 0) {
        Patch energy = energy(dx, dy);
        float bias = (float) (1 / (1 + STEEPNESS_COST * (dx * dx + dy * dy)));
        for (int y = box.y; y < box.bottom(); y++) {
          predict(straight, 0, 0, y);
          predict(sheared, dx, dy, y);
          Rows.add(sheared, -1, straight, from, to);
          blend(sum.row(y), weights.row(y), sheared, straightEnergy.row(y), energy.row(y), bias);
        }
        tile.give(energy);
      }
    }
    for (int y = box.y; y < box.bottom(); y++) {
      predict(straight, 0, 0, y);
      finish(sum.row(y), weights.row(y), straight, y);
    }
    tile.give(straightEnergy, weights);
    return sum;
  }

  /** Weights are relative to that of no shear. */
  private void blend(
      float[] sum,
      float[] weights,
      float[] change,
      float[] straightEnergy,
      float[] energy,
      float bias) {
    for (int i = from; i < to; i++) {
      float root =
          bias
              * (straightEnergy[i] + LEAST_ENERGY)
              / (energy[i] + 1e-4f * straightEnergy[i] + LEAST_ENERGY);
      float weight = root * root * root;
      sum[i] += weight * change[i];
      weights[i] += weight;
    }
  }

  private void finish(float[] sum, float[] weights, float[] straight, int y) {
    float[][] rows = Arrays.stream(slices).map(slice -> slice.row(y)).toArray(float[][]::new);
    for (int i = from; i < to; i++) {
      float ambiguity = Math.min(1, 30 / weights[i]);
      float longer =
          2 * (rows[2][i] + rows[3][i]) - 3 * (rows[1][i] + rows[4][i]) + rows[0][i] + rows[5][i];
      sum[i] =
          straight[i]
              + (1 - STRAIGHT_SHARE * ambiguity) * sum[i] / weights[i]
              + ambiguity * LONG_MASK * longer;
    }
  }

  /** The four-point mask along a shear. */
  private void predict(float[] out, int dx, int dy, int y) {
    Rows.mix(out, 9f / 16, tap(2, dx, dy, y, 0), 9f / 16, tap(3, dx, dy, y, 0), from, to);
    Rows.add(out, -1f / 16, tap(1, dx, dy, y, 0), from, to);
    Rows.add(out, -1f / 16, tap(4, dx, dy, y, 0), from, to);
  }

  private Patch energy(int dx, int dy) {
    int margin = WINDOW.reach();
    return tile.collect(
        box,
        () ->
            WINDOW.sweep(
                tile,
                (out, y) ->
                    roughness(
                        out,
                        tap(1, dx, dy, y, margin),
                        tap(2, dx, dy, y, margin),
                        tap(3, dx, dy, y, margin),
                        tap(4, dx, dy, y, margin),
                        from - margin,
                        to + margin),
                box));
  }

  private static void roughness(
      float[] out, float[] a, float[] b, float[] c, float[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      float first = c[i] - b[i];
      float third = d[i] - a[i] - 3 * first;
      out[i] = FIRST_DIFFERENCE * first * first + third * third;
    }
  }

  /** A row of one of the four nearest slices, moved along the shear. */
  private float[] tap(int slice, int dx, int dy, int y, int margin) {
    int halfSteps = 2 * slice - 5;
    return tile.shifted(
        slice - 1,
        slices[slice].row(y + halfSteps * dy),
        halfSteps * dx,
        from - margin,
        to + margin);
  }
}
