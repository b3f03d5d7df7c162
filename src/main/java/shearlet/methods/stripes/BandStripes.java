package shearlet.methods.stripes;

import java.util.stream.IntStream;
import shearlet.kernel.Grid;
import shearlet.kernel.Quantiles;
import shearlet.kernel.Rows;
import shearlet.kernel.Tiling;

/** The stripes in one band of scales across the lanes. */
final class BandStripes {
  /**
   * The share of the usual energy that is added to each, so that no flat place gets all the weight.
   */
  private static final float SOFTENING = 0.1f;

  /** The long mean along the lanes. */
  final Grid stripes;

  /** The variance that the specimen gives that mean. */
  final Grid doubt;

  /** The usual square of the mean, and the usual doubt. */
  final double power;

  final double usualDoubt;

  private final double length;

  /** The length is the mean's standard deviation in blocks, and may be infinite. */
  BandStripes(Grid detail, Grid valid, int band, double length, int rowsABlock) {
    this.length = length;
    double across = 1.5 * Math.sqrt(1 << band);
    double along = Math.max(0.6, 2.5 * across / rowsABlock);
    Grid weights = valid;
    Grid total = along(weights);
    Grid mean = quotient(along(weights.times(detail)), total);
    for (int round = 0; round < 2; round++) {
      Grid rest = detail.minus(mean);
      weights = rest.times(rest).smoothed(across, along, 0);
      float floor = (float) (SOFTENING * usual(weights, valid)) + 1e-14f;
      for (int i = 0; i < weights.values.length; i++) {
        weights.values[i] = valid.values[i] * floor / (weights.values[i] + floor);
      }
      total = along(weights);
      mean = quotient(along(weights.times(detail)), total);
    }
    stripes = mean;
    // Under a slow wave the stripes cancel, and the mean shows what the specimen alone gives.
    double period = Math.max(4, 1.6 * Math.min(length, 60.0 / rowsABlock));
    Grid weighted = weights.times(detail.minus(mean));
    Grid cosine = quotient(along(waved(weighted, period, 0)), total);
    Grid sine = quotient(along(waved(weighted, period, 0.25)), total);
    Rows.hypot(cosine.values, cosine.values, sine.values, 0, sine.values.length);
    doubt = cosine.times(cosine).smoothed(4 << band, 0, 0);
    power = usual(mean.times(mean).smoothed(4 << band, 0, 0), valid);
    usualDoubt = usual(doubt, valid);
  }

  /** The median where the lanes hold data, from a sample. */
  static double usual(Grid values, Grid valid) {
    int step = values.values.length / 2000 | 1;
    double[] sample =
        IntStream.range(0, Tiling.divideUp(values.values.length, step))
            .filter(i -> valid.values[i * step] > 0.5f)
            .mapToDouble(i -> values.values[i * step])
            .toArray();
    return sample.length == 0 ? 0 : Quantiles.median(sample);
  }

  private Grid along(Grid grid) {
    if (length < grid.size[1]) {
      return grid.smoothed(0, length, 0);
    }
    int width = grid.size[0];
    Grid means = new Grid(grid.size);
    for (int row = 0; row < grid.values.length; row += width) {
      for (int u = 0; u < width; u++) {
        means.values[u] += grid.values[row + u];
      }
    }
    for (int row = width; row < grid.values.length; row += width) {
      System.arraycopy(means.values, 0, means.values, row, width);
    }
    return means;
  }

  private static Grid quotient(Grid sums, Grid weights) {
    for (int i = 0; i < sums.values.length; i++) {
      sums.values[i] /= weights.values[i] + 1e-12f;
    }
    return sums;
  }

  private static Grid waved(Grid grid, double period, double phase) {
    Grid result = new Grid(grid.size);
    for (int block = 0; block < grid.size[1]; block++) {
      Rows.scale(
          result.values,
          (float) StrictMath.cos(2 * Math.PI * (block / period + phase)),
          grid.values,
          block * grid.size[0],
          (block + 1) * grid.size[0]);
    }
    return result;
  }
}
