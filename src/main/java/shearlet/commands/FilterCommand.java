package shearlet.commands;

import java.util.Arrays;
import java.util.Optional;
import shearlet.api.FilterOptions;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Encoding;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.FilterSettings;

final class FilterCommand extends Command {

  FilterCommand() {
    super(
        "filter",
        "Strengthens or removes detail by size and direction: sharpens, takes off haze, picks out fibres.",
        Kind.IMAGE_TO_IMAGE,
        Lists.concat(
            Arrays.asList(FilterSettings.GAINS, FilterSettings.THRESHOLD),
            Lists.concat(
                FilterSettings.CHOICE,
                CommonOptions.withEstimation(FilterSettings.DEPTH, CommonOptions.TYPE))),
        Trait.PREVIEW);
  }

  @Override
  public void check(Values values) {
    new FilterSettings(values).wedges();
  }

  @Override
  public Optional<Sheet> diagram(Values values, Hyperstack input) {
    FilterSettings settings = new FilterSettings(values);
    return Optional.of(GainDiagram.of(settings, settings.wedges(), input.shape()));
  }

  @Override
  public void run(Run run) {
    Hyperstack input = run.input();
    Layout layout =
        CommonOptions.typed(run.values, input.layout.withEncoding(Encoding.FLOAT), input);
    DetailDisplay.fill(
        run, layout, api -> api.shearlets.filter(input, new FilterOptions(run.values)));
  }
}
