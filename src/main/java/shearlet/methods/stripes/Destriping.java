package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.scene.Correction;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;
import shearlet.methods.scene.Scenes;

/** The entry point of removing stripes. */
public final class Destriping {
  private final Estimation how;
  private final PixelShape shape;
  private final IntFunction<Sink> results;
  private final @Nullable IntFunction<Sink> removed;

  private Destriping(
      Estimation how,
      PixelShape shape,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> removed) {
    this.how = how;
    this.shape = shape;
    this.results = results;
    this.removed = removed;
  }

  /** Writes each plane without its stripes and, if it is wanted, what was removed. */
  public static void destripe(
      Series series,
      StripeSettings settings,
      Estimation how,
      PixelShape shape,
      IntFunction<Sink> results,
      @Nullable IntFunction<Sink> removed,
      Job all) {
    Destriping work = new Destriping(how, shape, results, removed);
    List<Stripes> fixed = new ArrayList<>();
    for (int channel = 0; settings.fixed && channel < series.channels; channel++) {
      int first = channel;
      fixed.add(
          StripeSearch.find(
              series.count / series.channels,
              i -> Scenes.scene(series, first + i * series.channels, how, all.part(0)),
              settings,
              shape,
              all.part(0)));
    }
    List<Boolean> striped =
        series.map(
            all,
            (job, plane) -> {
              Scene scene = Scenes.scene(series, plane, how, job.part(0.1));
              Stripes found =
                  settings.fixed
                      ? fixed.get(plane % series.channels)
                      : StripeSearch.find(1, only -> scene, settings, shape, job.part(0));
              work.report(plane, scene, found);
              work.remove(plane, scene, found, job.part(0.9));
              return !found.patterns.isEmpty();
            });
    int clean = Collections.frequency(striped, false);
    if (clean > 0) {
      how.listener.warn(
          (clean == series.count
                  ? "No stripes were found, and the image is unchanged."
                  : "No stripes were found in "
                      + clean
                      + " of "
                      + series.count
                      + " planes, which are unchanged.")
              + " If you see some, give their Angle (90 is vertical) or raise the Strength.");
    }
  }

  private void remove(int plane, Scene scene, Stripes found, Job job) {
    Correction output =
        new Correction(
            scene, results.apply(plane), removed == null ? null : removed.apply(plane), false);
    output.copyUnselected(job.part(0));
    if (found.patterns.isEmpty()) {
      output.copySelected(job);
      return;
    }
    Plane image = scene.grey().crop(scene.region().box()).rescaled(0, 1 / found.unit);
    Plane clean = Stripes.without(found.patterns, image);
    new Tiling(0, 4)
        .run(
            image.bounds(),
            job,
            (tile, box) -> {
              Patch stripes = tile.load(image, box);
              Tile.mix(stripes, 1, stripes, -1, tile.load(clean, box), box);
              output.write(tile, box, stripes, found.unit);
            });
  }

  /** The figures are those of the clearest direction. */
  private void report(int plane, Scene scene, Stripes found) {
    if (found.keptFibres) {
      how.listener.warn(
          "Long, parallel, bright lines were taken for fibres, and kept. If they are stripes, give their angle.");
    }
    StripePattern first = found.patterns.isEmpty() ? null : found.patterns.get(0);
    how.listener.note("angle", plane, first == null ? Double.NaN : first.direction.angle(shape));
    how.listener.note("length", plane, first == null ? Double.NaN : first.length);
    how.listener.note("width", plane, first == null ? Double.NaN : first.width);
    how.listener.note("multiply", plane, first == null ? Double.NaN : first.multiplies() ? 1 : 0);
    how.listener.note(
        "amplitude", plane, first == null ? 0 : first.size * (first.multiplies() ? 1 : found.unit));
    how.listener.note("set_aside", plane, (double) scene.flawed());
  }
}
