package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.image.Hyperstack;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.filters.Interpolation;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.Sampling;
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

  private final AxisMap slices;
  private final int doublings;
  private final boolean keepsPadding;

  SliceUpsampler(AxisMap slices, boolean keepsPadding) {
    this.keepsPadding = keepsPadding;
    this.slices = slices;
    doublings = Upsampling.doublings(slices.factor);
  }

  /** Enlarges the stack of some planes of an image, into a sink for each new slice. */
  void upsample(Hyperstack image, int[] planes, IntFunction<Sink> sinks, Job job) {
    // Dividing by it keeps squares within a float.
    float unit =
        FilledPlane.unit(
            IntStream.of(Sampling.spread(planes.length))
                .mapToObj(
                    z -> new Unpadded(image.plane(planes[z]), keepsPadding, job.part(0)).screened));
    List<StackTile> stackTiles =
        StackTile.cover(
            image.bounds(), TILE_SIDE, doublings * SlicePredictor.REACH, image.bounds());
    for (StackTile stackTile : stackTiles) {
      sweep(
          image.part(stackTile.box),
          planes,
          unit,
          z -> stackTile.into(sinks.apply(z)),
          job.part(1.0 / stackTiles.size()));
    }
  }

  private void sweep(Hyperstack part, int[] planes, float unit, IntFunction<Sink> sinks, Job job) {
    Job quiet = job.part(0);
    RollingCache<Unpadded> acquired =
        new RollingCache<>(
            SLICES_KEPT + 2,
            z -> new Unpadded(Tiling.load(part.plane(planes[z]), quiet), keepsPadding, quiet));
    RollingCache<Plane> level =
        new RollingCache<>(1, z -> acquired.get(Mirror.index(z, planes.length)).screened);
    for (int step = 0; step < doublings; step++) {
      RollingCache<Plane> coarse = level;
      level =
          new RollingCache<>(
              SLICES_KEPT,
              z -> (z & 1) == 0 ? coarse.get(z >> 1) : between(coarse, z >> 1, unit, quiet));
    }
    AxisMap fromFine = slices.fromFiner(1 << doublings);
    for (int z = 0; z < slices.enlarged; z++) {
      Unpadded nearest = acquired.get(slices.nearest(z));
      Sink sink = nearest.screened.keepMissing(nearest.restoring(sinks.apply(z)));
      resample(level, fromFine.toInput(z), sink, job.part(1.0 / slices.enlarged));
    }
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

  private static Plane between(RollingCache<Plane> coarse, int before, float unit, Job job) {
    List<Plane> slices = around(coarse, before);
    Box area = slices.get(0).bounds();
    Patch result = new Patch(area);
    new Tiling(area, SlicePredictor.REACH, SLICES_KEPT + 2, job)
        .run(
            (tile, box) -> {
              Box near = box.grow(SlicePredictor.REACH);
              Patch[] known = new Patch[slices.size()];
              Arrays.setAll(known, i -> tile.load(slices.get(i).rescaled(0, 1 / unit), near));
              Patch made = new SlicePredictor(tile, box, known).between();
              made.scale(box, unit);
              result.write(box, made);
            });
    return result;
  }
}
