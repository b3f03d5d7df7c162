package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelAction;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.noise.VarianceTable;
import shearlet.transforms.subdivision.LineMask;

/**
 * Predicts the slice between two others along each shear, and blends the predictions in favour of
 * the shears along which the stack changes least.
 */
final class SlicePredictor {
  /** The slices before and after the new one that it is made from. */
  static final int SLICES_A_SIDE = 3;

  /** In pixels for half a step between slices. */
  static final int STEEPEST = 2;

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

  /** The roughness of noise of variance 1. */
  private static final float NOISE_GAIN = 2 * FIRST_DIFFERENCE + 20;

  private static final double[] FOUR_POINT = LineMask.parse(LineMask.DEFAULT).midpointWeights();
  private static final Cascade WINDOW = Gaussian.binomial(1, 2, 3);

  static final int REACH = 3 * STEEPEST + WINDOW.reach();

  private final Tile tile;
  private final Box box;
  private final Patch[] slices;
  private final Patch floors;
  private final Patch straightEnergy;
  private final int steepest;
  private final int from;
  private final int to;

  /** Takes the six slices in order, divided by the unit and known {@link #REACH} beyond the box. */
  SlicePredictor(Tile tile, Box box, NoiseFloor floor, int steepest, Patch... slices) {
    this.tile = tile;
    this.box = box;
    this.steepest = steepest;
    this.slices = slices;
    from = tile.column(box.x);
    to = from + box.width;
    floors = tile.collect(box, () -> floor.rows(tile, slices[2], WINDOW, box));
    Patch next = tile.collect(box, () -> floor.rows(tile, slices[3], WINDOW, box));
    floors.add(1, next, box);
    floors.scale(box, NOISE_GAIN / 2);
    tile.give(next);
    straightEnergy = roughness(0, 0);
    for (int y = box.y; y < box.bottom(); y++) {
      for (int i = from; i < to; i++) {
        straightEnergy.row(y)[i] += VarianceTable.LEAST;
      }
      // What changes less than noise along Z is no noise, and keeps its lead over the shears.
      Rows.min(floors.row(y), straightEnergy.row(y), from, to);
    }
  }

  Patch between() {
    Patch sum = tile.zeros(box);
    Patch weights = tile.take();
    weights.fill(box, 1);
    float[] straight = tile.row();
    float[] sheared = tile.row();
    forEachShear(
        (dx, dy) -> {
          Patch energy = energy(dx, dy);
          float bias = bias(dx, dy);
          for (int y = box.y; y < box.bottom(); y++) {
            predict(straight, 0, 0, y);
            predict(sheared, dx, dy, y);
            Rows.add(sheared, -1, straight, from, to);
            blend(sum.row(y), weights.row(y), sheared, straightEnergy.row(y), energy.row(y), bias);
          }
          tile.give(energy);
        });
    for (int y = box.y; y < box.bottom(); y++) {
      predict(straight, 0, 0, y);
      finish(sum.row(y), weights.row(y), straight, y);
    }
    tile.give(weights);
    return sum;
  }

  /** How far the heaviest shear moves from slice to slice, and by what share it outweighs none. */
  List<Patch> map() {
    Patch shiftX = tile.zeros(box);
    Patch shiftY = tile.zeros(box);
    Patch confidence = tile.zeros(box);
    forEachShear(
        (dx, dy) -> {
          Patch energy = energy(dx, dy);
          box.forEach(
              (x, y) -> {
                float lead =
                    1 - 1 / weight(bias(dx, dy), straightEnergy.get(x, y), energy.get(x, y));
                if (lead > confidence.get(x, y)) {
                  confidence.set(x, y, lead);
                  shiftX.set(x, y, 2 * dx);
                  shiftY.set(x, y, 2 * dy);
                }
              });
          tile.give(energy);
        });
    return Arrays.asList(shiftX, shiftY, confidence);
  }

  /** All but the straight one. */
  private void forEachShear(PixelAction action) {
    Box.ofSize(1, 1).grow(steepest).without(Box.ofSize(1, 1)).forEach(part -> part.forEach(action));
  }

  private static float bias(int dx, int dy) {
    return (float) (1 / (1 + STEEPNESS_COST * (dx * dx + dy * dy)));
  }

  /** Relative to that of no shear. */
  private static float weight(float bias, float straight, float energy) {
    float root = bias * straight / (energy + 1e-4f * straight);
    return root * root * root;
  }

  private void blend(
      float[] sum, float[] weights, float[] change, float[] straight, float[] energy, float bias) {
    for (int i = from; i < to; i++) {
      float weight = weight(bias, straight[i], energy[i]);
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
    float inner = (float) FOUR_POINT[0];
    float outer = (float) FOUR_POINT[1];
    Rows.mix(out, inner, tap(2, dx, dy, y, 0), inner, tap(3, dx, dy, y, 0), from, to);
    Rows.pair(out, 1, out, outer, tap(1, dx, dy, y, 0), tap(4, dx, dy, y, 0), from, to);
  }

  private Patch energy(int dx, int dy) {
    Patch energy = roughness(dx, dy);
    for (int y = box.y; y < box.bottom(); y++) {
      Rows.raise(energy.row(y), 1, floors.row(y), from, to);
    }
    return energy;
  }

  /** In a window, along a shear. */
  private Patch roughness(int dx, int dy) {
    int margin = WINDOW.reach();
    ObjIntConsumer<float[]> rows =
        (out, y) ->
            roughness(
                out,
                tap(1, dx, dy, y, margin),
                tap(2, dx, dy, y, margin),
                tap(3, dx, dy, y, margin),
                tap(4, dx, dy, y, margin),
                from - margin,
                to + margin);
    return tile.collect(box, () -> WINDOW.sweep(tile, rows, box));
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
