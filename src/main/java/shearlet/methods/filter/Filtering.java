package shearlet.methods.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StoredBand;
import shearlet.image.Work;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.flaws.Unpadded;
import shearlet.settings.FilterSettings;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.bank.Weighting;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.Tree;

/**
 * The entry point of filtering by band. An image and its stored coefficients give the same result.
 */
public final class Filtering {
  /** The bits of a reconstruction's largest value that its rounding errors leave alone. */
  private static final int SOUND_BITS = 18;

  private final FilterSettings settings;
  private final Estimation estimation;
  private final Hyperstack results;
  private final Job all;
  private final Job quiet;

  private interface Step {
    void run(int plane, Optional<Threshold> threshold, Job job);
  }

  private Filtering(Layout result, Work work) {
    settings = new FilterSettings(work.values);
    estimation = work.estimation();
    all = work.job;
    quiet = all.part(0);
    results = work.newImage(result.withEncoding(Encoding.FLOAT));
  }

  /** Filters the selection in each plane, and copies the rest. */
  public static Hyperstack filter(Hyperstack image, Work work) {
    Wedges wedges = new FilterSettings(work.values).wedges();
    Filtering filtering = new Filtering(image.layout, work);
    filtering.filter(image.coloursApart(), wedges);
    return filtering.results;
  }

  /** Puts an image together again. Gains for each band of a bank replace those of the options. */
  public static Hyperstack reconstruct(
      Hyperstack coefficients, CoefficientFormat format, float @Nullable [] gains, Work work) {
    Filtering filtering = new Filtering(coefficients.layout.withAxes(format.source), work);
    IntFunction<List<Plane>> bands = plane -> Lists.map(format.planes(plane), coefficients::plane);
    List<StoredBand> stored = format.stored(coefficients.shape());
    if (format.isTree()) {
      filtering.invert(bands, stored, format.tree());
    } else {
      filtering.join(bands, stored, format.wedges(), gains);
    }
    return filtering.results;
  }

  private void filter(Hyperstack images, Wedges wedges) {
    float[] gains = settings.gains(wedges, images.shape());
    Region selection = images.selection();
    forEachPlane(
        images,
        1,
        (i, threshold, job) -> {
          Plane plane = images.plane(i);
          Sink result = results.sink(i);
          Tiling.copyAround(plane, selection.box, result, job.part(0));
          Unpadded unpadded = new Unpadded(plane, estimation.keepsFlaws, job.part(0.01));
          new Bank(wedges)
              .filter(
                  unpadded.screened,
                  selection.box,
                  weighting(gains, wedges, threshold),
                  unpadded.restoring(selection.clip(result, plane::read)),
                  job.part(0.99));
        });
  }

  private void join(
      IntFunction<List<Plane>> coefficients,
      List<StoredBand> stored,
      Wedges wedges,
      float @Nullable [] own) {
    float[] gains = own != null ? own : settings.gains(wedges, results.shape());
    Box bounds = results.bounds();
    Hyperstack images =
        restored((i, sink) -> Tiling.copy(Plane.sum(coefficients.apply(i)), bounds, sink, quiet));
    boolean weighted = IntStream.range(0, gains.length).anyMatch(band -> gains[band] != 1);
    forEachPlane(
        images,
        wedges.count(),
        (i, threshold, job) -> {
          List<Plane> slices = coefficients.apply(i);
          List<FilledPlane> bands = FilledPlane.of(slices, job.part(0));
          FilledPlane lowPass = bands.get(wedges.lowPass());
          PaintedBands.report(slices, stored, lowPass, estimation.listener, job.part(0));
          Bank bank = new Bank(wedges);
          Weighting weighting = weighting(gains, wedges, threshold);
          Sink result = results.sink(i);
          Unpadded padded = weighted || threshold.isPresent() ? padded(images, i, job) : null;
          if (padded == null) {
            bank.reconstruct(bands, weighting, result, job);
          } else {
            bank.filter(padded.screened, images.bounds(), weighting, padded.restoring(result), job);
          }
        });
  }

  /** Inverts a tree along the chosen paths, in the chosen cones. */
  private void invert(IntFunction<List<Plane>> coefficients, List<StoredBand> stored, Tree tree) {
    settings.requireTree(tree.plan.depth);
    List<Cone> cones = settings.cones(tree.plan);
    ShearPath start = settings.path;
    Hyperstack images =
        restored(
            (i, sink) ->
                tree.reconstruct(
                    coefficients.apply(i), cones, start, (node, plane) -> plane, sink, quiet));
    forEachPlane(
        images,
        tree.plan.slices(),
        (i, threshold, job) -> {
          List<Plane> slices = coefficients.apply(i);
          StoredBand last = stored.get(stored.size() - 1);
          FilledPlane coarse = FilledPlane.of(slices.get(last.slice).crop(last.box), job.part(0));
          PaintedBands.report(slices, stored, coarse, estimation.listener, job.part(0));
          Sink result = results.sink(i);
          Unpadded padded =
              settings.hasGains() || threshold.isPresent() ? padded(images, i, job) : null;
          if (padded != null) {
            List<Patch> again = Lists.map(slices, slice -> new Patch(images.bounds()));
            tree.decompose(padded.screened.raw, again, quiet);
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
        });
  }

  /**
   * The image that some coefficients stand for, if it has padding. They hold the padding's edge,
   * which would ring once they are weighted, so the image is then decomposed again without it.
   */
  private @Nullable Unpadded padded(Hyperstack images, int plane, Job job) {
    if (estimation.keepsFlaws) {
      return null;
    }
    Unpadded image = new Unpadded(images.plane(plane), false, job.part(0));
    return image.padding > 0 ? image : null;
  }

  /** The images are read only if a threshold needs their noise. */
  private void forEachPlane(Hyperstack images, int planesEach, Step step) {
    int count = images.axes().planes();
    long pixelsEach = images.bounds().area() * planesEach;
    if (settings.threshold == 0) {
      all.forEachPlane(count, pixelsEach, (job, i) -> step.run(i, Optional.empty(), job));
      return;
    }
    // Planes are worked on side by side, and a virtual stack loads all bands of each.
    Job fitting = count > 1 && planesEach > 1 ? all.withRoomFor(Float.BYTES * pixelsEach) : all;
    new Preparation(images, estimation, fitting)
        .map(
            (sample, job) -> sample.noisiestOrWarn(),
            (i, prepared, noise, job) -> {
              step.run(i, Optional.of(new Threshold(prepared, noise, settings.threshold)), job);
              return i;
            });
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
   * The plain reconstruction, a plane at a time, with its rounding errors taken off. Whole numbers
   * and flat areas then come back exactly, so that the noise is estimated as it is in the source.
   */
  private Hyperstack restored(BiConsumer<Integer, Sink> reconstruction) {
    return Hyperstack.reading(
        results.layout.coloursApart(),
        plane -> {
          Box bounds = results.bounds();
          Patch image = new Patch(bounds);
          reconstruction.accept(plane, image);
          FilledPlane range = FilledPlane.of(image, quiet);
          double step =
              Math.scalb(1.0, Math.getExponent(Math.max(-range.min, range.max)) - SOUND_BITS);
          bounds.forEach(
              (x, y) -> image.set(x, y, (float) (step * Math.rint(image.get(x, y) / step))));
          return image;
        });
  }
}
