package shearlet.methods.upsample.labels;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.StackTile;
import shearlet.parts.morphology.DistanceMap;

/**
 * Shape-based interpolation of one object. It moves along the line between its two centroids, and
 * on the way its first section turns into its second. Pixels leave from the outside in and arrive
 * from the inside out, both at an even rate, so the area changes linearly and the volume is kept.
 */
final class Morph {
  /** In pixels: distances count up to this. */
  private static final int REACH = 64;

  /** Of more pixels that come or go than this, only a sample is ranked. */
  private static final int MOST_RANKED = 1 << 18;

  /** Pixels of equal depth are ranked by their distance from the centroid, times this. */
  private static final double TIE_BREAK = 1e-9;

  /** What a pixel belongs to: the sum of these. */
  private static final int FIRST = 1;

  private static final int SECOND = 2;

  /** Whether it moves, and does not only change its shape. */
  final boolean moves;

  final Track track;
  private final Section first;

  /** Moved back onto the first. */
  private final Section second;

  private final int dx;
  private final int dy;

  /** Where the two lie, with a pixel around them. */
  private final Box bounds;

  private final float[] times;

  /**
   * For the pixels of either section alone, at each time: the least depth of those that are there.
   */
  private final double[][] leastDepths = new double[2][];

  /** For the slices at some times from 0 to 1. */
  Morph(Track track, float[] times, Box image, Job job) {
    this.times = times;
    this.track = track;
    first = track.before;
    boolean both = first.area > 0 && track.after.area > 0;
    int shiftX = both ? (int) Math.round(track.after.x - first.x) : 0;
    int shiftY = both ? (int) Math.round(track.after.y - first.y) : 0;
    Section back = track.after.shifted(-shiftX, -shiftY);
    // A centroid also moves where a branch ends or the frame cuts, while the rest stays.
    moves = both && (first.overlap(track.after) == 0 || 2 * change(back) < change(track.after));
    second = moves ? back : track.after;
    dx = moves ? shiftX : 0;
    dy = moves ? shiftY : 0;
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    for (Section.Run run : Lists.concat(first.runs, second.runs)) {
      xs.accept(run.from);
      xs.accept(run.to - 1);
      ys.accept(run.y);
    }
    Box around = Box.spanning(xs, ys).grow(1);
    // The frame is no outline.
    bounds = moves ? around : around.intersect(image);
    rank(job);
  }

  /** The number of pixels that only one of the first section and another has. */
  private long change(Section other) {
    return first.area + other.area - 2 * first.overlap(other);
  }

  private void rank(Job job) {
    List<DoubleStream.Builder> found = Lists.generate(2, side -> DoubleStream.builder());
    long stride = 1 + change(second) / MOST_RANKED;
    long[] seen = new long[2];
    for (StackTile tile : StackTile.cover(bounds, LabelSlices.TILE_SIDE, 0, bounds)) {
      job.checkCancelled();
      Depths depths = new Depths(tile.core);
      tile.core.forEach(
          (x, y) -> {
            int owner = (int) depths.owners.get(x, y);
            if ((owner == FIRST || owner == SECOND) && seen[owner - 1]++ % stride == 0) {
              found.get(owner - 1).add(depths.at(x, y, owner));
            }
          });
    }
    for (int side = 0; side < 2; side++) {
      double[] sorted = found.get(side).build().sorted().toArray();
      leastDepths[side] = new double[times.length];
      for (int i = 0; i < times.length; i++) {
        int absent = (int) Math.rint((side == 0 ? times[i] : 1.0 - times[i]) * sorted.length);
        leastDepths[side][i] = absent < sorted.length ? sorted[absent] : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Sees a pixel that the object covers in one of the new slices. */
  interface Cover {
    void at(int slice, int x, int y);
  }

  /** Visits its pixels in a box of the new slices. */
  void draw(Box box, Cover cover) {
    Box source = box.grow(Math.abs(dx), Math.abs(dy)).intersect(bounds);
    if (source.area() == 0) {
      return;
    }
    Depths depths = new Depths(source);
    for (int i = 0; i < times.length; i++) {
      int slice = i;
      // By whole pixels, so that a thin object keeps all of them.
      int movedX = Math.round(times[i] * dx);
      int movedY = Math.round(times[i] * dy);
      box.intersect(source.shift(movedX, movedY))
          .forEach(
              (x, y) -> {
                if (depths.covers(x - movedX, y - movedY, slice)) {
                  cover.at(slice, x, y);
                }
              });
    }
  }

  /** The two sections on a box, with the distances to their common part and to what is outside. */
  private final class Depths {
    final Patch owners;
    private final Patch toCommon;
    private final Patch toOutside;

    Depths(Box box) {
      owners = new Patch(box.grow(REACH).intersect(bounds));
      first.addTo(owners, FIRST);
      second.addTo(owners, SECOND);
      toCommon = distances(FIRST + SECOND);
      toOutside = distances(0);
    }

    private Patch distances(int owner) {
      return DistanceMap.of(owners.bounds(), (x, y) -> owners.get(x, y) != owner, REACH);
    }

    /** From 0 at the outer outline to 1 at that of the common part. */
    double at(int x, int y, int owner) {
      // An outline lies half a pixel before the pixels beyond it.
      double outer = toOutside.get(x, y) - 0.5;
      Section own = owner == FIRST ? first : second;
      // Slightly off the centroid, so that mirrored pixels differ too.
      double offX = x - own.x - 0.01;
      double offY = y - own.y - 0.003;
      return outer / (outer + toCommon.get(x, y) - 0.5)
          - TIE_BREAK * Math.sqrt(offX * offX + offY * offY);
    }

    boolean covers(int x, int y, int slice) {
      int owner = (int) owners.get(x, y);
      return (owner == FIRST || owner == SECOND)
          ? at(x, y, owner) >= leastDepths[owner - 1][slice]
          : owner != 0;
    }
  }
}
