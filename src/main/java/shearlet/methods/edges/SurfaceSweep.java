package shearlet.methods.edges;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.RollingCache;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.edges.steps.StepEstimate;
import shearlet.methods.edges.steps.StepSlice;
import shearlet.methods.edges.steps.UsualStep;
import shearlet.parts.curves.Detector;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.transforms.atoms.BSpline;

/**
 * Sweeps one tile of a stack for surfaces. A surface lies where the second derivative along the
 * gradient changes sign; that parts the voxels into two sides, so it has no holes where it is
 * strong.
 */
final class SurfaceSweep {
  /**
   * The automatic thresholds: the high one in noise deviations and in typical edges, and the low
   * one's share of it.
   */
  private static final float DEVIATIONS = 5;

  private static final float SHARE_OF_TYPICAL = 0.4f;
  private static final float LOW = 0.55f;

  /** More within slices for steps, as the largest of many directions over a measured background. */
  private static final float STEP_DEVIATIONS = 8;

  private final Detector detector;
  private final Thresholds thresholds;
  private final NoiseModel noise;
  private final int depth;
  private final Job job;
  private final double[] spacing;
  private final double[] alongZ;

  /** By axis, what turns a central difference into the height of a step. */
  private final float[] gains = new float[3];

  private final double noiseGain;

  /** A power of two near a typical edge, by which values are divided. */
  private final float unit;

  private final RollingCache<PreparedImage> images;
  private final RollingCache<Patch> flat;
  private final RollingCache<Patch> smooth;
  private final RollingCache<Patch> bends;

  /** For steps: what the sheared atoms see in each slice after the smoothing along Z. */
  private final @Nullable RollingCache<StepSlice> steps;

  /** With an estimate for steps, their atoms take the place of round ones within the slices. */
  SurfaceSweep(
      Detector detector,
      @Nullable StepEstimate estimate,
      PixelShape shape,
      int depth,
      IntFunction<PreparedImage> slices,
      Job job) {
    this.detector = detector;
    this.depth = depth;
    this.job = job;
    thresholds = Thresholds.of(detector.settings);
    noise = detector.noise.get(0);
    unit = FilledPlane.unit(0, (float) detector.typical);
    spacing = new double[] {1, shape.height / shape.width, shape.depth / shape.width};
    double width = detector.size;
    alongZ = weights(Math.min(width / spacing[2], depth));
    for (int axis = 0; axis < 3; axis++) {
      // The difference itself smooths, the more the longer the step.
      gains[axis] =
          (float)
              (Math.sqrt(2 * Math.PI * (width * width + 0.5 * spacing[axis] * spacing[axis]))
                  / (2 * spacing[axis]));
    }
    noiseGain = noiseGain(width);
    images = new RollingCache<>(alongZ.length + SurfaceLinker.LAG + 4, slices);
    flat = new RollingCache<>(alongZ.length + 4, z -> smoothedInPlane(images.get(z), width));
    smooth = new RollingCache<>(5, this::smoothedAlongZ);
    bends = new RollingCache<>(3, this::bends);
    steps = estimate == null ? null : new RollingCache<>(1, z -> steps(z, estimate));
  }

  /** The visitor sees the usual step of each slice, if steps are sought. */
  void run(
      boolean asMask,
      BiFunction<PreparedImage, Integer, Sink> sinks,
      ObjIntConsumer<UsualStep> visitor,
      Job all) {
    Box bounds = images.get(0).bounds();
    SurfaceLinker linker = new SurfaceLinker(bounds);
    int lag = asMask ? SurfaceLinker.LAG : 0;
    for (int z = 0; z < depth + lag; z++) {
      if (steps != null && z < depth) {
        visitor.accept(steps.get(z).usual, z);
      }
      if (asMask && z < depth) {
        mark(z, linker);
      }
      if (z >= lag) {
        Plane result = asMask ? linker.finish() : strength(z);
        Tiling.copy(
            result, bounds, sinks.apply(images.get(z - lag), z - lag), all.part(1.0 / depth));
      }
    }
  }

