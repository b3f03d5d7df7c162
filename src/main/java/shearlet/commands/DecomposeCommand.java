package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import shearlet.image.Axes;
import shearlet.image.CoefficientFormat;
import shearlet.image.Layout;
import shearlet.image.Outline;
import shearlet.image.SourceDisplay;
import shearlet.image.Stack;
import shearlet.image.StoredBand;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.methods.bands.Amplitude;
import shearlet.methods.bands.Energy;
import shearlet.parts.flaws.Unpadded;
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

final class DecomposeCommand extends Command {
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

  private enum Bands {
    KEEP,
    DROP
  }

  private static final Option<Boolean> OVERVIEW =
      Option.flag("overview", false)
          .described(
              "Overview picture", "Also draws all bands of one plane in one labelled picture.");
  private static final Option<Boolean> TABLE =
      Option.flag("table", false)
          .described(
              "Table of energies",
              "Also gives each band's energy and share, within the selection.");
  private static final Option<Boolean> PLOT =
      Option.flag("plot", false)
          .described(
              "Plot of energies by angle",
              "Also gives that table, and plots it with a line for each scale.");
  private static final Option<Bands> BANDS =
      Option.choice("bands", Bands.class)
          .described(
              "Stack of bands",
              "With drop, the table of energies is the result, and no large stack is made.");

  DecomposeCommand() {
    super(
        "decompose",
        "Splits an image by size and direction, into a stack to browse, edit and reconstruct.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            TRANSFORM,
            SCALES,
            CONE,
            SHEARS,
            PATH,
            MASK,
            OVERVIEW,
            TABLE,
            PLOT,
            BANDS,
            CommonOptions.APPEND,
            CommonOptions.PADDING));
  }

  @Override
  public Optional<String> onlyTable(Values values) {
    return values.get(BANDS) == Bands.DROP ? Optional.of(Outcome.BANDS) : Optional.empty();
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
  public List<String> tables() {
    return Collections.singletonList(Outcome.BANDS);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    CoefficientFormat format = format(run.values(), input.axes());
    PixelShape shape = input.shape();
    List<StoredBand> bands = format.stored(shape);
    boolean kept = run.get(BANDS) == Bands.KEEP;
    boolean measured = run.get(TABLE) || run.get(PLOT) || !kept;
    IntFunction<Sink> stack =
        kept
            ? run.newImage(Storage.MAIN, layout(input.layout(), format))
            : plane -> (box, from) -> {};
    EnergyReport report =
        new EnergyReport(
            run.input(),
            bands,
            band -> format.isTree() ? 1 : format.wedges().isotropicEnergy(band, shape));
    Optional<Overview> overview =
        run.get(OVERVIEW)
            ? Optional.of(new Overview(input, format, bands, run.job().part(0)))
            : Optional.empty();
    List<Amplitude> amplitudes = Lists.generate(input.axes().channels, channel -> new Amplitude());
    List<double[]> energies =
        input
            .planes()
            .map(
                run.job(),
                (job, plane) -> {
                  Sink[] slices = Lists.map(format.planes(plane), stack).toArray(new Sink[0]);
                  List<Energy> sums = measured ? report.start() : Collections.emptyList();
                  if (measured) {
                    Unpadded unpadded =
                        new Unpadded(
                            input.plane(plane), CommonOptions.keepsPadding(run), job.part(0));
                    measure(unpadded, format, bands, sums, slices, job.part(0));
                  }
                  overview.ifPresent(drawn -> drawn.panels.tap(plane, slices));
                  if (plane < amplitudes.size()) {
                    bands.get(0).tap(slices, amplitudes.get(plane));
                  }
                  decompose(
                      format,
                      Unpadded.withoutNoData(input.plane(plane)),
                      Arrays.asList(slices),
                      job);
                  return Lists.doubles(sums, Energy::mean);
                });
    if (measured) {
      run.outcome().addTable(Outcome.BANDS, report.table(energies));
      run.outcome().present(run.get(PLOT), run.get(CommonOptions.APPEND));
    }
    overview.ifPresent(drawn -> run.outcome().addSheet("overview", drawn.draw()));
    if (kept) {
      describe(run, format, amplitudes);
    }
  }

  /**
   * Has the energies summed as the slices are written. The slices must invert exactly and so keep
   * any padding, which makes the energies need a decomposition of their own.
   */
  private static void measure(
      Unpadded plane,
      CoefficientFormat format,
      List<StoredBand> bands,
      List<Energy> sums,
      Sink[] slices,
      Job job) {
    Sink[] tapped = slices;
    if (plane.padding > 0) {
      tapped = new Sink[slices.length];
      Arrays.fill(tapped, (Sink) (box, from) -> {});
    }
    for (int i = 0; i < sums.size(); i++) {
      bands.get(i).tap(tapped, sums.get(i));
    }
    if (plane.padding > 0) {
      decompose(format, plane.screened.raw(), Arrays.asList(tapped), job);
    }
  }

  private static void decompose(CoefficientFormat format, Plane plane, List<Sink> slices, Job job) {
    if (format.isTree()) {
      format.tree().decompose(plane, slices, job);
    } else {
      new Bank(format.wedges()).decompose(plane, slices, job);
    }
  }

  private static Layout layout(Layout source, CoefficientFormat format) {
    List<String> captions = format.captions(source.calibration().shape());
    return source
        .forOtherValues()
        .withAxes(format.axes())
        .withLabels(
            plane ->
                CoefficientFormat.label(
                    captions.get(format.band(plane)), source.label(format.source(plane))));
  }

  /** Records the format, and fits the display to the first band, on which the stack opens. */
  private static void describe(Run run, CoefficientFormat format, List<Amplitude> amplitudes) {
    Layout source = run.input().layout();
    run.outcome().addFormat(format.entries());
    run.outcome().addFormat(SourceDisplay.entries(source.display(), amplitudes.size()));
    run.outcome()
        .display(
            Storage.MAIN,
            SourceDisplay.grey(source.display(), amplitudes.size())
                .withRanges(
                    amplitudes.stream()
                        .flatMapToDouble(amplitude -> Arrays.stream(amplitude.range()))
                        .toArray()));
    if (format.isTree()) {
      captionNodes(run, format, source.calibration().shape());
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

  /** Frames the nodes that share a slice, in the first image plane, which is the one on show. */
  private static void captionNodes(Run run, CoefficientFormat format, PixelShape shape) {
    int[] planes = format.planes(0);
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
