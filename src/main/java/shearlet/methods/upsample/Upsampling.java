package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.LabelCheck;
import shearlet.image.Layout;
import shearlet.image.Work;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.methods.upsample.labels.LabelPlanes;
import shearlet.methods.upsample.labels.LabelSlices;
import shearlet.parts.flaws.Unpadded;
import shearlet.settings.CommonSettings;
import shearlet.settings.UpsampleSettings;

/** The entry point of upsampling: intensities or labels, in the plane or across Z. */
public final class Upsampling {
  /** From here on, a float no longer holds every whole number. */
  private static final int LARGEST_LABEL = 1 << 24;

  private static final String MAP = "map";

  private final Hyperstack planes;
  private final Work work;
  private final UpsampleSettings settings;
  private final List<int[]> stacks;

  private Upsampling(Hyperstack input, Work work) {
    this.work = work;
    settings = new UpsampleSettings(work.values);
    // As labels, red, green and blue by themselves would give new colours.
    planes =
        settings.labels && input.layout.isPacked()
            ? input.merged(Upsampling::packed)
            : input.coloursApart();
    stacks = planes.stacks(work.values.get(UpsampleSettings.ACROSS));
  }

  /** Enlarges the selection's bounding box, and writes the {@link #map} if that is asked for. */
  public static Hyperstack upsample(Hyperstack image, Work all) {
    boolean withMap = all.values.get(UpsampleSettings.MAP);
    Work work = all.part(withMap ? 0.5 : 1);
    Hyperstack input = image.cropped();
    Upsampling upsampling = new Upsampling(input, work);
    UpsampleSettings settings = upsampling.settings;
    Enlargement grid =
        settings.grid(input.bounds(), input.axes().slices, input.shape(), work.listener::warn);
    // It comes first, so that a host shows the result in front.
    Hyperstack map = withMap ? upsampling.newMap() : null;
    Layout finer = input.layout.enlarged(grid);
    Hyperstack result =
        work.newImage(settings.labels ? finer.stored() : finer.withEncoding(Encoding.FLOAT));
    if (settings.acrossZ) {
      work.listener.note("factor", 0, grid.z.factor);
      upsampling.acrossZ(grid.z, result);
    } else {
      upsampling.inPlanes(grid, result);
    }
    if (map != null) {
      upsampling.fill(map);
    }
    return result;
  }

  /** The shears that it chooses, on the grid of the selection's bounding box. */
  public static void map(Hyperstack image, Work work) {
    Upsampling upsampling = new Upsampling(image.cropped(), work);
    upsampling.fill(upsampling.newMap());
  }

  private void fill(Hyperstack map) {
    int count = ShearMap.names(settings.acrossZ).size();
    IntFunction<List<Sink>> sinks =
        plane -> Lists.generate(count, i -> map.sink(plane * count + i));
    if (settings.acrossZ) {
      forEachStack((job, stack) -> slices(stack, job).map(z -> sinks.apply(stack[z]), job));
      return;
    }
    work.job.forEachPlane(
        planes.axes().planes(),
        planes.bounds().area(),
        (job, i) ->
            plane(unpadded(i, job.part(0.01)), i, job)
                .map(planes.shape(), sinks.apply(i), job.part(0.99)));
  }

  private Hyperstack newMap() {
    return work.storage.allocate(MAP, ShearMap.layout(planes.layout, settings.acrossZ));
  }

  private void inPlanes(Enlargement grid, Hyperstack result) {
    work.job.forEachPlane(
        planes.axes().planes(),
        grid.bounds().area(),
        (job, i) -> {
          if (settings.labels) {
            new LabelPlanes(grid).upsample(checked(planes.plane(i)), result.sink(i), job);
          } else {
            Unpadded unpadded = unpadded(i, job.part(0.01));
            plane(unpadded, i, job)
                .upsample(grid, unpadded.restoring(result.sink(i), grid.x, grid.y), job.part(0.99));
          }
        });
  }

  private void acrossZ(AxisMap slices, Hyperstack result) {
    Axes axes = planes.axes();
    forEachStack(
        (job, stack) -> {
          IntFunction<Sink> sinks =
              z ->
                  result.sink(result.axes().plane(axes.channel(stack[0]), z, axes.frame(stack[0])));
          if (settings.labels) {
            new LabelSlices(slices).upsample(z -> checked(planes.plane(stack[z])), sinks, job);
          } else {
            slices(stack, job).upsample(slices, sinks, job);
          }
        });
  }

  private void forEachStack(BiConsumer<Job, int[]> step) {
    stacks.forEach(stack -> step.accept(work.job.part(1.0 / stacks.size()), stack));
  }

  /** Across Z, only a sample of the slices comes here. */
  private Unpadded unpadded(int index, Job job) {
    Plane plane = planes.plane(index);
    if ((settings.acrossZ || LabelCheck.isSampled(index, planes.axes()))
        && LabelCheck.looksLikeLabels(plane)) {
      work.listener.warn(
          "This looks like labels or a mask, and the result has new values along the outlines. To keep the values, use content=labels.");
    }
    return new Unpadded(plane, CommonSettings.keepsPadding(work.values), job);
  }

  private PlaneUpsampler plane(Unpadded unpadded, int index, Job job) {
    return new PlaneUpsampler(
        unpadded.screened, floor(Collections.singletonList(unpadded.screened), job, index));
  }

  private SliceUpsampler slices(int[] stack, Job job) {
    List<FilledPlane> sample =
        Lists.map(Sampling.spread(stack.length), z -> unpadded(stack[z], job.part(0)).screened);
    return new SliceUpsampler(
        planes, stack, CommonSettings.keepsPadding(work.values), floor(sample, job, stack));
  }

  private NoiseFloor floor(List<FilledPlane> sample, Job job, int... served) {
    NoiseFloor floor = new NoiseFloor(sample, work.values.get(CommonSettings.NOISE), job.part(0));
    Arrays.stream(served).forEach(i -> work.listener.note("noise", i, floor.noise.deviation()));
    return floor;
  }

  /** With NaN for all that is missing. */
  private static Plane checked(Plane labels) {
    return labels.edited(
        (box, into) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            float[] row = into.row(y);
            for (int i = into.column(box.x); i < into.column(box.right()); i++) {
              if (Float.isInfinite(row[i])) {
                row[i] = Float.NaN;
              } else if (Math.abs(row[i]) >= LARGEST_LABEL) {
                throw new IllegalArgumentException(
                    "The image holds labels of 2^24 or more, which could merge. Number them from 1.");
              }
            }
          }
        });
  }

  /** As 0xRRGGBB, which a float holds exactly. */
  private static Plane packed(List<Plane> colours) {
    return Plane.sum(
        Arrays.asList(
            colours.get(0).rescaled(0, 1 << 16),
            colours.get(1).rescaled(0, 1 << 8),
            colours.get(2)));
  }
}
