package shearlet.commands;

import java.util.List;
import shearlet.image.Stack;
import shearlet.methods.orientation.DirectionHistogram;
import shearlet.methods.orientation.Orientation;
import shearlet.methods.scene.Limits;
import shearlet.running.Command;
import shearlet.running.Figures;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;

final class OrientationCommand implements Command {
  private static final Option<Double> SCALE =
      Option.estimated("scale", Limits.LEAST_SCALE, Limits.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across fibres, as a standard deviation. Larger ignores finer detail.");
  private static final Option<Boolean> PLOT_WINDOW =
      Option.flag("plot", true)
          .onlyIn(Host.WINDOWS)
          .described("Plot the histogram", "Shows the histogram as a plot.");
  private static final Option<Boolean> PLOT_FILE =
      Option.flag("plot", false)
          .onlyIn(Host.FILES)
          .described("Save a plot", "Also saves the histogram as a PNG picture.");
  private static final Option<Boolean> APPEND =
      Option.flag("append", false)
          .onlyIn(Host.WINDOWS)
          .described("Add to the open table", "Keeps the summary rows of earlier runs.");

  @Override
  public String name() {
    return "orientation";
  }

  @Override
  public String summary() {
    return "Measures which way fibres run, and how well they are aligned.";
  }

  @Override
  public Kind kind() {
    return Kind.IMAGE_TO_TABLE;
  }

  @Override
  public List<Option<?>> options() {
    return CommonOptions.withEstimation(SCALE, PLOT_WINDOW, PLOT_FILE, APPEND);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    List<DirectionHistogram> found =
        Orientation.measure(
            input.pictures(),
            run.get(SCALE),
            CommonOptions.estimation(run),
            input.layout().calibration().shape(),
            run.job());
    Figures figures = run.outcome().figures();
    PlaneTable summary = new PlaneTable(input, "Angle", "Alignment", "Spread");
    PlaneTable histogram = new PlaneTable(input, "Angle", "Share");
    for (int picture = 0; picture < found.size(); picture++) {
      DirectionHistogram directions = found.get(picture);

      figures.note("angle", picture, directions.dominant());
      figures.note("alignment", picture, directions.alignment());
      figures.note("spread", picture, directions.spread());
      summary.add(picture, directions.dominant(), directions.alignment(), directions.spread());
      double[] shares = directions.shares();
      for (int bin = 0; bin < shares.length; bin++) {
        histogram.add(picture, DirectionHistogram.angle(bin), shares[bin]);
      }
    }
    run.outcome().addTable(Outcome.HISTOGRAM, histogram.table);
    run.outcome().addTable(Storage.MAIN, summary.table);
    run.outcome()
        .present(run.get(run.values().has(PLOT_FILE) ? PLOT_FILE : PLOT_WINDOW), run.get(APPEND));
  }
}
