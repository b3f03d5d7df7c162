package shearlet.methods.upsample;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.AxisMap;
import shearlet.kernel.Box;
import shearlet.kernel.Column;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Rolling;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Crops;

/**
 * Enlarges intensities along Z: doubles the slices once or twice, and resamples those. Each column
 * of the planes is swept along Z with a few slices in memory.
 */
final class SliceUpsampler {
  private static final int COLUMN_SIDE = 1024;

  /** The slices that each halving of the step keeps. */
  private static final int SLICES_KEPT = 2 * SlicePredictor.SLICES_A_SIDE + 2;

  private final AxisMap slices;
  private final int doublings;

  SliceUpsampler(AxisMap slices) {
    this.slices = slices;
    doublings = Upsampling.doublings(slices.factor);
  }

  /** Enlarges the stack of some planes of a series, into a sink for each new slice. */
  void upsample(Series series, int[] planes, IntFunction<Sink> sinks, Job job) {
    float unit = unit(series, planes, job.part(0));
    List<Column> columns =
        Column.cover(series.bounds, COLUMN_SIDE, doublings * SlicePredictor.REACH, series.bounds);
    for (Column column : columns) {
      sweep(
          series.part(column.box),
          planes,
          unit,
          z -> column.into(sinks.apply(z)),
          job.part(1.0 / columns.size()));
    }
  }

  private void sweep(Series part, int[] planes, float unit, IntFunction<Sink> sinks, Job job) {
    Job quiet = job.part(0);
    Rolling<FilledPlane> acquired =
        new Rolling<>(
            SLICES_KEPT + 2, z -> FilledPlane.of(Tiling.load(part.plane(planes[z]), quiet), quiet));
    Rolling<Plane> level = new Rolling<>(1, z -> acquired.get(Mirror.index(z, planes.length)));
    for (int step = 0; step < doublings; step++) {
      Rolling<Plane> coarse = level;
      level =
          new Rolling<>(
              SLICES_KEPT,
              z -> (z & 1) == 0 ? coarse.get(z >> 1) : between(coarse, z >> 1, unit, quiet));
    }
    AxisMap fromFine = slices.fromFiner(1 << doublings);
    for (int z = 0; z < slices.enlarged; z++) {
      Sink sink = acquired.get(slices.nearest(z)).keepMissing(sinks.apply(z));
      resample(level, fromFine.toInput(z), sink, job.part(1.0 / slices.enlarged));
    }
  }

  private static void resample(Rolling<Plane> fine, double z, Sink sink, Job job) {
    int floor = (int) Math.floor(z);
    if (z == floor) {
      Tiling.copy(fine.get(floor), fine.get(floor).bounds(), sink, job);
      return;
    }
    float[] weights = Interpolation.QUINTIC.weights(z - floor);
    List<Plane> taps = around(fine, floor);
    new Tiling(0, 2)
        .run(
            taps.get(0).bounds(),
            job,
            (tile, box) -> {
              Patch sum = tile.take();
              sum.fill(box, 0);
              for (int tap = 0; tap < weights.length; tap++) {
                Patch slice = tile.load(taps.get(tap), box);
                Tile.mix(sum, 1, sum, weights[tap], slice, box);
                tile.give(slice);
              }
              sink.write(box, sum);
            });
  }

  /** The six slices around the gap that follows one. */
  private static List<Plane> around(Rolling<Plane> level, int before) {
    return IntStream.rangeClosed(
            before + 1 - SlicePredictor.SLICES_A_SIDE, before + SlicePredictor.SLICES_A_SIDE)
        .mapToObj(level::get)
        .collect(Collectors.toList());
  }

  /**
   * A power of two near the range of values, from some slices; dividing by it keeps squares within
   * a float.
   */
  private static float unit(Series series, int[] planes, Job job) {
    float unit = 0;
    for (int z : Crops.spread(planes.length)) {
      FilledPlane slice = FilledPlane.of(series.plane(planes[z]), job);
      unit = Math.max(unit, slice.max() > slice.min() ? slice.unit() : 0);
    }
    return unit > 0 ? unit : 1;
  }

  private static Plane between(Rolling<Plane> coarse, int before, float unit, Job job) {
    List<Plane> slices = around(coarse, before);
    Box area = slices.get(0).bounds();
    Patch result = new Patch(area);
    new Tiling(SlicePredictor.REACH, SLICES_KEPT + 2)
        .run(
            area,
            job,
            (tile, box) -> {
              Patch[] known =
                  slices.stream()
                      .map(
                          slice ->
                              tile.load(
                                  slice.rescaled(0, 1 / unit), box.grow(SlicePredictor.REACH)))
                      .toArray(Patch[]::new);
              Patch made = new SlicePredictor(tile, box, known).between();
              Tile.mix(made, unit, made, 0, made, box);
              result.write(box, made);
            });
    return result;
  }
}
