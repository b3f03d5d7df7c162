package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.RegionSet;
import shearlet.image.Stack;
import shearlet.kernel.colour.Hues;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.methods.orientation.DirectionMap;
import shearlet.methods.orientation.Orientation;
import shearlet.parts.estimation.Limits;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class OrientationCommand extends Command {
  private static final Option<Double> SCALE =
      Option.estimated("scale", Limits.LEAST_SCALE, Limits.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across fibres, as a standard deviation. Larger ignores finer detail.");

  private enum MapKind {
    NONE,
    ANGLE,
    COHERENCY,
    COLOUR
  }

  private enum Key {
    CORNER,
    NONE
  }

  private static final Option<Optional<String>> REGIONS =
      Option.optional(
              "regions",
              "none",
              "manager, the title of a label image, or a file or folder of labels or ROIs",
              name -> name)
          .described(
              "Measure each of",
              "Gives a named row for each ROI or label. Of the ROI Manager it takes those selected if they are several, or else all.");
  private static final Option<MapKind> MAP =
      Option.choice("map", MapKind.class)
          .described(
              "Map",
              "Also gives the angle around each pixel, its coherency from 0 to 1, or both as colour over the source's brightness.");
  private static final Option<Double> WINDOW =
      Option.estimated("window", Orientation.LEAST_WINDOW, Orientation.MOST_WINDOW)
          .described(
              "Window (pixels)",
              "The smoothing of the map and the lines, as a standard deviation. Auto is five times the scale.");
  private static final Option<Key> KEY =
      Option.choice("key", Key.class)
          .onlyWith(MAP, "colour")
          .described(
              "Colour key", "Draws the colour of each direction into the lower right corner.")
          .advanced();
  private static final Option<Integer> GRID =
      Option.integer("grid", "none", 4, 1024)
          .orElse("none", 0)
          .onlyIn(Host.WINDOWS)
          .described(
              "Lines every (pixels)",
              "Draws short lines along the local direction on a grid, in an overlay on the source.");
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
            SCALE, REGIONS, MAP, WINDOW, GRID, PLOT_WINDOW, PLOT_FILE, KEY, CommonOptions.APPEND),
        Trait.MEASURES);
  }

  /** Regions replace the selection, which in ImageJ is just the one of them that is active. */
  @Override
  public Stack prepared(Stack chosen, Values values) {
    return values.get(REGIONS).isPresent()
        ? chosen.withSelection(Region.of(chosen.axes().bounds()))
        : chosen;
  }

  @Override
  public List<String> tables() {
    return Arrays.asList(Storage.MAIN, Outcome.HISTOGRAM);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Optional<RegionSet> regions = run.get(REGIONS).map(run::regions);
    IntFunction<Sink> maps =
        run.get(MAP) == MapKind.NONE
            ? null
            : run.newImage("map", mapLayout(input.layout().coloursJoined(), run.get(MAP)));
    DirectionReport report = new DirectionReport(run, regions.isPresent());
    Orientation.measure(
            input.pictures(),
            run.get(SCALE),
            CommonOptions.estimation(run),
            input.shape(),
            (picture, orientation, all) -> {
              Job job = all.part(1.0 / (1 + (maps == null ? 0 : 1) + (run.get(GRID) > 0 ? 1 : 0)));
              DirectionMap map = orientation.map(run.get(WINDOW));
              if (maps != null) {
                run.outcome().figures().note("window", picture, map.window);
                write(run, map, maps.apply(picture), job);
              }
              List<double[]> lines =
                  run.get(GRID) > 0 ? map.lines(run.get(GRID), job) : Collections.emptyList();
              return report.measure(
                  picture,
                  orientation,
                  regions.map(set -> set.in(picture)).orElse(Collections.emptyList()),
                  lines,
                  job);
            },
            run.job())
        .forEach(Runnable::run);
    report.publish(run.get(GRID) > 0);
    run.outcome()
        .present(
            run.get(run.values().has(PLOT_FILE) ? PLOT_FILE : PLOT_WINDOW),
            run.get(CommonOptions.APPEND));
  }

  private static Layout mapLayout(Layout input, MapKind kind) {
    if (kind == MapKind.COLOUR) {
      return input.withDisplay(Display.PLAIN).withEncoding(Encoding.RGB);
    }
    Display hues =
        Display.of(
            Collections.nCopies(
                input.axes().channels,
                Display.lut(level -> Hues.packed(level * 180.0 / 255 - 90, 1, 1))),
            "color");
    return input
        .withEncoding(Encoding.FLOAT)
        .withDisplay(
            kind == MapKind.ANGLE ? hues.withRange(-90, 90) : Display.PLAIN.withRange(0, 1));
  }

  private static void write(Run run, DirectionMap map, Sink sink, Job job) {
    if (run.get(MAP) == MapKind.COLOUR) {
      map.colour(sink, run.get(KEY) == Key.CORNER, job);
    } else if (run.get(MAP) == MapKind.ANGLE) {
      map.angle(sink, job);
    } else {
      map.coherency(sink, job);
    }
  }
}
