package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import shearlet.image.Axes;
import shearlet.image.CoefficientFormat;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.Stack;
import shearlet.kernel.Encoding;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Sink;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.bank.Bank;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.tree.TreePlan;

final class DecomposeCommand implements Command {
  private static final Option<CommonOptions.Transform> TRANSFORM =
      Option.choice("transform", CommonOptions.Transform.class)
          .described(
              "Transform",
              "Image-sized bands for browsing and editing, or the paper's subsampled tree.");
  private static final Option<Integer> SCALES =
      Option.integer("scales", Option.AUTO, 1, Wedges.MOST_SCALES)
          .orElse(Option.AUTO, 0)
          .described(
              "Scales", "How many sizes of structure to tell apart. Auto is 4, or 3 for the tree.");
  private static final Option<CoefficientFormat.Cones> CONE =
      Option.choice("cone", CoefficientFormat.Cones.class)
          .onlyWith(TRANSFORM, "tree")
          .described("Cone", "Which axis the shears slide along.");
  private static final Option<String> SHEARS = CommonOptions.shears().onlyWith(TRANSFORM, "tree");
  private static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", "all", "shears from -1, 0 and 1", ShearPath::parse)
          .onlyWith(TRANSFORM, "tree")
          .described("Path", "One path, such as 0,1,-1, in place of the whole tree.");
  private static final Option<LineMask> MASK = CommonOptions.mask().onlyWith(TRANSFORM, "tree");

  @Override
  public String name() {
    return "decompose";
  }

  @Override
  public String summary() {
    return "Splits an image by size and direction, into a stack to browse, edit and reconstruct.";
  }

  @Override
  public List<Option<?>> ownOptions() {
    return Arrays.asList(TRANSFORM, SCALES, CONE, SHEARS, PATH, MASK);
  }

  @Override
  public void check(Values values) {
    if (values.get(SCALES) > 0
        && values.get(PATH).filter(path -> path.length() != values.get(SCALES)).isPresent()) {
      throw new IllegalArgumentException(
          "A path has one shear a scale; leave scales out, or make them agree.");
    }
    if (values.get(TRANSFORM) == CommonOptions.Transform.TREE) {
      format(values, new Axes(1, 1, 1, 1, 1)).tree();
    }
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    CoefficientFormat format = format(run.values(), input.axes());
    List<String> captions = format.captions(input.layout().calibration().shape());
    Layout layout =
        input
            .layout()
            .withAxes(format.axes())
            .withEncoding(Encoding.FLOAT)
            .withDisplay(display(input, run.job().part(0)))
            .withLabels(
                plane ->
                    CoefficientFormat.label(
                        captions.get(format.band(plane)),
                        input.layout().label(format.source(plane))));
    IntFunction<Sink> sinks = run.newImage(Storage.MAIN, layout);
    run.job()
        .forEachPlane(
            input.axes().planes(),
            input.axes().bounds().area(),
            (job, plane) -> {
              List<Sink> bands = format.planes(plane).mapToObj(sinks).collect(Collectors.toList());
              if (format.isTree()) {
                format.tree().decompose(input.plane(plane), bands, job);
              } else {
                new Bank(format.wedges()).decompose(input.plane(plane), bands, job);
              }
            });
    run.outcome().addFormat(format.entries());
    if (format.isTree()) {
      captionNodes(run, format, input.layout().calibration().shape());
    }
  }

  private static CoefficientFormat format(Values values, Axes source) {
    int scales = values.get(SCALES);
    if (values.get(TRANSFORM) == CommonOptions.Transform.INVARIANT) {
      return CoefficientFormat.bank(source, scales > 0 ? scales : Wedges.DEFAULT_SCALES);
    }
    int depth =
        values
            .get(PATH)
            .map(ShearPath::length)
            .orElse(scales > 0 ? scales : TreePlan.DEFAULT_DEPTH);
    return CoefficientFormat.tree(
        source,
        depth,
        values.get(CONE),
        values.get(SHEARS),
        values.get(PATH).orElse(null),
        values.get(MASK));
  }

  /** Coefficients swing about zero, by a small part of the image's range. */
  private static Display display(Stack input, Job job) {
    FilledPlane first = FilledPlane.of(input.plane(0), job);
    double swing = ((double) first.max() - first.min()) / 16;
    return input.layout().display().withRange(-swing, swing);
  }

  /** Frames the nodes that share a slice, in the first image plane, which is the one on show. */
  private static void captionNodes(Run run, CoefficientFormat format, PixelShape shape) {
    int[] planes = format.planes(0).toArray();
    run.outcome()
        .addOutlines(
            format.plan().nodes().stream()
                .filter(node -> node.path.length() > 1 || node.coarse)
                .map(node -> Outline.around(node.caption(shape), planes[node.slice], node.box))
                .collect(Collectors.toList()),
            Outcome.Destination.OVERLAY,
            true);
  }
}
