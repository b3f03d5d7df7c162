package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.Across;
import shearlet.kernel.Box;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Quantiles;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.methods.morphology.Watershed;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;
import shearlet.methods.scene.Survey;

/** The entry point of objects. */
public final class Segmentation {
  /** A float holds whole numbers up to this. */
  private static final int MOST_OBJECTS = 1 << 24;

  private final Series series;
  private final ObjectSettings settings;
  private final Estimation how;
  private final PixelShape shape;
  private final IntFunction<List<Plane>> measured;
  private final IntFunction<Sink> labels;

  private Segmentation(
      Series series,
      ObjectSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels) {
    this.series = series;
    this.settings = settings;
    this.how = how;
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
      Estimation how,
      PixelShape shape,
      IntFunction<List<Plane>> measured,
      IntFunction<Sink> labels,
      Job all) {
    boolean stained = settings.kind == ObjectSettings.Kind.HAEMATOXYLIN;
    Series series = stained ? Haematoxylin.of(pictures, all) : pictures.grey();
    Segmentation work = new Segmentation(series, settings, how, shape, measured, labels);
    if (settings.across == Across.NONE) {
      return Scenes.map(
          series,
          how,
          work::estimate,
          (picture, scene, segmenter, job) ->
              work.segment(new int[] {picture}, z -> scene, segmenter, job),
          all);
    }
    checkFits(series.selection.box().area() * series.stacks(settings.across).get(0).length);
    return Scenes.mapStacks(
        series,
        settings.across,
        how,
        work::estimate,
        (stack, survey, segmenter, job) ->
            work.segment(
                stack,
                z -> {
                  Scene scene = Scenes.scene(series, stack[z], how, job.part(0));
                  survey.report(how, stack[z], scene.flawed());
                  return scene;
                },
                segmenter,
                job),
        all);
  }

  private Segmenter estimate(Survey survey, Job job) {
    return settings.hasWalls()
        ? new WalledCells(survey, settings, job)
        : new SolidObjects(
            new ObjectReader(survey, settings, how.shared || settings.across != Across.NONE, job),
            settings);
  }

  private static void checkFits(long voxels) {
    long most =
        Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Watershed.BYTES_A_VOXEL);
    if (voxels > most) {
      throw new IllegalArgumentException(
          "Objects across Z holds a whole stack in memory, at "
              + Watershed.BYTES_A_VOXEL
              + " bytes a voxel. This one has "
              + voxels
              + " voxels, and the limit is now "
              + most
              + ". Select a part or fewer slices, or give Java more memory.");
    }
  }

  private List<Particle> segment(
      int[] pictures, IntFunction<Scene> scenes, Segmenter segmenter, Job job) {
    Slices slices = new Slices(series.selection.box(), pictures.length, scenes, shape);
    Partition partition = segmenter.partition(slices, job.part(0.85));
    List<Particle> found = particles(partition, slices, job.part(0.05));
    double median =
        Quantiles.median(
            found.stream()
                .mapToDouble(each -> slices.diameter((double) each.pixels(), 0))
                .toArray());
    for (int z = 0; z < pictures.length; z++) {
      List<Plane> channels = measured.apply(pictures[z]);
      if (z == 0) {
        found.forEach(particle -> particle.expectChannels(channels.size()));
      }
      LabelRows rows = new LabelRows(series.bounds, found, z);
      rows.paint(labels.apply(pictures[z]), job.part(0.1 / pictures.length));
      rows.measure(channels, job.part(0));
      how.listener.note("objects", pictures[z], found.size());
      how.listener.note("size", pictures[z], Double.isNaN(settings.size) ? median : settings.size);
      how.listener.note("smallest", pictures[z], partition.smallest);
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
