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
import shearlet.kernel.tiles.Job;
import shearlet.methods.edges.Edges;
import shearlet.methods.edges.Surfaces;
import shearlet.methods.estimation.Preparation;
import shearlet.methods.ridges.RidgeFinder;
import shearlet.options.Values;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.linking.Network;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Kind;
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

  /** Has the next pass trace, with the intensities of an image of one or as many channels. */
  public void measureIn(@Nullable Hyperstack other) {
    if (networks != null && !Objects.equals(other, measured)) {
      // Traced curves hold their intensities.
      kept = null;
      networks = null;
    }
    measured = other;
  }

  public Hyperstack map(Output output, Work work) {
    Hyperstack map = work.newImage(layout(image.layout.coloursJoined(), output));
    if (settings.acrossZ) {
      Preparation grey = new Preparation(image.grey(), work.estimation(), work.job);
      Surfaces.find(grey, settings, output == Output.MASK, map);
    } else {
      pass(output, map, work);
    }
    return map;
  }

  /** Those of each picture; {@link #measureIn} comes first. */
  public List<Network> networks(Work work) {
    if (networks == null) {
      pass(Output.MASK, null, work);
    }
    return Objects.requireNonNull(networks);
  }

  /** Writes the map, if there is one, and traces if that is due. */
  private void pass(Output output, @Nullable Hyperstack map, Work work) {
    Axes axes = image.pictureAxes();
    Hyperstack intensities = networks == null ? measured : null;
    double share = map == null || intensities == null ? 1 : 0.5;
    boolean keeps =
        axes.planes() == 1 || image.size() <= work.job.scratchBytes / SCRATCH_PARTS / BYTES_A_PIXEL;
    Network[] traced = new Network[axes.planes()];
    List<CurveFinder> finders =
        forEachFinder(
            work,
            (picture, finder, job) -> {
              if (intensities != null && !intensities.equals(image)) {
                boolean one = intensities.pictureAxes().channels == 1;
                finder.measureIn(intensities.picture(one ? picture / axes.channels : picture));
              }
              if (map != null) {
                finder.write(output, map.sink(picture), job.part(share));
              }
              traced[picture] = intensities == null ? null : finder.network(job.part(share));
              if (!settings.isRidges()) {
                finder.report(work.listener, picture, job.part(0));
              }
              return keeps ? finder : null;
            });
    kept = keeps ? finders : null;
    networks = intensities == null ? networks : Arrays.asList(traced);
  }

  private interface Step {
    @Nullable CurveFinder run(int picture, CurveFinder finder, Job job);
  }

  // Only lists without a null are kept.
  @SuppressWarnings("NullAway")
  private List<CurveFinder> forEachFinder(Work work, Step step) {
    List<CurveFinder> earlier = kept;
    // A pass that fails may leave a finder half done.
    kept = null;
    if (earlier != null) {
      return image.map(work.job, (job, i) -> step.run(i, earlier.get(i), job));
    }
    // Outlines and ridges do their work when a result is asked for; the others most of it at once.
    double first = settings.kind == Kind.STEPS || settings.kind == Kind.TEXTURE ? 0.7 : 0;
    return new Preparation(image, work.estimation(), work.job)
        .map(
            (sample, job) ->
                settings.isRidges()
                    ? RidgeFinder.estimate(sample, settings, image.shape(), job)
                    : Edges.estimate(sample, settings, image.shape(), job),
            (i, prepared, factory, job) ->
                step.run(i, factory.finder(prepared, i, job.part(first)), job.part(1 - first)));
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
