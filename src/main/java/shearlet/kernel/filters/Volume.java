package shearlet.kernel.filters;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;

/** Slices of one size in memory, each a patch that starts at (0, 0). */
public final class Volume {
  public final Box bounds;
  private final Patch[] slices;

  /** Sees a row of a slice. */
  public interface RowAction {
    void at(int y, int z);
  }

  public Volume(int depth, IntFunction<Patch> slice) {
    slices = IntStream.range(0, depth).mapToObj(slice).toArray(Patch[]::new);
    bounds = slices[0].bounds();
  }

  /** Zeros, in slices of that box's size. */
  public Volume(Box size, int depth) {
    this(depth, z -> new Patch(Box.ofSize(size.width, size.height)));
  }

  public int depth() {
    return slices.length;
  }

  /** Beyond the ends, that of the mirrored volume. */
  public Patch slice(int z) {
    return slices[Mirror.index(z, slices.length)];
  }

  public float[] row(int y, int z) {
    return slices[z].row(y);
  }

  /** In reading order. */
  public void forEachRow(RowAction action) {
    for (int z = 0; z < slices.length; z++) {
      for (int y = 0; y < bounds.height; y++) {
        action.at(y, z);
      }
    }
  }

  /** Smoothed by one physical standard deviation, where voxels have these sides. */
  public Volume smoothed(double width, double[] spacing) {
    Volume[] result = {
      new Volume(depth(), z -> Gaussian.smoothed(slices[z], width / spacing[0], width / spacing[1]))
    };
    Gaussian.forEachStage(
        depth() > 1 ? width / spacing[2] : 0,
        (step, weight) -> result[0] = result[0].alongZ(step, 1 - 2 * weight, weight));
    return result[0];
  }

  /** Each slice times a centre weight, plus a side weight times those a step before and after. */
  public Volume alongZ(int step, float centre, float side) {
    Volume out = new Volume(bounds, depth());
    forEachRow(
        (y, z) ->
            Rows.pair(
                out.row(y, z),
                centre,
                row(y, z),
                side,
                slice(z - step).row(y),
                slice(z + step).row(y),
                0,
                bounds.width));
    return out;
  }
}
