package shearlet.commands;

import java.util.List;
import shearlet.api.CurveMap;
import shearlet.api.CurveNetwork;
import shearlet.api.CurveOptions;
import shearlet.image.Hyperstack;
import shearlet.kernel.lists.Lists;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Output;

/** What Edges and Ridges have in common: thresholds, the kinds of map, and curves as objects. */
abstract class CurveCommand extends Command {

  private static final Option<Boolean> NODES =
      Option.flag("junctions", false)
          .onlyIn(Host.WINDOWS)
          .described(
              "Also junctions and ends",
              "Sends branch points, crossings and ends along with the curves, as sets of points.");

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

  private final Option<Output> outputOption;

  /** Takes the options that come first, among them the output and the sensitivity. */
  CurveCommand(String name, String summary, Option<Output> output, List<Option<?>> own) {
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
                Run.APPEND,
                CurveSettings.ELONGATION,
                CurveSettings.LOW,
                CurveSettings.HIGH,
                CurveSettings.SHORTEST)),
        Trait.PREVIEW,
        Trait.MEASURES);

    outputOption = output;
  }

  @Override
  public void check(Values values) {
    new CurveSettings(values);
  }

  /** Whether the values ask for more than the map. */
  static boolean wantsCurves(Values values) {
    return values.get(TABLE) || values.get(CURVES) != Outcome.Destination.NONE;
  }

  @Override
  public void run(Run run) {
    Output output = run.get(outputOption);
    CurveSettings settings = new CurveSettings(run.values);
    Hyperstack measured = new Redirect(run).sameChannels();
    boolean traced = wantsCurves(run.values);
    CurveOptions options = new CurveOptions(run.values);
    CurveMap map =
        settings.isRidges()
            ? run.api().ridges(run.input(), options)
            : run.api().edges(run.input(), options);
    List<CurveNetwork> networks = map.write(output, traced ? measured : null);
    run.outcome.isMask = output == Output.MASK || output == Output.FILLED;
    if (traced) {
      NetworkReport report = new NetworkReport(run, networks);
      run.outcome.outlines.addAll(report.outlines(run.get(NODES)));
      run.outcome.destination = run.get(CURVES);
      report.totals(run.get(TABLE) && settings.isRidges());
      if (run.get(TABLE)) {
        if (output == Output.FILLED || settings.kind == CurveSettings.Kind.TEXTURE) {
          report.coverage();
        }
        report.curves();
      }
    }
  }
}
