package shearlet.methods.upsample;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.noise.VarianceTable;

/**
 * How much the prediction along each direction counts: its prior over the cube of the local energy
 * of its details. That energy is counted in floors, so in noise the weights are the same
 * everywhere.
 */
final class ShearWeights {
  private static final Cascade WINDOW = Gaussian.binomial(1, 2);

  /** How far outside a box it reads. */
  static final int REACH = Direction.STEEP.get(0).detail.reachX + WINDOW.reach();

  /** An energy can be 1e13 times its floor; this keeps the cubes within a float. */
  private static final double SCALE = 1e6;

  /**
   * The floor is at most so many times the least energy of any direction. Noise leaves no direction
   * that smooth, so there it was overestimated, as it is among fine fibres.
   */
  private static final float MOST_OVER_LEAST = 4;

  /**
   * Blurred noise leaves more detail along slanted lines than along straight ones. Fine texture
   * passes for such noise, so a slanted floor is lowered by this share of the logarithms' distance.
   */
  private static final double TOWARDS_STRAIGHT = 1.0 / 3;

  private final NoiseFloor floor;

  /** For each direction, the variance that its details are taken to have in noise of variance 1. */
  private final double[] gains;

  ShearWeights(NoiseFloor floor) {
    this.floor = floor;
    double[] own =
        Lists.doubles(Direction.ALL, each -> floor.noise.correlation.variance(each.detailResponse));
    gains = Lists.doubles(Direction.ALL, each -> gain(each, own));
  }

  private static double gain(Direction direction, double[] variances) {
    double own = variances[direction.index()];
    double straight =
        direction.ofStraight(
            variances[Direction.VERTICAL.index()],
            variances[Direction.HORIZONTAL.index()],
            Math::max);
    return own * StrictMath.pow(straight / own, TOWARDS_STRAIGHT);
  }

  /**
   * Fills the rows of a box in turn, in a patch for each direction. A weight belongs to the
   * direction's midpoint that follows the pixel.
   */
  IntConsumer rows(Tile tile, Patch image, Box box, List<Patch> weights) {
    ObjIntConsumer<float[]> floors = floor.rows(tile, image, WINDOW, box);
    List<ObjIntConsumer<float[]>> energies =
        Lists.map(Direction.ALL, direction -> energies(tile, direction, image, box));
    double[] roots = Lists.doubles(Direction.ALL, each -> SCALE * StrictMath.cbrt(each.prior));
    float[] least = tile.row();
    int from = tile.column(box.x);
    int to = from + box.width;
    return y -> {
      floors.accept(least, y);
      for (int i = 0; i < gains.length; i++) {
        float[] row = weights.get(i).row(y);
        energies.get(i).accept(row, y);
        Rows.lower(least, (float) (MOST_OVER_LEAST / gains[i]), row, VarianceTable.LEAST, from, to);
      }
      for (int i = 0; i < gains.length; i++) {
        float[] row = weights.get(i).row(y);
        Rows.raise(row, (float) gains[i], least, from, to);
        Rows.inverseCube(row, (float) roots[i], least, from, to);
      }
    };
  }

  private static ObjIntConsumer<float[]> energies(
      Tile tile, Direction direction, Patch image, Box box) {
    Box near = box.grow(WINDOW.reach());
    return WINDOW.sweep(
        tile,
        (out, y) -> {
          direction.detail.applyRow(tile, image, near, y, out);
          Rows.multiply(out, out, out, tile.column(near.x), tile.column(near.right()));
        },
        box);
  }
}
