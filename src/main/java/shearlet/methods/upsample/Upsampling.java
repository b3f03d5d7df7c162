package shearlet.methods.upsample;

import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.flaws.Unpadded;

/** The entry point of upsampling: intensities or labels, in the plane or across Z. */
public final class Upsampling {
  /** From here on, a float no longer holds every whole number. */
  private static final int LARGEST_LABEL = 1 << 24;

  private Upsampling() {}

  /** Enlarges a series to the settings' grid. The sinks are numbered as the result's pictures. */
  public static void upsample(
      Series series,
      UpsampleSettings settings,
      Enlargement grid,
      boolean keepsPadding,
      IntFunction<Sink> sinks,
      Job all) {
    if (!settings.acrossZ) {
      all.forEachPlane(
          series.count,
          grid.bounds().area(),
          (job, i) -> {
            if (settings.labels) {
              new LabelPlanes(grid).upsample(checked(series.plane(i)), sinks.apply(i), job);
            } else {
              Unpadded plane = new Unpadded(series.plane(i), keepsPadding, job.part(0.01));
              new PlaneUpsampler(grid)
                  .upsample(
                      plane.screened,
                      plane.restoring(sinks.apply(i), grid.x, grid.y),
                      job.part(0.99));
            }
          });
      return;
    }
    List<int[]> stacks = series.stacks(Across.Z);
    for (int[] planes : stacks) {
      int frame = planes[0] / series.channels / series.slices;
      int first = frame * grid.z.enlarged * series.channels + planes[0] % series.channels;
      IntFunction<Sink> slices = z -> sinks.apply(first + z * series.channels);
      Job job = all.part(1.0 / stacks.size());
      if (settings.labels) {
        new LabelSlices(grid.z)
            .upsample(series.bounds, z -> checked(series.plane(planes[z])), slices, job);
      } else {
        new SliceUpsampler(grid.z, keepsPadding).upsample(series, planes, slices, job);
      }
    }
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
}
