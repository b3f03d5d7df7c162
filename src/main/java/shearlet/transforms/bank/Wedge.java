package shearlet.transforms.bank;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Tile;

/** A node in the binary tree of directions of one scale: either a band, or a split in two. */
abstract class Wedge {
  /** How far outside a box the analysis of this node reads. */
  abstract int reach();

  /** Hands every band of {@code f} on the box to the visitor, and gives f back to the tile. */
  abstract void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor);

  /** Merges the bands below this node on the box. */
  abstract Patch synthesise(Tile tile, Box box, Bank.BandReader bands);

  /** Analyses, edits and sums depth first, so that only one branch is in memory. */
  abstract Patch filter(Tile tile, Patch[] images, Box box, BandEditor editor);

  /** The gain of a band at a frequency; 0 if the band is not below this node. */
  abstract double gain(int band, double wx, double wy);

  /** The tree of one scale, whose bands are numbered from {@code first} by rising angle. */
  static Wedge root(int first, int directions, int scale) {

    if (directions == 1) {
      return new Leaf(first);
    }
    int half = directions / 2;
    int quarter = directions / 4;
    // Slopes rise from -1 to 1: angles from -45 down to -90 and on from 90 to 45; swapped, from -45
    // to 45.
    Wedge steep =
        shears(
            0, 1, 0, half, scale, false, i -> first + Math.floorMod(quarter - 1 - i, directions));
    Wedge shallow = shears(0, 1, 0, half, scale, true, i -> first + quarter + i);
    return new Fork(WedgeSplit.cone(scale), steep, shallow);
  }

  private static Wedge shears(
      int p, int q, int lowest, int count, int scale, boolean swapped, IntUnaryOperator index) {
    if (count == 1) {
      return new Leaf(index.applyAsInt(lowest));
    }
    int half = count / 2;
    return new Fork(
        WedgeSplit.shear(p, q, scale, swapped),
        shears(2 * p + 1, 2 * q, lowest + half, half, scale, swapped, index),
        shears(2 * p - 1, 2 * q, lowest, half, scale, swapped, index));
  }

  private static final class Leaf extends Wedge {
    private final int band;

    Leaf(int band) {
      this.band = band;
    }

    @Override
    int reach() {
      return 0;
    }

    @Override
    double gain(int wanted, double wx, double wy) {
      return wanted == band ? 1 : 0;
    }

    @Override
    void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor) {
      visitor.accept(f, band);
      tile.give(f);
    }

    @Override
    Patch synthesise(Tile tile, Box box, Bank.BandReader bands) {
      return bands.read(band, box);
    }

    @Override
    Patch filter(Tile tile, Patch[] images, Box box, BandEditor editor) {
      editor.edit(band, images, box);
      tile.give(Arrays.copyOfRange(images, 1, images.length));
      return images[0];
    }
  }

  private static final class Fork extends Wedge {
    private final Split split;
    private final Wedge passed;
    private final Wedge rest;
    private final int below;

    Fork(Split split, Wedge passed, Wedge rest) {
      this.split = split;
      this.passed = passed;
      this.rest = rest;
      below = Math.max(passed.reach(), rest.reach());
    }

    @Override
    int reach() {
      return split.reach() + below;
    }

    @Override
    double gain(int band, double wx, double wy) {
      double throughPassed = passed.gain(band, wx, wy);
      if (throughPassed != 0) {
        return throughPassed * split.gain(wx, wy);
      }
      double throughRest = rest.gain(band, wx, wy);
      return throughRest == 0 ? 0 : throughRest * (1 - split.gain(wx, wy));
    }

    @Override
    void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor) {
      passed.analyse(tile, split.split(tile, f, box.grow(below)), box, visitor);
      rest.analyse(tile, f, box, visitor);
    }

    @Override
    Patch synthesise(Tile tile, Box box, Bank.BandReader bands) {
      Box needed = box.grow(2 * split.reach());
      return split.merge(
          tile, passed.synthesise(tile, needed, bands), rest.synthesise(tile, needed, bands), box);
    }

    @Override
    Patch filter(Tile tile, Patch[] images, Box box, BandEditor editor) {
      Patch[] parts = new Patch[images.length];
      for (int i = 0; i < images.length; i++) {
        parts[i] = split.split(tile, images[i], box.grow(below + editor.reach()));
      }
      return Split.sum(
          tile,
          passed.filter(tile, parts, box, editor),
          rest.filter(tile, images, box, editor),
          box);
    }
  }
}
