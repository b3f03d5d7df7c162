package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.LabelCheck;
import shearlet.image.Layout;
import shearlet.image.Work;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.flaws.Unpadded;
import shearlet.settings.CommonSettings;
import shearlet.settings.UpsampleSettings;

/** The entry point of upsampling: intensities or labels, in the plane or across Z. */
public final class Upsampling {
  /** From here on, a float no longer holds every whole number. */
  private static final int LARGEST_LABEL = 1 << 24;

  private Upsampling() {}

  /** Enlarges the selection's bounding box. */
  public static Hyperstack upsample(Hyperstack image, Work work) {
    UpsampleSettings settings = new UpsampleSettings(work.values);
    Hyperstack input = image.cropped();
    // As labels, red, green and blue by themselves would give new colours.
    Hyperstack planes =
        settings.labels && input.layout.isPacked()
            ? input.merged(Upsampling::packed)
            : input.coloursApart();
    List<int[]> stacks = planes.stacks(work.values.get(UpsampleSettings.ACROSS));
    Axes axes = planes.axes();
    Enlargement grid =
        settings.grid(axes.bounds(), axes.slices, input.shape(), work.listener::warn);
    Layout finer = input.layout.enlarged(grid);
    Hyperstack result =
        work.newImage(settings.labels ? finer.stored() : finer.withEncoding(Encoding.FLOAT));
    Hyperstack checked =
        Hyperstack.reading(
            planes.layout,
            i -> settings.labels ? checked(planes.plane(i)) : watched(planes, i, work.listener));
    boolean keepsPadding = CommonSettings.keepsPadding(work.values);
    if (!settings.acrossZ) {
      work.job.forEachPlane(
          axes.planes(),
          grid.bounds().area(),
          (job, i) -> {
            if (settings.labels) {
              new LabelPlanes(grid).upsample(checked.plane(i), result.sink(i), job);
            } else {
              Unpadded plane = new Unpadded(checked.plane(i), keepsPadding, job.part(0.01));
              new PlaneUpsampler(grid)
                  .upsample(
                      plane.screened,
                      plane.restoring(result.sink(i), grid.x, grid.y),
                      job.part(0.99));
            }
          });
      return result;
    }
    work.listener.note("factor", 0, grid.z.factor);
    for (int[] stack : stacks) {
      IntFunction<Sink> slices =
          z -> result.sink(result.axes().plane(axes.channel(stack[0]), z, axes.frame(stack[0])));
      Job job = work.job.part(1.0 / stacks.size());
      if (settings.labels) {
        new LabelSlices(grid.z).upsample(axes.bounds(), z -> checked.plane(stack[z]), slices, job);
      } else {
        new SliceUpsampler(grid.z, keepsPadding).upsample(checked, stack, slices, job);
      }
    }
    return result;
  }

  /** After two doublings an image is so smooth that a third is no better than a polynomial. */
  static int doublings(double factor) {
    return factor <= 2 ? 1 : 2;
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

  private static Plane watched(Hyperstack image, int index, Estimation.Listener listener) {
    Plane plane = image.plane(index);
    if (LabelCheck.isSampled(index, image.axes()) && LabelCheck.looksLikeLabels(plane)) {
      listener.warn(
          "This looks like labels or a mask, and the result has new values along the outlines. To keep the values, use content=labels.");
    }
    return plane;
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
