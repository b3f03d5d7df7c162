package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.image.SourceDisplay;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.FilterSettings;

final class ReconstructCommand extends Command {

  ReconstructCommand() {
    super(
        "reconstruct",
        "Puts a decomposed image together again, from all bands or chosen ones.",
        Kind.IMAGE_TO_IMAGE,
        Lists.concat(
            FilterSettings.CHOICE,
            CommonOptions.withEstimation(
                FilterSettings.CONE,
                FilterSettings.PATH,
                FilterSettings.GAINS,
                FilterSettings.THRESHOLD)),
        Trait.PREVIEW);
  }

  @Override
  public List<Option<?>> optionsFor(Hyperstack input) {
    CoefficientFormat format = CoefficientFormat.read(input.layout);
    List<Option<?>> options = options();
    options.removeAll(foreign(format));
    options.set(
        options.indexOf(FilterSettings.GAINS),
        FilterSettings.gains(format.scales, !format.isTree()));
    return options;
  }

  /** The bands of a plane belong together. */
  @Override
  public boolean choosesPlanes() {
    return false;
  }

  @Override
  public Hyperstack previewed(Hyperstack input, int[] channels, Values values) {
    // Bands are seen one channel at a time, and their reconstruction as the source was.
    int count = input.axes().channels;
    boolean mixed = SourceDisplay.read(input.layout).mixes(count);
    return CoefficientFormat.read(input.layout)
        .onShow(input, mixed ? IntStream.range(0, count).toArray() : channels);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Hyperstack input) {
    CoefficientFormat format = CoefficientFormat.read(input.layout);
    return format.isTree()
        ? Optional.empty()
        : Optional.of(GainDiagram.of(new FilterSettings(values), format.wedges(), input.shape()));
  }

  /** Bands are reconstructed whole. */
  @Override
  public Hyperstack prepared(Hyperstack chosen, Values values) {
    return chosen.withSelection(Region.of(chosen.bounds()));
  }

  @Override
  public void run(Run run) {
    Layout stored = run.input().layout;
    CoefficientFormat format = CoefficientFormat.read(stored);
    for (Option<?> option : foreign(format)) {
      if (!run.values.isDefault(option)) {
        throw new IllegalArgumentException(
            String.format(
                "The option %s does not apply to coefficients of transform=%s; leave it out.",
                option.key, format.isTree() ? "tree" : "invariant"));
      }
    }
    Layout layout =
        stored
            .withAxes(format.source)
            .withDisplay(SourceDisplay.read(stored))
            .withLabels(
                plane -> CoefficientFormat.sourceLabel(stored.label(format.plane(plane, 0))));
    DetailDisplay.fill(run, layout, api -> api.reconstruct(run.input()));
  }

  /** The options of the other transform. */
  private static List<Option<?>> foreign(CoefficientFormat format) {
    return format.isTree()
        ? FilterSettings.CHOICE
        : Arrays.asList(FilterSettings.CONE, FilterSettings.PATH);
  }
}
