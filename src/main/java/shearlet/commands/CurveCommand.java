package shearlet.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.Stack;
import shearlet.kernel.Encoding;
import shearlet.kernel.Job;
import shearlet.kernel.Sink;
import shearlet.methods.curves.CurveFinder;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Curves;
import shearlet.methods.linking.Trace;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

/** What Edges and Ridges have in common: thresholds, the kinds of map, and curves as objects. */
abstract class CurveCommand implements Command {
  /** The kinds of map. */
  enum Output {
    STRENGTH,
    MASK,
    ORIENTATION,
    COLOUR,
    WIDTH
  }

  private static final Option<Double> ELONGATION =
      Option.estimated("elongation", 1, CurveSettings.MOST_ELONGATION)
          .described(
              "Elongation",
              "The detector's length over its width. Long ones see through noise but cut corners.");
  private static final Option<Double> LOW =
      Option.estimated("low", 0, Float.MAX_VALUE)
          .described("Low threshold", "A curve is followed while its strength stays above this.");
  private static final Option<Double> HIGH =
      Option.estimated("high", 0, Float.MAX_VALUE)
          .described("High threshold", "A curve's strength must reach this somewhere.");
  private static final Option<Integer> SHORTEST =
      Option.integer(
              "shortest", String.valueOf(CurveSettings.DEFAULT_MIN_LENGTH), 1, Integer.MAX_VALUE)
          .described(
              "Shortest piece (pixels)",
              "Shorter pieces are dropped. With automatic thresholds, faint pieces must be longer.");
  private static final Option<Outcome.Destination> CURVES =
      Option.choice("curves", Outcome.Destination.class)
          .onlyIn(Host.WINDOWS)
          .described(
              "Send curves to",
              "Also puts the traced curves on the result as an overlay, or in the ROI Manager.");
  private static final Option<Boolean> TABLE =
      Option.flag("table", false)
          .described(
              "Table of curves", "Also lists each curve's length, mean strength, angle and width.");

  abstract Option<Output> output();

  /** The options that only this kind of curve has. */
  abstract List<Option<?>> ownOptions();

  abstract CurveSettings kindAndSize(Values values);

  @Override
  public final List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(Collections.singletonList(output()));
    options.addAll(ownOptions());
    Collections.addAll(options, CURVES, TABLE);
    options.addAll(CommonOptions.withEstimation(ELONGATION, LOW, HIGH, SHORTEST));
    return options;
  }

  @Override
  public final boolean hasPreview() {
    return true;
  }

  @Override
  public final void check(Values values) {
    settings(values);
  }

  @Override
  public final void run(Run run) {
    Stack input = run.input();
    Output output = run.get(output());
    CurveSettings settings = settings(run.values());
    boolean traced = run.get(TABLE) || run.get(CURVES) != Outcome.Destination.NONE;
    IntFunction<Sink> sinks =
        run.newImage(Storage.MAIN, layout(input.layout().coloursJoined(), output));
    List<List<Trace>> traces =
        Curves.find(
            input.pictures(),
            settings,
            CommonOptions.estimation(run),
            input.layout().calibration().shape(),
            (picture, finder, job) -> {
              write(output, finder, sinks.apply(picture), job.part(traced ? 0.5 : 1));
              return traced ? finder.traces(job.part(0.5)) : Collections.emptyList();
            },
            run.job());
    if (output == Output.MASK) {
      run.outcome().markAsMask();
    }
    if (traced) {
      publish(run, traces);
    }
  }

  private CurveSettings settings(Values values) {
    return kindAndSize(values)
        .elongation(values.get(ELONGATION))
        .thresholds(values.get(LOW), values.get(HIGH))
        .minLength(values.get(SHORTEST));
  }

  private static Layout layout(Layout input, Output output) {
    // An inverting LUT would make ImageJ take a mask's background for its objects.
    Layout plain = input.axes().channels == 1 ? input.withDisplay(Display.PLAIN) : input;
    switch (output) {
      case MASK:
        return plain.withEncoding(Encoding.BYTE);
      case COLOUR:
        return input.withDisplay(Display.PLAIN).withEncoding(Encoding.RGB);
      case ORIENTATION:
        return input.withDisplay(input.display().withRange(-90, 90)).withEncoding(Encoding.FLOAT);
      default:
        return input.withEncoding(Encoding.FLOAT);
    }
  }

  private static void write(Output output, CurveFinder finder, Sink sink, Job job) {
    switch (output) {
      case MASK:
        finder.mask(sink, job);
        break;
      case ORIENTATION:
        finder.orientation(sink, job);
        break;
      case COLOUR:
        finder.colour(sink, job);
        break;
      case WIDTH:
        finder.width(sink, job);
        break;
      default:
        finder.strength(sink, job);
    }
  }

  private static void publish(Run run, List<List<Trace>> traces) {
    PlaneTable table =
        new PlaneTable(run.input(), "Curve", "Length", "Strength", "Angle", "Width", "Closed");
    List<Outline> outlines = new ArrayList<>();
    for (int picture = 0; picture < traces.size(); picture++) {
      run.outcome().figures().note("curves", picture, traces.get(picture).size());
      for (Trace trace : traces.get(picture)) {
        outlines.add(
            new Outline(
                "curve " + (outlines.size() + 1), picture, trace.xs(), trace.ys(), trace.closed()));
        table.add(
            picture,
            outlines.size(),
            trace.length(),
            trace.strength(),
            trace.angle(),
            trace.width(),
            trace.closed() ? 1 : 0);
      }
    }
    run.outcome().addOutlines(outlines, run.get(CURVES), false);
    if (run.get(TABLE)) {
      run.outcome().addTable("curves", table.table);
    }
  }
}
