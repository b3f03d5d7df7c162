package shearlet.transforms.tree;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.LineMask;

/**
 * The details of the tree's first level under every shift of the lattice at once, so none is
 * dotted.
 */
public final class ShiftedDetails {
  private static final int CASES = 2 * (3 + 3 * 4);

  private final Predictor predictor = new Predictor(LineMask.parse(LineMask.DEFAULT));

  /** How far outside a box {@link #meanSquare} reads. */
  public int reach() {
    return 2 * predictor.across.reach() + phaseReach();
  }

  private int phaseReach() {
    return 3 * predictor.across.reach();
  }

  /**
   * The mean squared detail over both cones, the three shears and the seven cosets, in a new patch.
   */
  public Patch meanSquare(Tile tile, Patch image, Box box) {
    Patch total = tile.zeros(box);
    Box near = box.grow(2 * predictor.across.reach());
    for (Cone cone : Cone.values()) {
      for (int phase = 0; phase < 4; phase++) {
        Patch refined = tile.take();
        for (int y = near.y; y < near.bottom(); y++) {
          filter(tile, image, predictor.phase(phase), step(cone, 1, 0), near, y, refined.row(y));
        }
        if (phase > 0) {
          addSquares(tile, total, image, refined, predictor.phase(0), step(cone, 0, 0), box);
        }
        for (int shear = -1; shear <= 1; shear++) {
          addSquares(tile, total, image, refined, predictor.across, step(cone, 2 * shear, 1), box);
        }
        tile.give(refined);
      }
    }
    return total;
  }

  /** In columns and rows. */
  private static int[] step(Cone cone, int along, int across) {
    return cone == Cone.HORIZONTAL ? new int[] {along, across} : new int[] {across, along};
  }

  private static void addSquares(
      Tile tile,
      Patch total,
      Patch image,
      Patch refined,
      Predictor.Taps taps,
      int[] step,
      Box box) {
    float[] detail = tile.row();
    int from = image.column(box.x);
    int to = from + box.width;
    for (int y = box.y; y < box.bottom(); y++) {
      filter(tile, refined, taps, step, box, y, detail);
      Rows.mix(detail, 1, image.row(y), -1, detail, from, to);
      Rows.multiply(detail, detail, detail, from, to);
      Rows.add(total.row(y), 1f / CASES, detail, from, to);
    }
  }

  /** Filters one row with taps whose offsets count in that step. */
  private static void filter(
      Tile tile, Patch source, Predictor.Taps taps, int[] step, Box box, int y, float[] out) {
    int from = source.column(box.x);
    int to = from + box.width;
    Arrays.fill(out, from, to, 0);
    for (int t = 0; t < taps.offsets.length; t++) {
      float[] row =
          tile.shifted(
              0, source.row(y - taps.offsets[t] * step[1]), -taps.offsets[t] * step[0], from, to);
      Rows.add(out, taps.weights[t], row, from, to);
    }
  }
}
