package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.estimation.CorrectedPlanes;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;

/** The entry point of removing stripes. */
public final class Destriping {
  private final Estimation estimation;
  private final PixelShape shape;
  private final CorrectedPlanes outputs;

  private Destriping(Estimation estimation, PixelShape shape, CorrectedPlanes outputs) {
    this.estimation = estimation;
    this.shape = shape;
    this.outputs = outputs;
  }

  /** Writes each plane without its stripes and, if it is wanted, what was removed. */
  public static void destripe(
      Series series,
      StripeSettings settings,
      Estimation estimation,
      PixelShape shape,
      CorrectedPlanes outputs,
      Job all) {
    Destriping work = new Destriping(estimation, shape, outputs);
    List<Stripes> fixed = new ArrayList<>();
    for (int channel = 0; settings.fixed && channel < series.channels; channel++) {
      int first = channel;
      fixed.add(
          StripeSearch.find(
              series.count / series.channels,
              i ->
                  Preparation.prepare(series, first + i * series.channels, estimation, all.part(0)),
              settings,
              shape,
              all.part(0)));
    }
    List<Boolean> striped =
        series.map(
            all,
            (job, plane) -> {
              PreparedImage prepared =
                  Preparation.prepare(series, plane, estimation, job.part(0.1));
              Stripes found =
                  settings.fixed
                      ? fixed.get(plane % series.channels)
                      : StripeSearch.find(1, only -> prepared, settings, shape, job.part(0));
              work.report(plane, prepared, found);
              work.remove(plane, prepared, found, job.part(0.9));
              return !found.patterns.isEmpty();
            });
    int clean = Collections.frequency(striped, false);
    if (clean > 0) {
      String finding =
          clean == series.count
              ? "No stripes were found, and the image is unchanged."
              : String.format(
                  "No stripes were found in %s of %s planes, which are unchanged.",
                  clean, series.count);
      estimation.listener.warn(
          finding + " If you see some, give their Angle (90 is vertical) or raise the Strength.");
    }
  }

  private void remove(int plane, PreparedImage prepared, Stripes found, Job job) {
    Correction output = outputs.of(plane, prepared, false);
    output.copyUnselected(job.part(0));
    if (found.patterns.isEmpty()) {
      output.copySelected(job);
      return;
    }
    Plane image = prepared.grey().crop(prepared.region().box()).rescaled(0, 1 / found.unit);
    Plane clean = Stripes.without(found.patterns, image);
    new Tiling(0, 4)
        .run(
            image.bounds(),
            job,
            (tile, box) -> {
              Patch stripes = tile.load(image, box);
              stripes.add(-1, tile.load(clean, box), box);
              output.write(tile, box, stripes, found.unit);
            });
  }

  /** The figures are those of the clearest direction. */
  private void report(int plane, PreparedImage prepared, Stripes found) {
    if (found.keptFibres) {
      estimation.listener.warn(
          "Long, parallel, bright lines were taken for fibres, and kept. If they are stripes, give their angle.");
    }
    StripePattern first = found.patterns.isEmpty() ? null : found.patterns.get(0);
    estimation.listener.note(
        "angle", plane, first == null ? Double.NaN : first.direction.angle(shape));
    estimation.listener.note("length", plane, first == null ? Double.NaN : first.length);
    estimation.listener.note("width", plane, first == null ? Double.NaN : first.width);
    estimation.listener.note(
        "multiply", plane, first == null ? Double.NaN : first.multiplies() ? 1 : 0);
    estimation.listener.note(
        "amplitude", plane, first == null ? 0 : first.size * (first.multiplies() ? 1 : found.unit));
    estimation.listener.note("set_aside", plane, (double) prepared.flawed());
  }
}
