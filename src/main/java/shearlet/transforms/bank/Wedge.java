package shearlet.transforms.bank;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** A node in the binary tree of scales and directions: either a band, or a split in two. */
abstract class Wedge {
  /** How the two parts of a split come together again. */
  enum Join {
    /** They are treated alike, so the split is not made, and their first band stands for all. */
    UNSPLIT,
    SUM,
    MERGE
  }

  /** The bands below this node. */
  final int[] bands;

  /** How far outside a box the analysis of this node reads. */
  final int reach;

  /** How far outside a box its synthesis reads the bands. */
  final int joinReach;

  private Wedge(int[] bands, int reach, int joinReach) {
    this.bands = bands;
    this.reach = reach;
    this.joinReach = joinReach;
  }

  /** Hands every band of {@code f} on the box to the visitor, and gives f back to the tile. */
  abstract void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor);

  /** Joins the bands below this node on the box. */
  abstract Patch synthesise(Tile tile, Box box, Bank.BandReader reader);

  /** Analyses, edits and joins depth first, so that only one branch is in memory. */
  abstract Patch filter(Tile tile, Patch[] images, Box box, BandEditor editor);

  /** The gain of a band at a frequency; 0 if the band is not below this node. */
  abstract double gain(int band, double wx, double wy);

  /** This tree, with each split joined as a rule says for the bands below it. */
  abstract Wedge joined(Function<int[], Join> rule);

  /** The whole bank from a scale on. Its parts are summed. */
  static Wedge bank(Wedges wedges, int scale) {
    return scale == wedges.scales
        ? new Leaf(wedges.lowPass())
        : new Fork(
            new ScaleSplit(scale),
            bank(wedges, scale + 1),
            root(Wedges.first(scale), Wedges.directions(scale), scale),
            Join.SUM);
  }

  /** The tree of one scale, whose bands are numbered from {@code first} by rising angle. */
  static Wedge root(int first, int directions, int scale) {
    if (directions == 1) {
      return new Leaf(first);
    }
    int half = directions / 2;
    int quarter = directions / 4;
    // Slopes rise from -1 to 1. Their angles run from -45 down to -90 and on from 90 to 45, and
    // in the swapped cone from -45 to 45.
    Wedge steep =
        shears(
            0, 1, 0, half, scale, false, i -> first + Math.floorMod(quarter - 1 - i, directions));
    Wedge shallow = shears(0, 1, 0, half, scale, true, i -> first + quarter + i);
    return new Fork(WedgeSplit.cone(scale), steep, shallow, Join.SUM);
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
        shears(2 * p - 1, 2 * q, lowest, half, scale, swapped, index),
        Join.SUM);
  }

  private static final class Leaf extends Wedge {
    private final int band;

    Leaf(int band) {
      super(new int[] {band}, 0, 0);
      this.band = band;
    }

    @Override
    double gain(int wanted, double wx, double wy) {
      return wanted == band ? 1 : 0;
    }

    @Override
    Wedge joined(Function<int[], Join> rule) {
      return this;
    }

    @Override
    void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor) {
      visitor.accept(f, band);
      tile.give(f);
    }

    @Override
    Patch synthesise(Tile tile, Box box, Bank.BandReader reader) {
      return reader.read(band, box);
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
    private final boolean merges;

    /** How far outside a box its own join reads. */
    private final int margin;

    /** How far outside a box the analysis of its parts reads. */
    private final int below;

    Fork(Split split, Wedge passed, Wedge rest, Join join) {
      super(
          IntStream.concat(Arrays.stream(passed.bands), Arrays.stream(rest.bands)).toArray(),
          split.reach() + Math.max(passed.reach, rest.reach),
          margin(split, join) + Math.max(passed.joinReach, rest.joinReach));
      this.split = split;
      this.passed = passed;
      this.rest = rest;
      merges = join == Join.MERGE;
      margin = margin(split, join);
      below = reach - split.reach();
    }

    private static int margin(Split split, Join join) {
      return join == Join.MERGE ? 2 * split.reach() : 0;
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
    Wedge joined(Function<int[], Join> rule) {
      Join join = rule.apply(bands);
      return join == Join.UNSPLIT
          ? new Leaf(bands[0])
          : new Fork(split, passed.joined(rule), rest.joined(rule), join);
    }

    @Override
    void analyse(Tile tile, Patch f, Box box, ObjIntConsumer<Patch> visitor) {
      Patch part = split.split(tile, f, box.grow(below));
      rest.analyse(tile, f, box, visitor);
      passed.analyse(tile, part, box, visitor);
    }

    @Override
    Patch synthesise(Tile tile, Box box, Bank.BandReader reader) {
      Box needed = box.grow(margin);
      return join(
          tile,
          passed.synthesise(tile, needed, reader),
          rest.synthesise(tile, needed, reader),
          box);
    }

    @Override
    Patch filter(Tile tile, Patch[] images, Box box, BandEditor editor) {
      boolean isLastSplit = below == 0;
      if (isLastSplit && !merges && images.length == 1 && editor.reach() == 0) {
        split.editParts(
            tile,
            images[0],
            box,
            (a, row) -> passed.filter(tile, new Patch[] {a}, row, editor),
            (b, row) -> rest.filter(tile, new Patch[] {b}, row, editor));
        return images[0];
      }
      Box needed = box.grow(margin);
      Patch[] parts = new Patch[images.length];
      for (int i = 0; i < images.length; i++) {
        parts[i] = split.split(tile, images[i], box.grow(below + joinReach + editor.reach()));
      }
      return join(
          tile,
          passed.filter(tile, parts, needed, editor),
          rest.filter(tile, images, needed, editor),
          box);
    }

    private Patch join(Tile tile, Patch a, Patch b, Box box) {
      return merges ? split.merge(tile, a, b, box) : Split.sum(tile, a, b, box);
    }
  }
}
