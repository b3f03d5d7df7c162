package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Limits;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.morphology.Watershed;

/** The entry point of objects. */
public final class Segmentation {
  /** A float holds whole numbers up to this. */
  private static final int MOST_OBJECTS = 1 << 24;

  private final Series series;
  private final ObjectSettings settings;
  private final Estimation estimation;
  private final PixelShape shape;
  private final IntFunction<List<Plane>> measured;
  private final IntFunction<Sink> labels;

  private Segmentation(
      Series series,
      ObjectSettings settings,
      Estimation estimation,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels) {
    this.series = series;
    this.settings = settings;
    this.estimation = estimation;
    this.shape = shape;
    this.measured = measured;
    this.labels = labels;
  }

  /**
   * Writes the labels, and gives the objects of each of {@link Series#stacks} in their labels'
   * order.
   *
   * @param measured for each picture, the planes whose values are summed over its objects
   */
  public static List<List<Particle>> find(
      Series pictures,
      ObjectSettings settings,
      Estimation estimation,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels,
      Job all) {
    boolean stained = settings.kind == ObjectSettings.Kind.HAEMATOXYLIN;
    Series series = stained ? Haematoxylin.of(pictures, all) : pictures.grey();
    Segmentation work = new Segmentation(series, settings, estimation, shape, measured, labels);
    if (settings.across == Across.NONE) {
      return Preparation.map(
          series,
          estimation,
          work::estimate,
          (picture, prepared, segmenter, job) ->
              work.segment(new int[] {picture}, z -> prepared, segmenter, job),
          all);
    }
    checkFits(series.selection.box().area() * series.stacks(settings.across).get(0).length);
    return Preparation.mapStacks(
        series,
        settings.across,
        estimation,
        work::estimate,
        (stack, sample, segmenter, job) ->
            work.segment(
                stack,
                z -> {
                  PreparedImage prepared =
                      Preparation.prepare(series, stack[z], estimation, job.part(0));
                  sample.report(estimation, stack[z], prepared.flawed());
                  return prepared;
                },
                segmenter,
                job),
        all);
  }

  private Segmenter estimate(EstimationSample sample, Job job) {
    return settings.hasWalls()
        ? new WalledCells(sample, settings, job)
        : new SolidObjects(
            new ObjectReader(
                sample, settings, estimation.shared || settings.across != Across.NONE, job),
            settings);
  }

  private static void checkFits(long voxels) {
    long most =
        Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Watershed.BYTES_A_VOXEL);
    if (voxels > most) {
      throw new IllegalArgumentException(
          String.format(
              "Objects across Z holds a whole stack in memory, at %s bytes a voxel. This one has %s voxels, and the limit is now %s. Select a part or fewer slices, or give Java more memory.",
              Watershed.BYTES_A_VOXEL, voxels, most));
    }
  }

  private List<Particle> segment(
      int[] pictures, IntFunction<PreparedImage> images, Segmenter segmenter, Job job) {
    Slices slices = new Slices(series.selection.box(), pictures.length, images, shape);
    Partition partition = segmenter.partition(slices, job.part(0.85));
    List<Particle> found = particles(partition, slices, job.part(0.05));
    double median =
        Quantiles.median(Lists.doubles(found, each -> slices.diameter((double) each.pixels(), 0)));
    for (int z = 0; z < pictures.length; z++) {
      List<Plane> channels = measured.apply(pictures[z]);
      if (z == 0) {
        found.forEach(particle -> particle.expectChannels(channels.size()));
      }
      LabelRows rows = new LabelRows(series.bounds, found, z);
      rows.paint(labels.apply(pictures[z]), job.part(0.1 / pictures.length));
      rows.measure(channels, job.part(0));
      estimation.listener.note("objects", pictures[z], found.size());
      estimation.listener.note("size", pictures[z], Limits.orElse(settings.size, median));
      estimation.listener.note("smallest", pictures[z], partition.smallest);
    }
    return found;
  }

  /** The objects that count, in the order of their first pixels. */
  private List<Particle> particles(Partition partition, Slices slices, Job job) {
    Box area = series.selection.box();
    List<Particle> found = new ArrayList<>();
    for (int[] runs : partition.runs(slices, job)) {
      boolean cut = false;
      for (int i = 0; i < runs.length; i += 4) {
        cut =
            cut
                || (settings.dropsBorder
                    && slices.isOnTheBorder(runs[i], runs[i + 1], runs[i + 2], runs[i + 3]));
        runs[i + 1] += area.y;
        runs[i + 2] += area.x;
        runs[i + 3] += area.x;
      }
      Particle particle = new Particle(runs, shape);
      if (!cut && slices.diameter((double) particle.pixels(), 0) >= partition.smallest) {
        found.add(particle);
      }
    }
    if (found.size() > MOST_OBJECTS) {
      throw new IllegalArgumentException(
          "There are over "
              + MOST_OBJECTS
              + " objects, which labels cannot number. Select a part.");
    }
    found.sort(Particle::compare);
    return found;
  }
}
