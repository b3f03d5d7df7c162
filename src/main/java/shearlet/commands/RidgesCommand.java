package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.options.Option;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Output;

final class RidgesCommand extends CurveCommand {

  private static final Option<Output> OUTPUT =
      Option.choice(
              "output",
              Arrays.asList(
                  Output.STRENGTH, Output.MASK, Output.ORIENTATION, Output.COLOUR, Output.WIDTH))
          .described(
              "Output",
              "The height of each line, thin centre lines, the angle at each pixel, angle as hue, or the calibrated width on the centre lines.");

  RidgesCommand() {
    super(
        "ridges",
        "Finds the centre lines of filaments, membranes and vessels.",
        OUTPUT,
        Arrays.asList(
            OUTPUT, CurveSettings.SENSITIVITY, CurveSettings.POLARITY, CurveSettings.WIDTH));
  }

  @Override
  public List<String> tables() {
    return Arrays.asList("curves", "network");
  }
}