  private static double[] weights(double width) {
    double[] weights = Gaussian.samples(width, (int) Math.rint(3 * width));
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The larger of what noise gives the steps in a slice and those between slices. */
  private double noiseGain(double width) {
    double squares = 0;
    double differences = 0;
    for (int k = 0; k < alongZ.length + 2; k++) {
      double here = k < alongZ.length ? alongZ[k] : 0;
      double difference = here - (k >= 2 ? alongZ[k - 2] : 0);
      squares += here * here;
      differences += difference * difference;
    }
    double inPlane =
        noise.correlation.gain(0.7 / width) * spacing[1] / (4 * Math.PI * width * width);
    return Math.sqrt(inPlane * Math.max(Math.PI * squares, gains[2] * gains[2] * differences));
  }

  private Patch smoothedInPlane(PreparedImage prepared, double width) {
    Cascade smoothing =
        new Cascade(
            new BSpline(width).stencil(0),
            new BSpline(Math.max(0.5, width / spacing[1])).stencil(0).transposed());
    Plane plane = prepared.grey().rescaled(0, 1 / unit);
    // One pixel more all round, so that differences need no care at the border.
    Patch result = new Patch(plane.bounds().grow(2));
    new Tiling(result.bounds(), smoothing.reach(), 2, job)
        .run(
            (tile, box) ->
                result.write(
                    box,
                    smoothing.apply(tile, tile.load(plane, box.grow(smoothing.reach())), box)));
    return result;
  }

  private Patch smoothedAlongZ(int z) {
    List<Patch> slices =
        Lists.generate(
            alongZ.length, k -> flat.get(Mirror.index(z + k - alongZ.length / 2, depth)));
    Patch result = new Patch(slices.get(0).bounds());
    int width = result.bounds().width;
    forEachRow(
        result.bounds(),
        y -> {
          for (int k = 0; k < alongZ.length; k++) {
            Rows.add(result.row(y), (float) alongZ[k], slices.get(k).row(y), 0, width);
          }
        });
    return result;
  }

  private StepSlice steps(int z, StepEstimate estimate) {
    List<Plane> slices =
        Lists.generate(
            alongZ.length,
            k ->
                images
                    .get(Mirror.index(z + k - alongZ.length / 2, depth))
                    .grey()
                    .rescaled(0, (float) alongZ[k]));
    Patch mean = Tiling.load(Plane.sum(slices), job);
    double squares = Arrays.stream(alongZ).map(weight -> weight * weight).sum();
    return new StepSlice(
        images.get(z).derived(channel -> keepingMissing(mean, channel), job),
        estimate.averaged(Math.sqrt(squares)),
        STEP_DEVIATIONS * thresholds.factor,
        job);
  }

  private Patch keepingMissing(Patch values, FilledPlane slice) {
    Patch kept = new Patch(values.bounds());
    Tiling.copy(values, values.bounds(), slice.keepMissing(kept, Float.NaN), job);
    return kept;
  }

  private Patch strength(int z) {
    StepSlice slice = steps == null ? null : steps.get(z);
    Neighbourhood image = new Neighbourhood(smooth, z);
    Patch result = new Patch(image.here.bounds().grow(-2));
    forEachRow(
        result.bounds(),
        y ->
            IntStream.range(0, result.bounds().width)
                .forEach(x -> result.set(x, y, strength(image, slice, x, y))));
    return result;
  }

  /** In the image's values. */
  private float strength(Neighbourhood image, @Nullable StepSlice slice, int x, int y) {
    float a = slice == null ? gains[0] * image.slope(0, x, y) : slice.strength(x, y) / unit;
    float b = slice == null ? gains[1] * image.slope(1, x, y) : 0;
    float c = gains[2] * image.slope(2, x, y);
    return unit * (float) Math.sqrt(a * a + b * b + c * c);
  }

  /** The second derivative along the gradient, one pixel beyond the slice too. */
  private Patch bends(int z) {
    Neighbourhood image = new Neighbourhood(smooth, z);
    Patch result = new Patch(image.here.bounds().grow(-1));
    float perY = (float) (1 / (spacing[1] * spacing[1]));
    float perZ = (float) (1 / (spacing[2] * spacing[2]));
    forEachRow(
        result.bounds(),
        y -> {
          for (int x = -1; x < result.bounds().right(); x++) {
            result.set(x, y, image.bend(x, y, perY, perZ));
          }
        });
    return result;
  }

  private void mark(int z, SurfaceLinker linker) {
    Neighbourhood bend = new Neighbourhood(bends, z);
    Neighbourhood image = new Neighbourhood(smooth, z);
    Box bounds = image.here.bounds().grow(-2);
    StepSlice slice = steps == null ? null : steps.get(z);
    Region.Shape usable = images.get(z).usable(bounds);
    BitPlane voxels = new BitPlane(bounds);
    BitPlane strong = new BitPlane(bounds);
    forEachRow(
        bounds,
        y -> {
          for (int x = 0; x < bounds.width; x++) {
            if (bend.isNearestToZero(x, y) && usable.contains(x, y)) {
              float score = score(image, slice, x, y);
              // Where the strength has a trough, the second derivative changes sign the other way.
              if (score > 0 && image.slopesDot(bend, x, y, spacing) < 0) {
                voxels.set(x, y, true);
                strong.set(x, y, score >= 1);
              }
            }
          }
        });
    linker.add(voxels, strong);
  }

  /** Over the high threshold, or negative if it is under the low one. */
  private float score(Neighbourhood image, @Nullable StepSlice slice, int x, int y) {
    float strength = strength(image, slice, x, y);
    if (thresholds.areGiven()) {
      return thresholds.score(strength, 1);
    }
    double noisy = DEVIATIONS * noiseGain * Math.sqrt(noise.variance(unit * image.here.get(x, y)));
    double high = thresholds.factor * Math.max(SHARE_OF_TYPICAL * detector.typical, noisy);
    if (slice == null) {
      return strength > LOW * high && high > 0 ? (float) (strength / high) : -1;
    }
    // The parts within and between slices each have their own threshold.
    double within = slice.score(x, y);
    double between = high > 0 ? unit * gains[2] * image.slope(2, x, y) / high : 0;
    double score = Math.sqrt(within * within + between * between);
    // Round atoms place the surface, which means nothing where they see only noise.
    boolean placed = strength(image, null, x, y) > LOW * thresholds.factor * noisy;
    return score > LOW && placed ? (float) score : -1;
  }

  private void forEachRow(Box box, IntConsumer work) {
    job.forEach(box.height, i -> work.accept(box.y + i));
  }
}
