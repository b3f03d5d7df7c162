package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shearlet.image.CoefficientFormat;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.image.SourceDisplay;
import shearlet.image.Stack;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;
import shearlet.methods.filter.Filtering;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.subdivision.ShearPath;

final class ReconstructCommand extends Command {
  private static final Option<CoefficientFormat.Cones> CONE =
      Option.choice("cone", CoefficientFormat.Cones.class)
          .described(
              "Cone (tree only)", "The cone to invert; both averages those that the tree has.");
  private static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", "all", "shears from -1, 0 and 1", ShearPath::parse)
          .described(
              "Path (tree only)",
              "Inverts along the paths that start so; all averages over every path.");

  ReconstructCommand() {
    super(
        "reconstruct",
        "Puts a decomposed image together again, from all bands or chosen ones.",
        Kind.IMAGE_TO_IMAGE,
        Lists.concat(
            BandOptions.CHOICE,
            CommonOptions.withEstimation(CONE, PATH, BandOptions.GAINS, BandOptions.THRESHOLD)),
        Trait.PREVIEW);
  }

  @Override
  public List<Option<?>> optionsFor(Stack input) {
    CoefficientFormat format = CoefficientFormat.read(input.layout());
    List<Option<?>> options = options();
    options.removeAll(foreign(format));
    options.set(
        options.indexOf(BandOptions.GAINS), BandOptions.gains(format.scales(), !format.isTree()));
    return options;
  }

  /** The bands of a plane belong together. */
  @Override
  public boolean choosesPlanes() {
    return false;
  }

  @Override
  public Stack previewed(Stack input, int[] channels, Values values) {
    // Bands are seen one channel at a time, and their reconstruction as the source was.
    int count = input.axes().channels;
    boolean mixed = SourceDisplay.read(input.layout()).mixes(count);
    return CoefficientFormat.read(input.layout())
        .onShow(input, mixed ? IntStream.range(0, count).toArray() : channels);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Stack input) {
    CoefficientFormat format = CoefficientFormat.read(input.layout());
    return format.isTree()
        ? Optional.empty()
        : Optional.of(
            FrequencyDiagram.of(BandOptions.settings(values), format.wedges(), input.shape()));
  }

  /** Bands are reconstructed whole. */
  @Override
  public Stack prepared(Stack chosen, Values values) {
    return chosen.withSelection(Region.of(chosen.axes().bounds()));
  }

  @Override
  public void run(Run run) {
    Layout stored = run.input().layout();
    CoefficientFormat format = CoefficientFormat.read(stored);
    for (Option<?> option : foreign(format)) {
      if (!run.values().isDefault(option)) {
        throw new IllegalArgumentException(
            String.format(
                "The option %s does not apply to coefficients of transform=%s; leave it out.",
                option.key(), format.isTree() ? "tree" : "invariant"));
      }
    }
    Layout layout =
        stored
            .withAxes(format.source())
            .withDisplay(SourceDisplay.read(stored))
            .withLabels(
                plane -> CoefficientFormat.sourceLabel(stored.label(format.plane(plane, 0))));
    BandOptions.fill(run, layout, filtering -> reconstruct(run, format, filtering));
  }

  private static void reconstruct(Run run, CoefficientFormat format, Filtering filtering) {
    Stack input = run.input();
    if (format.isTree()) {
      filtering.reconstruct(
          format.series(input),
          format.tree(),
          run.values().isDefault(CONE) ? format.plan().cones() : run.get(CONE).list(),
          run.get(PATH).orElse(ShearPath.EMPTY),
          run.job());
    } else {
      filtering.reconstruct(format.series(input), format.wedges(), input.shape(), run.job());
    }
  }

  /** The options of the other transform. */
  private static List<Option<?>> foreign(CoefficientFormat format) {
    return format.isTree() ? BandOptions.CHOICE : Arrays.asList(CONE, PATH);
  }
}
