package shearlet.transforms.atoms;

import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.RollingRows;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * A family of atoms of one size in evenly spread directions: a tensor-product B-spline, lengthened
 * along a shear and differenced across it, once for edges and twice for ridges.
 */
public final class Atoms {
  /** Gives a line as wide as the atom about its own height. */
  public static final double RIDGE_GAIN = 2.6;

  private final int order;
  public final double width;
  private final double length;
  public final List<Shear> shears;
  private final Cascade[] derivatives;

  /** The atoms' round part, without differences. */
  public final Cascade smoothing;

  /** How far the smoothing along the shears reaches. */
  public final int alongReach;

  /**
   * Builds the family.
   *
   * @param order 1 for edges, where a step gives its height, or 2 for bright ridges
   * @param width the standard deviation across, in pixels
   * @param length the standard deviation along, at least the width
   */
  public Atoms(int order, double width, double length, int directions) {
    this.order = order;
    this.width = width;
    this.length = length;
    shears =
        Collections.unmodifiableList(
            Lists.generate(directions, k -> new Shear(Math.PI * k / directions, width, length)));
    int reach = 0;
    for (Shear shear : shears) {
      reach = Math.max(reach, Math.max(shear.along.reachX, shear.along.reachY));
    }
    alongReach = reach;
    smoothing = BSpline.smoothing(width);
    BSpline spline = new BSpline(width);
    derivatives = new Cascade[order + 1];
    for (int inY = 0; inY <= order; inY++) {
      derivatives[inY] = new Cascade(spline.stencil(inY).transposed(), spline.stencil(order - inY));
    }
  }

  /** How far outside a box the coefficients read. */
  public int reach() {
    return alongReach + Math.max(derivatives[0].reach(), derivatives[1].reach());
  }

  /** The standard deviation of a coefficient of white noise of deviation 1. */
  public double noiseGain() {
    double smoothing = 1 / Math.sqrt(4 * Math.PI * width * length);
    return smoothing * (order == 1 ? Math.sqrt(Math.PI) : RIDGE_GAIN * Math.sqrt(0.75));
  }

  /** The frequency across the atom that it answers most to, in radians a pixel. */
  public double frequency() {
    return Math.sqrt(order) / width;
  }

  /** Prepares the coefficients of a box of the image. */
  public Sweep sweep(Tile tile, Patch image, Box box) {
    return new Sweep(tile, image, box);
  }

  /** The coefficients of one box, which are read row by row from the top. */
  public final class Sweep {
    private final Tile tile;
    private final Box box;
    private final Box near;
    private final Patch[] partials = new Patch[order + 1];
    private final RollingRows[] steered = new RollingRows[shears.size()];

    private Sweep(Tile tile, Patch image, Box box) {
      this.tile = tile;
      this.box = box;
      near = box.grow(alongReach);
      for (int i = 0; i <= order; i++) {
        partials[i] = derivatives[i].apply(tile, image, near);
      }
      for (int k = 0; k < steered.length; k++) {
        Shear shear = shears.get(k);
        steered[k] =
            new RollingRows(tile, box.y, shear.along.reachY, (out, y) -> steer(shear, out, y));
      }
    }

    /**
     * The smoothed derivative that is taken so many times in y, and else in x. It is known as far
     * as the shears reach, and may be changed until the first row is read.
     */
    public Patch partial(int inY) {
      return partials[inY];
    }

    /** Writes the signed coefficients of direction k in row y. */
    public void row(int k, int y, float[] out) {
      shears.get(k).along.applyRow(tile, steered[k].around(y), box, y, out);
    }

    private void steer(Shear shear, float[] out, int y) {
      int from = partials[0].column(near.x);
      int to = from + near.width;
      float nx = shear.normalX;
      float ny = shear.normalY;
      double across = width * shear.widening;
      if (order == 1) {
        float gain = (float) (across * Math.sqrt(2 * Math.PI));
        Rows.mix(out, gain * nx, partials[0].row(y), gain * ny, partials[1].row(y), from, to);
      } else {
        float gain = (float) (-RIDGE_GAIN * across * across);
        Rows.mix(
            out, gain * nx * nx, partials[0].row(y), gain * ny * ny, partials[2].row(y), from, to);
        Rows.add(out, 2 * gain * nx * ny, partials[1].row(y), from, to);
      }
    }

    /** Gives the sweep's patches back to the tile. */
    public void finish() {
      tile.give(partials);
    }
  }
}
