package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Work;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.morphology.Watershed;
import shearlet.parts.readout.Contrast;
import shearlet.settings.CommonSettings;
import shearlet.settings.ObjectSettings;

/** The entry point of objects. */
public final class Segmentation {
  /** A float holds whole numbers up to this. */
  private static final int MOST_OBJECTS = 1 << 24;

  /** The answers take 4; tiles, the coarse levels and the objects take the rest. */
  private static final int BYTES_A_PIXEL = 7;

  public final Hyperstack labels;

  /** The pictures that were segmented together, and their objects in the order of their labels. */
  public final List<int[]> stacks;

  public final List<List<Particle>> objects;
  private final Hyperstack input;
  private final ObjectSettings settings;
  private final Estimation estimation;

  private final List<Hyperstack> measured;

  /**
   * Finds the objects, and sums over them every channel of images with the same slices and frames.
   */
  public Segmentation(Hyperstack image, List<Hyperstack> measured, Work work) {
    this.measured = measured;
    settings = new ObjectSettings(work.values);
    estimation = work.estimation();

    stacks = image.stacks(settings.across);
    input =
        settings.kind == ObjectSettings.Kind.HAEMATOXYLIN
            ? Haematoxylin.of(image, work.job)
            : image.grey();
    Display colours = Display.ofLabels(input.axes().channels, 1);
    labels = work.newImage(input.layout.withEncoding(Encoding.FLOAT).withDisplay(colours));
    objects = find(new Preparation(input, estimation, work.job));
  }

  private List<List<Particle>> find(Preparation source) {
    if (settings.across == Across.NONE) {
      return source.map(
          this::estimate,
          (picture, prepared, segmenter, job) ->
              segment(new int[] {picture}, z -> prepared, fitting(segmenter), job));
    }
    checkFits(
        input.selection().box.area() * stacks.get(0).length,
        Watershed.BYTES_A_VOXEL,
        "Objects across Z holds a whole stack in memory, at %s bytes a voxel. This one has %s voxels, and the limit is now %s. Select a part or fewer slices, or give Java more memory.");
    return source.mapStacks(
        settings.across,
        this::estimate,
        (stack, sample, segmenter, job) -> {
          IntFunction<PreparedImage> slices =
              z -> {
                PreparedImage prepared = source.prepare(stack[z], job.part(0));
                sample.report(stack[z], prepared.flawed);
                return prepared;
              };
          return segment(stack, slices, segmenter, job);
        });
  }

  private Segmenter estimate(EstimationSample sample, Job job) {
    if (settings.hasWalls()) {
      return new WalledCells(sample, settings, job);
    }
    Contrast contrast = ObjectReader.contrast(sample, settings, job);
    ObjectSize size =
        Double.isNaN(settings.size)
            ? SizeCheck.run(
                sample,
                contrast,
                settings,
                ObjectSize.measure(sample, contrast, settings, job),
                job)
            : ObjectSize.given(settings.size / 2);
    return new SolidObjects(ObjectReader.of(contrast, settings, size), settings);
  }

  /** What a plane needs is known once the objects' size is, which is estimated from crops. */
  private Segmenter fitting(Segmenter segmenter) {
    checkFits(
        Dyadic.half(input.selection().box, segmenter.level()).area(),
        BYTES_A_PIXEL,
        "Objects holds a plane in memory, at %s bytes a pixel of the grid that their size calls for. That grid has %s pixels here, and the limit is now %s. Select a part, or give Java more memory.");
    return segmenter;
  }

  private static void checkFits(long count, int bytesEach, String message) {
    long most = Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / bytesEach);
    if (count > most) {
      throw new IllegalArgumentException(String.format(message, bytesEach, count, most));
    }
  }

  private List<Particle> segment(
      int[] pictures, IntFunction<PreparedImage> images, Segmenter segmenter, Job job) {
    Slices slices =
        new Slices(
            input.selection().box,
            pictures.length,
            z -> Slices.inView(images.apply(z), settings, estimation),
            input.shape());
    Partition partition = segmenter.partition(slices, job.part(0.85));
    List<Particle> found = particles(partition, slices, job.part(0.05));
    double median =
        Quantiles.median(Lists.doubles(found, each -> slices.diameter((double) each.pixels, 0)));
    for (int z = 0; z < pictures.length; z++) {
      List<Plane> channels = new ArrayList<>();
      for (Hyperstack image : measured) {
        int first = pictures[z] / input.axes().channels * image.axes().channels;
        channels.addAll(Lists.generate(image.axes().channels, i -> image.plane(first + i)));
      }
      if (z == 0) {
        found.forEach(particle -> particle.expectChannels(channels.size()));
      }
      LabelRows rows = new LabelRows(input.bounds(), found, z);
      rows.paint(labels.sink(pictures[z]), job.part(0.1 / pictures.length));
      rows.measure(channels, job.part(0));
      estimation.listener.note("objects", pictures[z], found.size());
      estimation.listener.note("size", pictures[z], CommonSettings.orElse(settings.size, median));
      estimation.listener.note("smallest", pictures[z], partition.smallest);
    }
    return found;
  }

  /** The objects that count, in the order of their first pixels. */
  private List<Particle> particles(Partition partition, Slices slices, Job job) {
    Box area = input.selection().box;
    PixelShape shape = input.shape();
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
      if (!cut && partition.isLargeEnough(particle, slices)) {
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
