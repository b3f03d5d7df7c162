package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.methods.ridges.Ridges;
import shearlet.parts.curves.CurveSettings;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class RidgesCommand extends CurveCommand {
  private enum Polarity {
    BRIGHT,
    DARK
  }

  private static final Option<Output> OUTPUT =
      Option.choice(
              "output",
              Arrays.asList(
                  Output.STRENGTH, Output.MASK, Output.ORIENTATION, Output.COLOUR, Output.WIDTH))
          .described(
              "Output",
              "The height of each line, thin centre lines, the angle at each pixel, angle as hue, or the calibrated width on the centre lines.");
  private static final Option<Polarity> POLARITY =
      Option.choice("polarity", Polarity.class)
          .described(
              "Lines are",
              "Whether the lines have higher or lower values than their surroundings.");
  private static final Option<Double> WIDTH =
      Option.estimated("width", CurveSettings.LEAST_WIDTH, CurveSettings.MOST_WIDTH)
          .described(
              "Line width (pixels)",
              "Auto finds lines from 2 to 30 pixels wide together; a number picks those of about that width.");

  RidgesCommand() {
    super(
        "ridges",
        "Finds the centre lines of filaments, membranes and vessels.",
        Ridges::find,
        OUTPUT,
        Arrays.asList(OUTPUT, SENSITIVITY, POLARITY, WIDTH));
  }

  @Override
  public List<String> tables() {
    return Arrays.asList("curves", "network");
  }

  @Override
  CurveSettings kindAndSize(Values values) {
    return new CurveSettings(
            values.get(POLARITY) == Polarity.DARK
                ? CurveSettings.Kind.DARK_RIDGES
                : CurveSettings.Kind.BRIGHT_RIDGES)
        .size(values.get(WIDTH));
  }
}
