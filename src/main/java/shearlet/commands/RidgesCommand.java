package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.methods.ridges.Ridges;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Curves;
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

  @Override
  public String name() {
    return "ridges";
  }

  @Override
  public String summary() {
    return "Finds the centre lines of filaments, membranes and vessels.";
  }

  @Override
  Curves method() {
    return Ridges::find;
  }

  @Override
  Option<Output> output() {
    return OUTPUT;
  }

  @Override
  List<Option<?>> kindOptions() {
    return Arrays.asList(POLARITY, WIDTH);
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
