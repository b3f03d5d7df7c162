package shearlet.methods.upsample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * Predicts the line between each two rows, or columns, along the shears -1, 0 and 1. It blends the
 * predictions in favour of the shears whose own detail coefficients are small nearby.
 */
final class LinePredictor {
  /**
   * Half of an eight-tap Lanczos mask, from the middle out; shorter masks lose on smooth images.
   */
  private static final double[] LANCZOS = lanczos(4);

  /** Predictions take this share of the four-point mask, which amplifies noise and aliases less. */
  private static final double FOUR_POINT_SHARE = 0.15;

  private static final double[] PREDICTION = blendedMask();
  private static final double[] FIFTH_DIFFERENCE = {10, -5, 1};

  /** Lowers the weight of a shear by its squared slope, since its taps lie farther apart. */
  private static final double SLOPE_COST = 1.0 / 3;

  /** Keeps the weights finite where every shear predicts perfectly. */
  private static final float LEAST_ENERGY = 1e-12f;

  private static final Cascade WINDOW = Gaussian.binomial(1, 2);

  /** How far it reads across the lines. */
  static final int REACH_ACROSS = FIFTH_DIFFERENCE.length + WINDOW.reach();

  /** How far it reads along the lines. */
  static final int REACH_ALONG = 2 * FIFTH_DIFFERENCE.length - 1 + WINDOW.reach();

  private final List<Stencil> predictions = new ArrayList<>();
  private final List<Stencil> details = new ArrayList<>();
  private final float slantedWeight;

  /**
   * Works between rows, or else between columns.
   *
   * @param spacing the distance of the samples along a line, where that of the lines is 1
   */
  LinePredictor(boolean betweenRows, double spacing) {
    for (int shear = -1; shear <= 1; shear++) {
      Stencil prediction = along(Stencil.even(0), PREDICTION, shear);
      Stencil detail = along(Stencil.odd(), FIFTH_DIFFERENCE, shear);
      predictions.add(betweenRows ? prediction : prediction.transposed());
      details.add(betweenRows ? detail : detail.transposed());
    }
    double slope = 2 * spacing;
    slantedWeight = (float) (1 / (1 + SLOPE_COST * slope * slope));
  }

  /** Taps about (0, 1/2) that move by {@code shear} columns for each half row. */
  private static Stencil along(Stencil empty, double[] weights, int shear) {
    Stencil stencil = empty;
    for (int j = 0; j < weights.length; j++) {
      int dx = shear * (2 * j + 1);
      stencil = stencil.with(dx, j + 1, -dx, -j, weights[j]);
    }
    return stencil;
  }

  private static double[] blendedMask() {
    double[] mask = {9.0 / 16, -1.0 / 16, 0, 0};
    for (int j = 0; j < mask.length; j++) {
      mask[j] = LANCZOS[j] + FOUR_POINT_SHARE * (mask[j] - LANCZOS[j]);
    }
    return mask;
  }

  private static double[] lanczos(int lobes) {
    double[] mask = new double[lobes];
    double sum = 0;
    for (int j = 0; j < lobes; j++) {
      double phase = Math.PI * (j + 0.5);
      mask[j] = StrictMath.sin(phase) * StrictMath.sin(phase / lobes) / (phase * phase);
      sum += 2 * mask[j];
    }
    for (int j = 0; j < lobes; j++) {
      mask[j] /= sum;
    }
    return mask;
  }

  /** A new patch whose (x, y) holds the image at (x, y + 1/2), or at (x + 1/2, y), on the box. */
  Patch between(Tile tile, Patch image, Box box) {
    return tile.collect(box, () -> sweep(tile, image, box));
  }

  private ObjIntConsumer<float[]> sweep(Tile tile, Patch image, Box box) {
    List<ObjIntConsumer<float[]>> energies =
        Lists.map(details, detail -> energy(tile, detail, image, box));
    float[] weight = tile.row();
    float[] weights = tile.row();
    float[] prediction = tile.row();
    int from = tile.column(box.x);
    int to = from + box.width;
    return (out, y) -> {
      Arrays.fill(out, from, to, 0);
      Arrays.fill(weights, from, to, 0);
      for (int i = 0; i < energies.size(); i++) {
        energies.get(i).accept(weight, y);
        predictions.get(i).applyRow(tile, image, box, y, prediction);
        Rows.addByInverseSquare(
            out, weights, prediction, i == 1 ? 1 : slantedWeight, weight, LEAST_ENERGY, from, to);
      }
      Rows.divide(out, out, weights, 0, from, to);
    };
  }

  private static ObjIntConsumer<float[]> energy(Tile tile, Stencil detail, Patch image, Box box) {
    Box near = box.grow(WINDOW.reach());
    return WINDOW.sweep(
        tile,
        (out, y) -> {
          detail.applyRow(tile, image, near, y, out);
          Rows.multiply(out, out, out, tile.column(near.x), tile.column(near.right()));
        },
        box);
  }
}
