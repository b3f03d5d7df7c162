package shearlet.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Curves;
import shearlet.parts.linking.Network;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

/** What Edges and Ridges have in common: thresholds, the kinds of map, and curves as objects. */
abstract class CurveCommand extends Command {
  /** The kinds of map. */
  enum Output {
    STRENGTH(CurveFinder::strength),
    MASK(CurveFinder::mask),
    FILLED(CurveFinder::filled),
    ORIENTATION(CurveFinder::orientation),
    COLOUR(CurveFinder::colour),
    WIDTH(CurveFinder::width),
    PROBABILITY(CurveFinder::probability);

    @SuppressWarnings("ImmutableEnumChecker")
    private final CurveFinder.Image image;

    Output(CurveFinder.Image image) {
      this.image = image;
    }
  }

  static final Option<Double> SENSITIVITY =
      Option.slider("sensitivity", "50", CurveSettings.MOST_SENSITIVITY)
          .described(
              "Sensitivity",
              "Higher finds fainter curves, and lower only the clearest. It has no effect once a threshold is given.");
  private static final Option<Boolean> NODES =
      Option.flag("junctions", false)
          .onlyIn(Host.WINDOWS)
          .described(
              "Also junctions and ends",
              "Sends branch points, crossings and ends along with the curves, as sets of points.");
  private static final Option<Double> ELONGATION =
      Option.estimated("elongation", 1, CurveSettings.MOST_ELONGATION)
          .described(
              "Elongation",
              "The detector's length over its width. Long ones see through noise but cut corners.")
          .advanced();
  private static final Option<Double> LOW =
      Option.estimated("low", 0, Float.MAX_VALUE)
          .described("Low threshold", "A curve is followed while its strength stays above this.")
          .advanced();
  private static final Option<Double> HIGH =
      Option.estimated("high", 0, Float.MAX_VALUE)
          .described("High threshold", "A curve's strength must reach this somewhere.")
          .advanced();
  private static final Option<Integer> SHORTEST =
      Option.integer(
              "shortest", String.valueOf(CurveSettings.DEFAULT_MIN_LENGTH), 1, Integer.MAX_VALUE)
          .described(
              "Shortest piece (pixels)",
              "Shorter pieces are dropped. With automatic thresholds, faint pieces must be longer.")
          .advanced();
  private static final Option<Outcome.Destination> CURVES =
      Option.choice("curves", Outcome.Destination.class)
          .onlyIn(Host.WINDOWS)
          .described(
              "Send curves to",
              "Also puts the traced curves in an overlay on the result, in the ROI Manager, or in an overlay on the source.");
  private static final Option<Boolean> TABLE =
      Option.flag("table", false)
          .described(
              "Tables",
              "Also lists each curve's length, strength, angle, width, curvature, intensity and enclosed area, and each plane's totals for ridges or its coverage for filled areas.");

  private final Curves method;
  private final Option<Output> outputOption;

  /** Takes the options that come first, among them the output and the sensitivity. */
  CurveCommand(
      String name, String summary, Curves method, Option<Output> output, List<Option<?>> own) {
    super(
        name,
        summary,
        Kind.IMAGE_TO_IMAGE,
        Lists.concat(
            own,
            CommonOptions.withEstimation(
                CURVES,
                NODES,
                TABLE,
                Redirect.OPTION,
                CommonOptions.APPEND,
                ELONGATION,
                LOW,
                HIGH,
                SHORTEST)),
        Trait.PREVIEW,
        Trait.MEASURES);
    this.method = method;
    outputOption = output;
  }

  abstract CurveSettings kindAndSize(Values values);

  @Override
  public void check(Values values) {
    settings(values);
  }

  /** Whether the values ask for more than the map. */
  static boolean wantsCurves(Values values) {
    return values.get(TABLE) || values.get(CURVES) != Outcome.Destination.NONE;
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Output output = run.get(outputOption);
    CurveSettings settings = settings(run.values());
    boolean traced = wantsCurves(run.values());
    Optional<IntFunction<List<Plane>>> measured = new Redirect(run).samePictures();
    IntFunction<Sink> sinks =
        run.newImage(Storage.MAIN, layout(input.layout().coloursJoined(), output));
    List<Optional<Network>> networks =
        method.find(
            input.pictures(),
            settings,
            CommonOptions.estimation(run),
            input.shape(),
            (picture, finder, job) -> {
              measured.ifPresent(pictures -> finder.measureIn(pictures.apply(picture)));
              output.image.write(finder, sinks.apply(picture), job.part(traced ? 0.5 : 1));
              return traced ? Optional.of(finder.network(job.part(0.5))) : Optional.empty();
            },
            run.job());
    if (output == Output.MASK || output == Output.FILLED) {
      run.outcome().markAsMask();
    }
    if (traced) {
      NetworkReport report = new NetworkReport(run, Lists.map(networks, Optional::get));
      run.outcome().addOutlines(report.outlines(run.get(NODES)), run.get(CURVES), false);
      if (run.get(TABLE)) {
        if (settings.isRidges()) {
          run.outcome().addTable("network", report.networks());
        }
        if (output == Output.FILLED || settings.kind == CurveSettings.Kind.TEXTURE) {
          run.outcome().addTable("coverage", report.coverage());
        }
        run.outcome().addTable("curves", report.curves());
        run.outcome().present(false, run.get(CommonOptions.APPEND));
      }
    }
  }

  final CurveSettings settings(Values values) {
    return kindAndSize(values)
        .sensitivity(values.get(SENSITIVITY))
        .elongation(values.get(ELONGATION))
        .thresholds(values.get(LOW), values.get(HIGH))
        .minLength(values.get(SHORTEST));
  }

  static Layout layout(Layout source, Output output) {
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
