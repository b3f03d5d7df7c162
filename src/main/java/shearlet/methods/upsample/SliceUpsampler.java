package shearlet.methods.upsample;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.Across;
import shearlet.kernel.Box;
import shearlet.kernel.Column;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Rolling;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Crops;
import shearlet.methods.scene.Estimation;

/**
 * The entry point of upsampling along Z, by 2, 4 or 8. Input slice z is output slice factor z,
 * unchanged. Each column of the planes is swept along Z with a few slices in memory.
 */
public final class SliceUpsampler {
  private static final int COLUMN_SIDE = 1024;

  /** The slices that each halving of the step keeps. */
  private static final int SLICES_KEPT = 2 * SlicePredictor.SLICES_A_SIDE + 2;

  private final int factor;
  private final int steps;

  public SliceUpsampler(int factor) {
    this.factor = Upsampler.checked(factor);
    steps = Integer.numberOfTrailingZeros(factor);
  }

  /** Of 2, 4 and 8, the factor that makes voxels most nearly cubic. */
  public static int cubic(PixelShape shape, Estimation.Listener listener) {
    double ratio = shape.depth / Math.sqrt(shape.width * shape.height);
    if (ratio < Math.sqrt(2)) {
      listener.warn(
          "The slices are already about as close as the pixels, or their distance is not known; they were doubled.");
    }
    return ratio < Math.sqrt(8) ? 2 : ratio < Math.sqrt(32) ? 4 : 8;
  }

  /** The sinks are numbered as the pictures of a series with {@code factor} times the slices. */
  public void upsample(Series series, IntFunction<Sink> sinks, Job all) {
    List<int[]> stacks = series.stacks(Across.Z);
    int halo = steps * SlicePredictor.REACH;
    for (int[] planes : stacks) {
      int channel = planes[0] % series.channels;
      int first = (planes[0] - channel) * factor + channel;
      float unit = unit(series, planes, all.part(0));
      List<Column> columns = Column.cover(series.bounds, COLUMN_SIDE, halo, series.bounds);
      for (Column column : columns) {
        sweep(
            series.part(column.box),
            planes,
            unit,
            z -> column.into(sinks.apply(first + z * series.channels)),
            all.part(1.0 / stacks.size() / columns.size()));
      }
    }
  }

  private void sweep(Series part, int[] planes, float unit, IntFunction<Sink> sinks, Job job) {
    Job quiet = job.part(0);
    Rolling<FilledPlane> acquired =
        new Rolling<>(
            SLICES_KEPT + 2, z -> FilledPlane.of(Tiling.load(part.plane(planes[z]), quiet), quiet));
    Rolling<Plane> level = new Rolling<>(1, z -> acquired.get(Mirror.index(z, planes.length)));
    for (int step = 0; step < steps; step++) {
      Rolling<Plane> coarse = level;
      level =
          new Rolling<>(
              SLICES_KEPT,
              z -> (z & 1) == 0 ? coarse.get(z >> 1) : between(coarse, z >> 1, unit, quiet));
    }
    for (int z = 0; z < factor * planes.length; z++) {
      Plane slice = level.get(z);
      FilledPlane nearest = acquired.get(Math.min(planes.length - 1, (z + factor / 2) / factor));
      Tiling.copy(
          slice,
          part.bounds,
          nearest.keepMissing(sinks.apply(z)),
          job.part(1.0 / factor / planes.length));
    }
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
    List<Plane> slices =
        IntStream.rangeClosed(
                before + 1 - SlicePredictor.SLICES_A_SIDE, before + SlicePredictor.SLICES_A_SIDE)
            .mapToObj(coarse::get)
            .collect(Collectors.toList());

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
