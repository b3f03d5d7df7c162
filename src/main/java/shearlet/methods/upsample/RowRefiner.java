package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Stencil;
import shearlet.kernel.Tile;

/**
 * Predicts the row between each two rows along nine shears, and blends the predictions in favour of
 * the shears whose own detail coefficients are small nearby.
 */
final class RowRefiner {
  private static final int STEEPEST = 4;

  /**
   * Half of an eight-tap Lanczos mask, from the middle out; shorter masks lose on smooth images.
   */
  private static final double[] MASK = lanczos(4);

  /** Predictions take this share of the four-point mask, which amplifies noise and aliases less. */
  private static final double TEMPERING = 0.2;

  private static final double[] PREDICTION = tempered();

  private static final double[] FIFTH_DIFFERENCE = {10, -5, 1};

  /** Makes steep shears, whose taps lie far apart, earn their place. */
  private static final double STEEPNESS_COST = 0.5;

  /** Keeps the weights finite where every shear predicts perfectly. */
  private static final float LEAST_ENERGY = 1e-12f;

  private static final Cascade WINDOW = Cascade.binomial(1, 2);

  static final int REACH_X = (STEEPEST + 1) * MASK.length + WINDOW.reach();
  static final int REACH_Y = MASK.length + WINDOW.reach();

  private final Stencil halfColumns = along(Stencil.even(0), MASK, 0).transposed();
  private final Stencil[] predictions = new Stencil[2 * STEEPEST + 1];
  private final Stencil[] details = new Stencil[2 * STEEPEST + 1];

  RowRefiner() {
    for (int k = -STEEPEST; k <= STEEPEST; k++) {
      predictions[k + STEEPEST] = along(Stencil.even(0), PREDICTION, k);
      details[k + STEEPEST] = along(Stencil.odd(), FIFTH_DIFFERENCE, k);
    }
  }

  /** Taps about (0, 1/2) along k columns a row. For odd k they index the half columns, x + 1/2. */
  private static Stencil along(Stencil empty, double[] weights, int k) {
    Stencil stencil = empty;
    for (int j = 0; j < weights.length; j++) {
      int twice = k * (2 * j + 1);
      stencil =
          stencil.with(Math.floorDiv(twice, 2), j + 1, Math.floorDiv(-twice, 2), -j, weights[j]);
    }
    return stencil;
  }

  private static double[] tempered() {
    double[] fourPoint = {9.0 / 16, -1.0 / 16, 0, 0};
    return IntStream.range(0, MASK.length)
        .mapToDouble(j -> MASK[j] + TEMPERING * (fourPoint[j] - MASK[j]))
        .toArray();
  }

  private static double[] lanczos(int lobes) {
    double[] mask = new double[lobes];
    for (int j = 0; j < lobes; j++) {
      double phase = Math.PI * (j + 0.5);
      mask[j] = StrictMath.sin(phase) * StrictMath.sin(phase / lobes) / (phase * phase);
    }
    double sum = 2 * Arrays.stream(mask).sum();
    return Arrays.stream(mask).map(weight -> weight / sum).toArray();
  }

  /** A new patch whose (x, y) holds the image at (x, y + 1/2), on the box. */
  Patch between(Tile tile, Patch image, Box box) {
    Patch halves = halfColumns.apply(tile, image, box.grow(REACH_X - MASK.length, REACH_Y));
    Patch sum = tile.take();
    Patch weights = tile.take();
    sum.fill(box, 0);
    weights.fill(box, 0);

    int from = tile.column(box.x);
    for (int k = -STEEPEST; k <= STEEPEST; k++) {
      int shear = k;
      tile.sweep(() -> addShear(tile, shear % 2 == 0 ? image : halves, shear, box, sum, weights));
    }
    for (int y = box.y; y < box.bottom(); y++) {
      divide(sum.row(y), weights.row(y), from, from + box.width);
    }
    tile.give(halves, weights);
    return sum;
  }

  private void addShear(Tile tile, Patch source, int k, Box box, Patch sum, Patch weights) {
    Box near = box.grow(WINDOW.reach());
    ObjIntConsumer<float[]> energies =
        WINDOW.sweep(
            tile,
            (out, y) -> {
              details[k + STEEPEST].applyRow(tile, source, near, y, out);
              Rows.multiply(out, out, out, tile.column(near.x), tile.column(near.right()));
            },
            box);
    float favour = (float) (1 / (1 + STEEPNESS_COST * k * k));
    float[] energy = tile.row();
    float[] prediction = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      energies.accept(energy, y);
      predictions[k + STEEPEST].applyRow(tile, source, box, y, prediction);
      blend(
          sum.row(y),
          weights.row(y),
          prediction,
          energy,
          favour,
          tile.column(box.x),
          tile.column(box.right()));
    }
  }

  private static void blend(
      float[] sum,
      float[] weights,
      float[] prediction,
      float[] energy,
      float favour,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float root = favour / (energy[i] + LEAST_ENERGY);
      float weight = root * root;
      sum[i] += weight * prediction[i];
      weights[i] += weight;
    }
  }

  private static void divide(float[] sum, float[] weights, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] /= weights[i];
    }
  }
}
