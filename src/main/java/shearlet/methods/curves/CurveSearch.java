package shearlet.methods.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import shearlet.image.Axes;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Work;
import shearlet.kernel.pixels.Encoding;
import shearlet.methods.edges.Edges;
import shearlet.methods.edges.Surfaces;
import shearlet.methods.ridges.Ridges;
import shearlet.options.Values;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.linking.Network;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Output;

/**
 * The entry point of edges, surfaces and ridges. It keeps what it has estimated and linked in each
 * picture for the next result, unless that would take too much memory.
 */
public final class CurveSearch {
  /** A bound on what a finder holds, and the part of the scratch memory that finders may fill. */
  private static final int BYTES_A_PIXEL = 16;

  private static final int SCRATCH_PARTS = 4;

  private final Hyperstack image;
  private final CurveSettings settings;
  private @Nullable List<CurveFinder> kept;

  /** The image whose intensities the networks have, or are to have. */
  private @Nullable Hyperstack measured;

  private @Nullable List<Network> networks;

  public CurveSearch(Hyperstack image, Values values) {
    this.image = image;
    settings = new CurveSettings(values);
    image.stacks(values.get(CurveSettings.ACROSS));
  }

  /**
   * Has the next pass trace the curves, with the intensities of an image of one or as many
   * channels.
   */
  public void measureIn(@Nullable Hyperstack other) {
    if (networks != null && !Objects.equals(other, measured)) {
      // Traced curves hold their intensities.
      kept = null;
      networks = null;
    }
    measured = other;
  }

  public Hyperstack map(Output output, Work work) {
    Hyperstack map = work.newImage(layout(image.layout().coloursJoined(), output));
    if (settings.acrossZ) {
      Surfaces.find(
          image.grey(), settings, work.estimation(), output == Output.MASK, map, work.job);
    } else {
      double share = isTracing() ? 0.5 : 1;
      pass(
          (picture, finder, job) -> finder.write(output, map.sink(picture), job.part(share)),
          1 - share,
          work);
    }
    return map;
  }

  /** Those of each picture; {@link #measureIn} comes first. */
  public List<Network> networks(Work work) {
    if (networks == null) {
      pass((picture, finder, job) -> {}, 1, work);
    }
    return Objects.requireNonNull(networks);
  }

  private boolean isTracing() {
    return measured != null && networks == null;
  }

  private void pass(CurveFinder.Step first, double tracingShare, Work work) {
    Axes axes = image.pictureAxes();
    Hyperstack intensities = isTracing() ? measured : null;
    boolean keeps =
        axes.planes() == 1
            || (double) image.size() * BYTES_A_PIXEL
                <= (double) work.job.scratchBytes() / SCRATCH_PARTS;
    CurveFinder[] finders = new CurveFinder[axes.planes()];
    Network[] traced = new Network[axes.planes()];
    CurveFinder.Step step =
        (picture, finder, job) -> {
          if (intensities != null && !intensities.equals(image)) {
            finder.measureIn(
                intensities.picture(
                    intensities.pictureAxes().channels == 1 ? picture / axes.channels : picture));
          }
          first.run(picture, finder, job);
          if (intensities != null) {
            traced[picture] = finder.network(job.part(tracingShare));
          }
          if (!settings.isRidges()) {
            finder.report(work.listener, picture, job.part(0));
          }
          finders[picture] = keeps ? finder : null;
        };
    List<CurveFinder> earlier = kept;
    // A pass that fails may leave a finder half done.
    kept = null;
    if (earlier != null) {
      work.job.forEachPlane(
          axes.planes(), image.bounds().area(), (job, i) -> step.run(i, earlier.get(i), job));
    } else if (settings.isRidges()) {
      Ridges.find(image, settings, work.estimation(), step, work.job);
    } else {
      Edges.find(image, settings, work.estimation(), step, work.job);
    }
    kept = keeps ? Arrays.asList(finders) : null;
    networks = intensities == null ? networks : Arrays.asList(traced);
  }

  private static Layout layout(Layout source, Output output) {
    Layout input = source.forOtherValues();
    // An inverting LUT would make ImageJ take a mask's background for its objects.
    Layout plain = input.axes().channels == 1 ? input.withDisplay(Display.PLAIN) : input;
    switch (output) {
      case MASK:
      case FILLED:
        return plain.withEncoding(Encoding.BYTE);
      case COLOUR:
        return input.withDisplay(Display.PLAIN).withEncoding(Encoding.RGB);
      case ORIENTATION:
        return input.withDisplay(input.display().withRange(-90, 90));
      case PROBABILITY:
        return plain.withDisplay(plain.display().withRange(0, 1));
      default:
        return input;
    }
  }
}
