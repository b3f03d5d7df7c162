package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.image.Hyperstack;
import shearlet.image.Work;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.estimation.Corrected;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.estimation.Correction;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.settings.StripeSettings;

/** The entry point of removing stripes. */
public final class Destriping {
  private Destriping() {}

  /** Removes the stripes of each plane, also of each colour of RGB. */
  public static Corrected destripe(Hyperstack image, Work work) {
    StripeSettings settings = new StripeSettings(work.values);
    Preparation input = new Preparation(image.coloursApart(), work.estimation(), work.job);
    Corrected outputs = new Corrected(image.layout, work.values.get(StripeSettings.RESIDUAL), work);
    PixelShape shape = image.shape();
    Job all = work.job;
    int channels = input.image.axes().channels;
    Job quiet = all.part(0);
    List<StripeSearch> fixed = new ArrayList<>();
    for (int channel = 0; settings.fixed && channel < channels; channel++) {
      int[] own = input.picturesOf(channel);
      fixed.add(
          new StripeSearch(own.length, i -> input.prepare(own[i], quiet), settings, shape, quiet));
    }
    List<Boolean> striped =
        input.image.map(
            all,
            (job, plane) -> {
              PreparedImage prepared = input.prepare(plane, job.part(0.1));
              StripeSearch found =
                  settings.fixed
                      ? fixed.get(plane % channels)
                      : new StripeSearch(1, only -> prepared, settings, shape, job.part(0));
              report(plane, found, shape, work.listener);
              work.listener.note("set_aside", plane, (double) prepared.flawed);
              remove(prepared, found, outputs.of(plane, prepared, false), job.part(0.9));
              return !found.patterns.isEmpty();
            });
    int planes = striped.size();
    int clean = Collections.frequency(striped, false);
    if (clean > 0) {
      String finding =
          clean == planes
              ? "No stripes were found, and the image is unchanged."
              : String.format(
                  "No stripes were found in %s of %s planes, which are unchanged.", clean, planes);
      work.listener.warn(
          finding + " If you see some, give their Angle (90 is vertical) or raise the Strength.");
    }
    return outputs;
  }

  private static void remove(
      PreparedImage prepared, StripeSearch found, Correction output, Job job) {
    output.copyUnselected(job.part(0));
    if (found.patterns.isEmpty()) {
      output.copySelected(job);
      return;
    }
    Plane image = prepared.grey().crop(prepared.region.box).rescaled(0, 1 / found.unit);
    Plane clean = found.removedFrom(image);
    new Tiling(image.bounds(), 0, 4, job)
        .run(
            (tile, box) -> {
              Patch stripes = tile.load(image, box);
              stripes.add(-1, tile.load(clean, box), box);
              output.write(tile, box, stripes, found.unit);
            });
  }

  /** The figures are those of the clearest direction. */
  private static void report(
      int plane, StripeSearch found, PixelShape shape, Estimation.Listener listener) {
    if (found.keptFibres) {
      listener.warn(
          "Long, parallel, bright lines were taken for fibres, and kept. If they are stripes, give their angle.");
    }
    StripePattern first = found.patterns.isEmpty() ? null : found.patterns.get(0);
    listener.note("angle", plane, first == null ? Double.NaN : first.direction.angle(shape));
    listener.note("length", plane, first == null ? Double.NaN : first.length);
    listener.note("width", plane, first == null ? Double.NaN : first.width);
    listener.note("multiply", plane, first == null ? Double.NaN : first.multiplies() ? 1 : 0);
    listener.note(
        "amplitude", plane, first == null ? 0 : first.size * (first.multiplies() ? 1 : found.unit));
  }
}
