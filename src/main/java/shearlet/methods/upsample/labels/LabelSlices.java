package shearlet.methods.upsample.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.StackTile;
import shearlet.kernel.tiles.Tiling;

/**
 * Enlarges labels across Z: follows each object from one slice to the next, and draws it on its
 * way. The new slice nearest to an acquired one is a copy of it.
 */
public final class LabelSlices {
  static final int TILE_SIDE = 1024;

  /** The patches of a tile, beside one for each new slice. */
  private static final int PATCHES = 10;

  private final AxisMap slices;

  public LabelSlices(AxisMap slices) {
    this.slices = slices;
  }

  /** Enlarges one stack, given the plane of each slice and the sink of each new one. */
  public void upsample(IntFunction<Plane> planes, IntFunction<Sink> sinks, Job job) {
    long patches = PATCHES + (long) Math.ceil(slices.factor);
    job.withRoomFor(patches * Float.BYTES * TILE_SIDE * TILE_SIDE)
        .forEach(slices.size, z -> fillGap(z, planes, sinks, job.part(0).withThreads(1)));
  }

  private void fillGap(int z, IntFunction<Plane> planes, IntFunction<Sink> sinks, Job job) {
    Plane before = planes.apply(z);
    Plane after = z + 1 < slices.size ? planes.apply(z + 1) : before;
    List<Integer> between = new ArrayList<>();
    for (int slice = slices.start(z); slice < slices.start(z + 1); slice++) {
      if (slices.isNearest(slice) || slices.fraction(slice, z) == 0 || z + 1 == slices.size) {
        Plane nearest = slices.nearest(slice) == z ? before : after;
        Tiling.copy(nearest, nearest.bounds(), sinks.apply(slice), job);
      } else {
        between.add(slice);
      }
    }
    if (between.isEmpty()) {
      return;
    }
    float[] times = new float[between.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = slices.fraction(between.get(i), z);
    }
    Box bounds = before.bounds();
    List<Morph> morphs =
        Lists.map(
            Tracks.between(before, after, job), track -> new Morph(track, times, bounds, job));
    for (StackTile tile : StackTile.cover(bounds, TILE_SIDE, SharedOutlines.REACH + 1, bounds)) {
      List<Patch> drawn =
          draw(before.read(tile.box), after.read(tile.box), morphs, tile.core, times, job);
      for (int i = 0; i < times.length; i++) {
        sinks.apply(between.get(i)).write(tile.core, drawn.get(i));
      }
    }
  }

  /** Draws the outlines between labels, then those against the background, and what moves. */
  private static List<Patch> draw(
      Patch before, Patch after, List<Morph> morphs, Box box, float[] times, Job job) {
    removeMoving(before, after, morphs);
    Patch changes = SharedOutlines.changes(before, after, box);
    Region.Shape labelled = (x, y) -> before.get(x, y) != 0 && after.get(x, y) != 0;
    List<Patch> drawn = Lists.generate(times.length, i -> new Patch(box));
    box.forEach(
        (x, y) -> {
          for (int i = 0; i < times.length && labelled.contains(x, y); i++) {
            drawn.get(i).set(x, y, (times[i] < changes.get(x, y) ? before : after).get(x, y));
          }
        });
    for (Morph morph : morphs) {
      job.checkCancelled();
      morph.draw(
          box,
          (i, x, y) -> {
            if (morph.moves || !labelled.contains(x, y)) {
              drawn.get(i).set(x, y, morph.track.label);
            }
          });
    }
    return drawn;
  }

  /** Under an object that moves, a slice gets what the other one has there. */
  private static void removeMoving(Patch before, Patch after, List<Morph> morphs) {
    Patch moving = new Patch(before.bounds());
    for (Morph morph : Lists.filter(morphs, each -> each.moves)) {
      morph.track.before.addTo(moving, 1);
      morph.track.after.addTo(moving, -1);
    }
    before
        .bounds()
        .forEach(
            (x, y) -> {
              if (moving.get(x, y) > 0) {
                before.set(x, y, after.get(x, y));
              } else if (moving.get(x, y) < 0) {
                after.set(x, y, before.get(x, y));
              }
            });
  }
}
