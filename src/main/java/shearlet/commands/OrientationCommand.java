package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import shearlet.commands.data.Storage;
import shearlet.commands.data.Table;
import shearlet.commands.options.Host;
import shearlet.commands.options.Option;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.orientation.Compass;
import shearlet.methods.orientation.DirectionHistogram;

final class OrientationCommand implements Command {
  private static final Option<Double> SCALE =
      Option.estimated("scale", CurveSettings.LEAST_SCALE, CurveSettings.MOST_SCALE)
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
    return Arrays.asList(SCALE, Shared.NOISE, Estimates.OPTION, PLOT_WINDOW, PLOT_FILE, APPEND);
  }

  @Override
  public void run(Run run) {
    Pictures pictures = new Pictures(run);
    Figures figures = run.outcome().figures();
    Map<Integer, DirectionHistogram> found = Collections.synchronizedMap(new TreeMap<>());
    pictures.forEach(
        (sample, job) -> new Compass(sample, run.get(SCALE), run.get(Shared.NOISE), job),
        (picture, scene, compass, job) -> {
          figures.note("noise", picture, compass.noise());
          figures.note("scale", picture, compass.scale());
          found.put(picture, compass.measure(scene, pictures.layout.rulers().shape(), job));
        });
    Table summary = Pictures.table("Angle", "Alignment", "Spread");
    Table histogram = Pictures.table("Angle", "Share");
    found.forEach(
        (picture, directions) -> {
          figures.note("angle", picture, directions.dominant());
          figures.note("alignment", picture, directions.alignment());
          figures.note("spread", picture, directions.spread());
          pictures.addRow(
              summary, picture, directions.dominant(), directions.alignment(), directions.spread());
          double[] shares = directions.shares();
          for (int bin = 0; bin < shares.length; bin++) {
            pictures.addRow(histogram, picture, DirectionHistogram.angle(bin), shares[bin]);
          }
        });
    run.outcome().addTable(Outcome.HISTOGRAM, histogram);
    run.outcome().addTable(Storage.MAIN, summary);
    run.outcome()
        .present(run.get(run.values().has(PLOT_FILE) ? PLOT_FILE : PLOT_WINDOW), run.get(APPEND));
  }
}
