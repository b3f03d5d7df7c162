package shearlet.methods.curves;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.RollingRows;
import shearlet.kernel.Tile;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Shear;

/**
 * The largest second-order coefficient of a bright line, at the chosen width and at a wider one. A
 * step has such coefficients too, so each is capped by the drop to the higher of its two flanks.
 */
final class RidgeResponse implements Response {
  private static final int DIRECTIONS = 16;

  /** In widths of the atom. */
  private static final double FLANK_DISTANCE = 2;

  /** Lets a line keep its strength when one flank is much brighter than the other. */
  private static final float FLANK_ALLOWANCE = 4f;

  /**
   * On a step's shoulder noise alone makes a small drop, which this share of the step outweighs.
   */
  private static final float STEP_TOLL = 0.25f;

  private static final double WIDER = 2.3;
  private static final float WIDER_WEIGHT = 0.75f;

  /** Two close lines look like one wide one, but for the valley that the narrow atom finds. */
  private static final float VALLEY_VETO = 2f;

  private final Atoms narrow;
  private final @Nullable Atoms wide;

  RidgeResponse(double width, double length, boolean alsoWider) {
    narrow = new Atoms(2, width, length, DIRECTIONS);
    wide =
        alsoWider
            ? new Atoms(2, WIDER * width, Math.max(length, 1.5 * WIDER * width), DIRECTIONS)
            : null;
  }

  @Override
  public int reach() {
    return Math.max(reach(narrow), wide == null ? 0 : reach(wide));
  }

  private int reach(Atoms atoms) {
    return atoms.reach() + flankReach(atoms);
  }

  private int flankReach(Atoms atoms) {
    return (int) Math.ceil(FLANK_DISTANCE * atoms.width());
  }

  @Override
  public double noiseGain() {
    return narrow.noiseGain();
  }

  @Override
  public Field compute(Tile tile, Patch image, Box box) {
    Lines fine = new Lines(narrow, tile, image, box);
    Lines coarse = wide == null ? null : new Lines(wide, tile, image, box);
    int from = image.column(box.x);
    Field field =
        Field.strongest(
            tile,
            box,
            narrow.shears(),
            (k, y, out) -> {
              fine.row(k, y, out);
              if (coarse != null) {
                coarse.row(k, y, coarse.uncapped);
                takeWider(out, coarse.uncapped, fine.uncapped, from, from + box.width);
              }
            });
    fine.finish();
    if (coarse != null) {
      coarse.finish();
    }
    return field;
  }

  private static void takeWider(float[] out, float[] wider, float[] narrower, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.max(out[i], WIDER_WEIGHT * wider[i] + VALLEY_VETO * Math.min(narrower[i], 0));
    }
  }

  private static void cap(
      float[] out,
      float[] coefficient,
      float[] centre,
      float[] left,
      float[] right,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] =
          Math.min(
              coefficient[i],
              FLANK_ALLOWANCE * (centre[i] - Math.max(left[i], right[i]))
                  - STEP_TOLL * Math.abs(left[i] - right[i]));
    }
  }

  /** The capped coefficients of one family of atoms, row by row. */
  private final class Lines {
    private final Tile tile;
    private final Box box;
    private final Atoms.Sweep sweep;
    private final Patch smooth;
    private final int[][] flanks = new int[DIRECTIONS][];
    private final RollingRows[] levels = new RollingRows[DIRECTIONS];
    private final float[] uncapped;

    Lines(Atoms atoms, Tile tile, Patch image, Box box) {
      this.tile = tile;
      this.box = box;
      uncapped = tile.row();
      sweep = atoms.sweep(tile, image, box);
      Box near = box.grow(flankReach(atoms));
      smooth = atoms.smoothing().apply(tile, image, near.grow(atoms.alongReach()));
      double distance = FLANK_DISTANCE * atoms.width();
      for (int k = 0; k < DIRECTIONS; k++) {
        Shear shear = atoms.shears().get(k);
        flanks[k] =
            new int[] {
              (int) Math.rint(distance * shear.normalX), (int) Math.rint(distance * shear.normalY)
            };
        levels[k] =
            new RollingRows(
                tile,
                box.y,
                Math.abs(flanks[k][1]),
                (out, y) -> shear.along().applyRow(tile, smooth, near, y, out));
      }
    }

    void row(int k, int y, float[] out) {
      sweep.row(k, y, uncapped);
      Patch level = levels[k].around(y);
      int from = level.column(box.x);
      int to = from + box.width;
      cap(
          out,
          uncapped,
          level.row(y),
          tile.shifted(0, level.row(y + flanks[k][1]), flanks[k][0], from, to),
          tile.shifted(1, level.row(y - flanks[k][1]), -flanks[k][0], from, to),
          from,
          to);
    }

    void finish() {
      sweep.finish();
      tile.give(smooth);
    }
  }
}
