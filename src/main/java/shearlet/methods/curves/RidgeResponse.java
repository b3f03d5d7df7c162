package shearlet.methods.curves;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.RollingRows;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.transforms.atoms.Atoms;
import shearlet.transforms.atoms.Shear;

/**
 * The largest second-order coefficient of a bright line, at the chosen width and at a wider one. A
 * step has such coefficients too, so each is capped by the drop to the higher of its two flanks,
 * which among lines of one width are also read past a neighbour.
 */
final class RidgeResponse implements Response {
  private static final int DIRECTIONS = 16;

  /** In widths of the atom. */
  private static final double FLANK_DISTANCE = 2;

  /**
   * In pixels. Past a thin neighbouring line the level falls again, and past a step it does not.
   */
  private static final double FAR_FLANK_DISTANCE = 10;

  /** Far from a line, texture makes drops too. */
  private static final float FAR_ALLOWANCE = 1.5f;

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

  private final boolean looksFar;

  /** What an image holds besides lines of the chosen width. */
  enum WidthRange {
    /** Not yet known. Far flanks would take the shoulders of a wide bar for thin lines. */
    UNKNOWN,
    WIDER_LINES,
    ONE_WIDTH
  }

  RidgeResponse(double width, double length, WidthRange widths) {
    looksFar = widths == WidthRange.ONE_WIDTH;
    narrow = new Atoms(2, width, length, DIRECTIONS);
    wide =
        widths == WidthRange.WIDER_LINES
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
    return (int)
        Math.ceil(Math.max(looksFar ? FAR_FLANK_DISTANCE : 0, FLANK_DISTANCE * atoms.width()));
  }

  @Override
  public double noiseGain() {
    return narrow.noiseGain();
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box) {
    Lines fine = new Lines(narrow, tile, image, box);
    Lines coarse = wide == null ? null : new Lines(wide, tile, image, box);
    int from = image.column(box.x);
    float[] wider = tile.row();
    ResponseMap field =
        ResponseMap.strongest(
            tile,
            box,
            narrow.shears(),
            (k, y, out) -> {
              fine.row(k, y, out);
              if (coarse != null) {
                coarse.row(k, y, wider);
                takeWider(out, wider, fine.uncapped, from, from + box.width);
              }
            });
    fine.finish();
    if (coarse != null) {
      coarse.finish();
    }
    return field;
  }

  private static int[] across(Shear shear, double distance) {
    return new int[] {
      (int) Math.rint(distance * shear.normalX), (int) Math.rint(distance * shear.normalY)
    };
  }

  private static void takeWider(float[] out, float[] wider, float[] narrower, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = Math.max(out[i], WIDER_WEIGHT * wider[i] + VALLEY_VETO * Math.min(narrower[i], 0));
    }
  }

  private static void allowNear(
      float[] out, float[] centre, float[] left, float[] right, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] =
          FLANK_ALLOWANCE * (centre[i] - Math.max(left[i], right[i]))
              - STEP_TOLL * Math.abs(left[i] - right[i]);
    }
  }

  private static void allowFar(
      float[] out,
      float[] centre,
      float[] left,
      float[] right,
      float[] farLeft,
      float[] farRight,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] =
          FAR_ALLOWANCE
              * (centre[i]
                  - Math.max(Math.min(left[i], farLeft[i]), Math.min(right[i], farRight[i])));
    }
  }

  /** The capped coefficients of one family of atoms, row by row. */
  private final class Lines {
    private final Tile tile;
    private final Box box;
    private final Atoms.Sweep sweep;
    private final Patch smooth;
    private final int[][] flanks = new int[DIRECTIONS][];
    private final int[][] farFlanks = new int[DIRECTIONS][];
    private final RollingRows[] levels = new RollingRows[DIRECTIONS];
    private final float[] uncapped;
    private final float[] allowed;

    Lines(Atoms atoms, Tile tile, Patch image, Box box) {
      this.tile = tile;
      this.box = box;
      uncapped = tile.row();
      allowed = tile.row();
      sweep = atoms.sweep(tile, image, box);
      Box near = box.grow(flankReach(atoms));
      smooth = atoms.smoothing().apply(tile, image, near.grow(atoms.alongReach()));

      for (int k = 0; k < DIRECTIONS; k++) {
        Shear shear = atoms.shears().get(k);
        flanks[k] = across(shear, FLANK_DISTANCE * atoms.width());
        farFlanks[k] = across(shear, flankReach(atoms));
        levels[k] =
            new RollingRows(
                tile,
                box.y,
                Math.abs(farFlanks[k][1]),
                (out, y) -> shear.along().applyRow(tile, smooth, near, y, out));
      }
    }

    void row(int k, int y, float[] out) {
      sweep.row(k, y, uncapped);
      Patch level = levels[k].around(y);
      int from = level.column(box.x);
      int to = from + box.width;
      float[] left = flank(0, level, flanks[k], y, 1);
      float[] right = flank(1, level, flanks[k], y, -1);
      allowNear(out, level.row(y), left, right, from, to);
      if (looksFar) {
        allowFar(
            allowed,
            level.row(y),
            left,
            right,
            flank(2, level, farFlanks[k], y, 1),
            flank(3, level, farFlanks[k], y, -1),
            from,
            to);
        Rows.max(out, allowed, from, to);
      }
      Rows.min(out, uncapped, from, to);
    }

    private float[] flank(int slot, Patch level, int[] step, int y, int side) {
      int from = level.column(box.x);
      return tile.shifted(
          slot, level.row(y + side * step[1]), side * step[0], from, from + box.width);
    }

    void finish() {
      sweep.finish();
      tile.give(smooth);
    }
  }
}
