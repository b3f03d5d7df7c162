package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import shearlet.image.Hyperstack;
import shearlet.kernel.filters.Interpolation;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.RollingCache;
import shearlet.kernel.tiles.StackTile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.flaws.Unpadded;

/**
 * Enlarges intensities along Z: doubles the slices once or twice, and resamples those. Each tile of
 * the planes is swept along Z with a few slices in memory.
 */
final class SliceUpsampler {
  private static final int TILE_SIDE = 1024;

  /** The slices that each halving of the step keeps. */
  private static final int SLICES_KEPT = 2 * SlicePredictor.SLICES_A_SIDE + 2;

  private final Hyperstack image;
  private final int[] planes;
  private final boolean keepsPadding;
  private final NoiseFloor floor;

  /** Takes the stack of some planes of an image. */
  SliceUpsampler(Hyperstack image, int[] planes, boolean keepsPadding, NoiseFloor floor) {
    this.image = image;
    this.planes = planes;
    this.keepsPadding = keepsPadding;
    this.floor = floor;
  }

  /** Takes a sink for each new slice. */
  void upsample(AxisMap slices, IntFunction<Sink> sinks, Job all) {
    // A thin tube moves too far between doubled slices for a polynomial, but not after that.
    int doublings = slices.factor <= 2 ? 1 : 2;
    AxisMap fromFine = slices.fromFiner(1 << doublings);
    List<StackTile> stackTiles = stackTiles(doublings);
    for (StackTile stackTile : stackTiles) {
      Job job = all.part(1.0 / stackTiles.size());
      RollingCache<Unpadded> acquired = acquired(stackTile, job.part(0));
      RollingCache<Plane> level = mirrored(acquired);
      for (int step = 0; step < doublings; step++) {
        level = doubled(level, SlicePredictor.STEEPEST >> step, job.part(0));
      }
      for (int z = 0; z < slices.enlarged; z++) {
        Unpadded nearest = acquired.get(slices.nearest(z));
        Sink sink = nearest.screened.keepMissing(nearest.restoring(stackTile.into(sinks.apply(z))));
        resample(level, fromFine.toInput(z), sink, job.part(1.0 / slices.enlarged));
      }
    }
  }

  /** Writes the {@link SlicePredictor#map} of the gap after each slice but the last. */
  void map(IntFunction<List<Sink>> sinks, Job job) {
    List<StackTile> stackTiles = stackTiles(1);
    for (StackTile stackTile : stackTiles) {
      RollingCache<Plane> level = mirrored(acquired(stackTile, job.part(0)));
      for (int z = 0; z + 1 < planes.length; z++) {
        List<Sink> own = Lists.map(sinks.apply(z), stackTile::into);
        inGap(
            around(level, z),
            SlicePredictor.STEEPEST,
            (predictor, box) -> {
              List<Patch> map = predictor.map();
              for (int i = 0; i < map.size(); i++) {
                own.get(i).write(box, map.get(i));
              }
            },
            job.part(1.0 / stackTiles.size() / (planes.length - 1)));
      }
    }
  }

  private List<StackTile> stackTiles(int doublings) {
    Box bounds = image.bounds();
    return StackTile.cover(bounds, TILE_SIDE, doublings * SlicePredictor.REACH, bounds);
  }

  private RollingCache<Unpadded> acquired(StackTile stackTile, Job job) {
    Hyperstack part = image.part(stackTile.box);
    return new RollingCache<>(
        SLICES_KEPT + 2,
        z -> new Unpadded(Tiling.load(part.plane(planes[z]), job), keepsPadding, job));
  }

  private RollingCache<Plane> mirrored(RollingCache<Unpadded> acquired) {
    return new RollingCache<>(1, z -> acquired.get(Mirror.index(z, planes.length)).screened);
  }

  private RollingCache<Plane> doubled(RollingCache<Plane> coarse, int steepest, Job job) {
    return new RollingCache<>(
        SLICES_KEPT,
        z -> (z & 1) == 0 ? coarse.get(z >> 1) : between(around(coarse, z >> 1), steepest, job));
  }

  private static void resample(RollingCache<Plane> fine, double z, Sink sink, Job job) {
    int floor = (int) Math.floor(z);
    if (z == floor) {
      Tiling.copy(fine.get(floor), fine.get(floor).bounds(), sink, job);
      return;
    }
    float[] weights = Interpolation.QUINTIC.weights(z - floor);
    List<Plane> taps = around(fine, floor);
    new Tiling(taps.get(0).bounds(), 0, 2, job)
        .run(
            (tile, box) -> {
              Patch sum = tile.zeros(box);
              for (int tap = 0; tap < weights.length; tap++) {
                Patch slice = tile.load(taps.get(tap), box);
                sum.add(weights[tap], slice, box);
                tile.give(slice);
              }
              sink.write(box, sum);
            });
  }

  /** The six slices around the gap that follows one. */
  private static List<Plane> around(RollingCache<Plane> level, int before) {
    int first = before + 1 - SlicePredictor.SLICES_A_SIDE;
    return Lists.generate(2 * SlicePredictor.SLICES_A_SIDE, i -> level.get(first + i));
  }

  private Plane between(List<Plane> slices, int steepest, Job job) {
    Patch result = new Patch(slices.get(0).bounds());
    inGap(
        slices,
        steepest,
        (predictor, box) -> {
          Patch made = predictor.between();
          made.scale(box, floor.unit);
          result.write(box, made);
        },
        job);
    return result;
  }

  private void inGap(
      List<Plane> slices, int steepest, BiConsumer<SlicePredictor, Box> work, Job job) {
    new Tiling(slices.get(0).bounds(), SlicePredictor.REACH, SLICES_KEPT + 4, job)
        .run(
            (tile, box) -> {
              Box near = box.grow(SlicePredictor.REACH);
              Patch[] known = new Patch[slices.size()];
              Arrays.setAll(known, i -> tile.load(slices.get(i).rescaled(0, 1 / floor.unit), near));
              work.accept(new SlicePredictor(tile, box, floor, steepest, known), box);
            });
  }
}
