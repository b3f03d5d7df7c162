package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSet;
import shearlet.image.Storage;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.OrientationSettings;

final class OrientationCommand extends Command {
  private static final Option<Boolean> PLOT_WINDOW =
      Option.flag("plot", true)
          .onlyIn(Host.WINDOWS)
          .described("Plot the histogram", "Shows the histogram as a plot.");
  private static final Option<Boolean> PLOT_FILE =
      Option.flag("plot", false)
          .onlyIn(Host.FILES)
          .described("Save a plot", "Also saves the histogram as a PNG picture.");

  OrientationCommand() {
    super(
        "orientation",
        "Measures which way fibres run, and how well they are aligned.",
        Kind.IMAGE_TO_TABLE,
        CommonOptions.withEstimation(
            OrientationSettings.SCALE,
            Regions.OPTION,
            OrientationSettings.MAP,
            OrientationSettings.WINDOW,
            OrientationSettings.GRID,
            PLOT_WINDOW,
            PLOT_FILE,
            OrientationSettings.KEY,
            Run.APPEND),
        Trait.MEASURES);
  }

  @Override
  public Hyperstack prepared(Hyperstack chosen, Values values) {
    return Regions.unselected(chosen, values);
  }

  @Override
  public List<String> tables() {
    return Arrays.asList(Storage.MAIN, Outcome.HISTOGRAM);
  }

  @Override
  public void run(Run run) {
    RegionSet regions = Regions.of(run);
    DirectionReport.publish(
        run,
        run.hosted(run).orientation(run.input(), regions, run.outcome.outlines),
        regions != null);
    if (run.get(OrientationSettings.GRID) > 0) {
      run.outcome.destination = Outcome.Destination.SOURCE;
    }
    if (run.get(run.values.has(PLOT_FILE) ? PLOT_FILE : PLOT_WINDOW)) {
      run.outcome.plot(Outcome.HISTOGRAM);
    }
  }
}
