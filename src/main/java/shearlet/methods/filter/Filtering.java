package shearlet.methods.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.flaws.Unpadded;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.bank.Weighting;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.Tree;

/**
 * The entry point of filtering by band. An image and its stored coefficients give the same result.
 * In a series of coefficients, each picture is the list of one plane's bands.
 */
public final class Filtering {
  /** The bits of a reconstruction's largest value that its rounding errors leave alone. */
  private static final int SOUND_BITS = 18;

  private final FilterSettings settings;
  private final Estimation estimation;
  private final IntFunction<Sink> results;

  private interface Step {
    void run(int plane, Optional<Threshold> threshold, Job job);
  }

  public Filtering(FilterSettings settings, Estimation estimation, IntFunction<Sink> results) {
    this.settings = settings;
    this.estimation = estimation;
    this.results = results;
  }

  /** Filters the selection in each plane, and copies the rest. */
  public void filter(Series images, Wedges wedges, PixelShape shape, Job all) {
    float[] gains = settings.gains(wedges, shape);
    Region selection = images.selection;
    forEachPlane(
        images,
        1,
        (i, threshold, job) -> {
          Plane plane = images.plane(i);
          Sink result = results.apply(i);
          for (Box outside : images.bounds.without(selection.box())) {
            Tiling.copy(plane, outside, result, job.part(0));
          }
          Unpadded unpadded = new Unpadded(plane, estimation.keepsFlaws, job.part(0.01));
          new Bank(wedges)
              .filter(
                  unpadded.screened,
                  selection.box(),
                  weighting(gains, wedges, threshold),
                  unpadded.restoring(selection.clip(result, plane::read)),
                  job.part(0.99));
        },
        all);
  }

  /** Reconstructs from the bands of the bank. */
  public void reconstruct(Series coefficients, Wedges wedges, PixelShape shape, Job all) {
    reconstruct(coefficients, wedges, settings.gains(wedges, shape), shape, all);
  }

  /** The same with a gain for each band. */
  public void reconstruct(
      Series coefficients, Wedges wedges, float[] gains, PixelShape shape, Job all) {
    Job quiet = all.part(0);
    Series images =
        coefficients.merged(
            bands ->
                restored(
                    sink -> Tiling.copy(Plane.sum(bands), coefficients.bounds, sink, quiet),
                    coefficients.bounds,
                    quiet));
    boolean weighted = IntStream.range(0, gains.length).anyMatch(band -> gains[band] != 1);
    forEachPlane(
        images,
        wedges.count(),
        (i, threshold, job) -> {
          List<FilledPlane> bands = FilledPlane.of(coefficients.picture(i), job.part(0));
          PaintedBands.report(bands, wedges, shape, estimation.listener, job.part(0));
          Bank bank = new Bank(wedges);
          Weighting weighting = weighting(gains, wedges, threshold);
          Sink result = results.apply(i);
          Unpadded padded = weighted || threshold.isPresent() ? padded(images, i, job) : null;
          if (padded == null) {
            bank.reconstruct(bands, weighting, result, job);
          } else {
            bank.filter(padded.screened, images.bounds, weighting, padded.restoring(result), job);
          }
        },
        all);
  }

  /** Inverts a tree along every path that starts so, in the given cones. */
  public void reconstruct(
      Series coefficients, Tree tree, List<Cone> cones, ShearPath start, Job all) {
    settings.requireTree(tree.plan().depth());
    Job quiet = all.part(0);
    Series images =
        coefficients.merged(
            slices ->
                restored(
                    sink ->
                        tree.reconstruct(slices, cones, start, (node, plane) -> plane, sink, quiet),
                    coefficients.bounds,
                    quiet));
    forEachPlane(
        images,
        tree.plan().slices(),
        (i, threshold, job) -> {
          List<Plane> slices = coefficients.picture(i);
          PaintedBands.report(slices, tree.plan(), estimation.listener, job.part(0));
          Sink result = results.apply(i);
          Unpadded padded =
              settings.hasGains() || threshold.isPresent() ? padded(images, i, job) : null;
          if (padded != null) {
            List<Patch> again = Lists.map(slices, slice -> new Patch(images.bounds));
            tree.decompose(padded.screened.raw(), again, quiet);
            slices = new ArrayList<>(again);
            result = padded.restoring(result);
          }
          float floor = threshold.map(given -> given.floor(tree)).orElse(0f);
          tree.reconstruct(
              slices,
              cones,
              start,
              (node, plane) ->
                  node.coarse
                      ? plane
                      : thresholded(plane, floor)
                          .rescaled(0, settings.gain(node.path.length() - 1)),
              result,
              job);
        },
        all);
  }

  /**
   * The image that some coefficients stand for, if it has padding. They hold the padding's edge,
   * which would ring once they are weighted, so the image is then decomposed again without it.
   */
  private @Nullable Unpadded padded(Series images, int plane, Job job) {
    if (estimation.keepsFlaws) {
      return null;
    }
    Unpadded image = new Unpadded(images.plane(plane), false, job.part(0));
    return image.padding > 0 ? image : null;
  }

  /** The images are read only if a threshold needs their noise. */
  private void forEachPlane(Series images, int planesEach, Step step, Job all) {
    long pixelsEach = images.bounds.area() * planesEach;
    if (settings.threshold == 0) {
      all.forEachPlane(images.count, pixelsEach, (job, i) -> step.run(i, Optional.empty(), job));
      return;
    }
    Preparation.map(
        images,
        estimation,
        (sample, job) -> sample.noisiestOrWarn(estimation),
        (i, prepared, noise, job) -> {
          step.run(i, Optional.of(new Threshold(prepared, noise, settings.threshold)), job);
          return i;
        },
        // Planes are worked on side by side, and a virtual stack loads all bands of each.
        images.count > 1 && planesEach > 1 ? all.withRoomFor(Float.BYTES * pixelsEach) : all);
  }

  private static Weighting weighting(float[] gains, Wedges wedges, Optional<Threshold> threshold) {
    return threshold.map(given -> given.before(gains, wedges)).orElse(new Weighting(gains));
  }

  private static Plane thresholded(Plane plane, float floor) {
    if (floor == 0) {
      return plane;
    }
    return plane.edited(
        (box, into) ->
            box.forEach(
                (x, y) -> into.set(x, y, Math.abs(into.get(x, y)) < floor ? 0 : into.get(x, y))));
  }

  /**
   * A reconstruction in memory, with its rounding errors taken off. Whole numbers and flat areas
   * then come back exactly, so that the noise is estimated as it is in the source.
   */
  private static Plane restored(Consumer<Sink> reconstruction, Box bounds, Job job) {
    Patch image = new Patch(bounds);
    reconstruction.accept(image);
    FilledPlane range = FilledPlane.of(image, job);
    double step =
        Math.scalb(1.0, Math.getExponent(Math.max(-range.min(), range.max())) - SOUND_BITS);
    bounds.forEach((x, y) -> image.set(x, y, (float) (step * Math.rint(image.get(x, y) / step))));
    return image;
  }
}
