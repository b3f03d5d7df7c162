package shearlet.commands;

import java.util.Arrays;
import shearlet.image.Layout;
import shearlet.kernel.geometry.Across;
import shearlet.methods.edges.Edges;
import shearlet.methods.edges.Surfaces;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.estimation.Limits;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class EdgesCommand extends CurveCommand {
  private static final Option<Output> OUTPUT =
      Option.choice(
              "output",
              Arrays.asList(
                  Output.STRENGTH,
                  Output.MASK,
                  Output.ORIENTATION,
                  Output.COLOUR,
                  Output.PROBABILITY))
          .described(
              "Output",
              "The height of each edge, thin linked outlines, the angle at each pixel, angle as hue and height as brightness, or the probability of an outline.");
  private static final Option<CommonOptions.Transform> TRANSFORM =
      Option.choice("transform", CommonOptions.Transform.class)
          .described(
              "Transform",
              "The tree gives the paper's own recipe, the size of its details; it suits only clean images.")
          .advanced();
  private static final Option<Double> SCALE =
      Option.estimated("scale", Limits.LEAST_SCALE, Limits.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across an edge, as a standard deviation. Larger ignores finer detail.");

  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z, edges are found in 3-D with the voxel size, and close over the top and bottom of a cell.",
          Across.Z);

  EdgesCommand() {
    super(
        "edges",
        "Finds the outlines of cells and other objects.",
        Edges::find,
        OUTPUT,
        Arrays.asList(SCALE, ACROSS, TRANSFORM));
  }

  @Override
  public void check(Values values) {
    super.check(values);
    if (values.get(OUTPUT) == Output.PROBABILITY
        && values.get(TRANSFORM) == CommonOptions.Transform.TREE) {
      throw new IllegalArgumentException(
          "The tree gives no probability. Leave the transform at its default, or choose another output.");
    }
    if (values.get(ACROSS) == Across.Z) {
      Surfaces.checked(settings(values));
      if (wantsCurves(values)
          || (values.get(OUTPUT) != Output.STRENGTH && values.get(OUTPUT) != Output.MASK)) {
        throw new IllegalArgumentException(
            "Edges across Z gives strength or a mask; surfaces have no probability and no one angle, and are no curves for a table.");
      }
    }
  }

  @Override
  public void run(Run run) {
    if (CommonOptions.across(run, ACROSS) == Across.NONE) {
      super.run(run);
      return;
    }
    Layout input = run.input().layout().coloursJoined();
    boolean mask = run.get(OUTPUT) == Output.MASK;
    Surfaces.find(
        run.input().pictures(),
        settings(run.values()),
        CommonOptions.estimation(run),
        input.calibration().shape(),
        mask,
        run.newImage(Storage.MAIN, layout(input, run.get(OUTPUT))),
        run.job());
    if (mask) {
      run.outcome().markAsMask();
    }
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
