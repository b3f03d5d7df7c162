package shearlet.commands;

import java.util.Arrays;
import java.util.List;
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
  private static final Option<CurveSettings.Kind> FIND =
      Option.choice(
              "find",
              Arrays.asList(
                  CurveSettings.Kind.OUTLINES,
                  CurveSettings.Kind.STEPS,
                  CurveSettings.Kind.TEXTURE))
          .openingOn("steps")
          .described(
              "Find",
              "Steps are all edges in brightness, also faint ones. Outlines are those of crowded cells and nuclei. Texture is the border of unstained cells, for confluence and wounds.");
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
  private static final Option<CommonOptions.Transform> TRANSFORM =
      Option.choice("transform", CommonOptions.Transform.class)
          .described(
              "Transform",
              "The tree gives the paper's own recipe, the size of its details; it suits only clean images.")
          .onlyWith(FIND, "outlines")
          .advanced();
  private static final Option<Double> SCALE =
      Option.estimated("scale", Limits.LEAST_SCALE, Limits.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across an edge, as a standard deviation. Larger ignores finer detail, also in a texture.");

  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z, edges are found in 3-D with the voxel size, and close over the top and bottom of a cell.",
          Across.Z);

  EdgesCommand() {
    super(
        "edges",
        "Finds edges, the outlines of cells, or the area that unstained cells cover.",
        Edges::find,
        OUTPUT,
        Arrays.asList(FIND, OUTPUT, SENSITIVITY, SCALE, ACROSS, TRANSFORM));
  }

  @Override
  public void check(Values values) {
    Edges.checked(settings(values));
    if (values.get(OUTPUT) == Output.PROBABILITY
        && values.get(FIND) != CurveSettings.Kind.OUTLINES) {
      throw new IllegalArgumentException(
          "Only outlines have a probability. Find outlines, or choose another output.");
    }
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
            "Edges across Z gives strength or a mask; surfaces have no probability, no one angle and no filling, and are no curves for a table.");
      }
    }
  }

  @Override
  public List<String> tables() {
    return Arrays.asList("curves", "coverage");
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
                : values.get(FIND))
        .size(values.get(SCALE));
  }
}
