package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.scene.Limits;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class EdgesCommand extends CurveCommand {
  private static final Option<Output> OUTPUT =
      Option.choice(
              "output",
              Arrays.asList(Output.STRENGTH, Output.MASK, Output.ORIENTATION, Output.COLOUR))
          .described(
              "Output",
              "The height of each edge, thin linked outlines, the angle at each pixel, or angle as hue and height as brightness.");
  private static final Option<CommonOptions.Transform> TRANSFORM =
      Option.choice("transform", CommonOptions.Transform.class)
          .described(
              "Transform",
              "The tree gives the paper's own recipe, the size of its details; it suits only clean images.");
  private static final Option<Double> SCALE =
      Option.estimated("scale", Limits.LEAST_SCALE, Limits.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across an edge, as a standard deviation. Larger ignores finer detail.");

  @Override
  public String name() {
    return "edges";
  }

  @Override
  public String summary() {
    return "Finds the outlines of cells and other objects.";
  }

  @Override
  Option<Output> output() {
    return OUTPUT;
  }

  @Override
  List<Option<?>> ownOptions() {
    return Arrays.asList(TRANSFORM, SCALE);
  }

  @Override
  CurveSettings kindAndSize(Values values) {
    return new CurveSettings(
            values.get(TRANSFORM) == CommonOptions.Transform.TREE
                ? CurveSettings.Kind.TREE_EDGES
                : CurveSettings.Kind.EDGES)
        .size(values.get(SCALE));
  }
}
