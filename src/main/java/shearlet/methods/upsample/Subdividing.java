package shearlet.methods.upsample;

import java.util.function.IntFunction;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.flaws.Unpadded;
import shearlet.transforms.subdivision.Subdivision;

/** The entry point of the paper's subdivision. */
public final class Subdividing {
  private Subdividing() {}

  public static void subdivide(
      Series series,
      Subdivision subdivision,
      boolean keepsPadding,
      IntFunction<Sink> results,
      Job all) {
    all.forEachPlane(
        series.count,
        subdivision.bounds().area(),
        (job, i) -> {
          Plane plane = series.plane(i);
          Unpadded unpadded = new Unpadded(plane, keepsPadding, job.part(0));
          subdivision.apply(unpadded.screened.raw(), plane, results.apply(i), job);
        });
  }
}
