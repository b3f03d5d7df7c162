package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Output;

final class EdgesCommand extends CurveCommand {

  private static final Option<Output> OUTPUT =
      Option.choice(
              "output",
              Arrays.asList(
                  Output.STRENGTH,
                  Output.MASK,
                  Output.FILLED,
                  Output.ORIENTATION,
                  Output.COLOUR,
                  Output.PROBABILITY))
          .described(
              "Output",
              "The height of each edge, thin linked curves, the inside of closed curves or of a texture, the angle at each pixel, angle as hue and height as brightness, or the probability of an outline.");

  EdgesCommand() {
    super(
        "edges",
        "Finds edges, the outlines of cells, or the area that unstained cells cover.",
        OUTPUT,
        Arrays.asList(
            CurveSettings.FIND,
            OUTPUT,
            CurveSettings.SENSITIVITY,
            CurveSettings.SCALE,
            CurveSettings.ACROSS,
            CurveSettings.TRANSFORM));
  }

  @Override
  public void check(Values values) {
    CurveSettings settings = new CurveSettings(values);
    Output output = values.get(OUTPUT);
    if (output == Output.PROBABILITY && settings.kind != CurveSettings.Kind.OUTLINES) {
      throw new IllegalArgumentException(
          settings.kind == CurveSettings.Kind.TREE_EDGES
              ? "The tree gives no probability. Leave the transform at its default, or choose another output."
              : "Only outlines have a probability. Find outlines, or choose another output.");
    }
    if (settings.acrossZ
        && (wantsCurves(values) || (output != Output.STRENGTH && output != Output.MASK))) {
      throw new IllegalArgumentException(
          "Edges across Z gives strength or a mask; surfaces have no probability, no one angle and no filling, and are no curves for a table.");
    }
  }

  @Override
  public List<String> tables() {
    return Arrays.asList("curves", "coverage");
  }
}
