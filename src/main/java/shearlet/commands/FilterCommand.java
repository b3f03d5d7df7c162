package shearlet.commands;

import java.util.Arrays;
import java.util.Optional;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.image.Stack;
import shearlet.kernel.lists.Lists;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.bank.Wedges;

final class FilterCommand extends Command {
  private static final Option<Integer> DEPTH =
      Option.integer("depth", Option.AUTO, 1, Wedges.MOST_SCALES)
          .orElse(Option.AUTO, 0)
          .described(
              "Number of scales",
              "What is larger than the last scale is the smooth background. Auto is 4, or as many as the gains and scales name.");

  FilterCommand() {
    super(
        "filter",
        "Strengthens or removes detail by size and direction: sharpens, takes off haze, picks out fibres.",
        Kind.IMAGE_TO_IMAGE,
        Lists.concat(
            Arrays.asList(BandOptions.GAINS, BandOptions.THRESHOLD),
            Lists.concat(
                BandOptions.CHOICE, CommonOptions.withEstimation(DEPTH, ResultType.OPTION))),
        Trait.PREVIEW);
  }

  @Override
  public void check(Values values) {
    wedges(values);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Stack input) {
    return Optional.of(
        FrequencyDiagram.of(BandOptions.settings(values), wedges(values), input.shape()));
  }

  @Override
  public void run(Run run) {
    Layout layout = ResultType.of(run.values(), run.input().layout());
    BandOptions.fill(
        run,
        layout,
        filtering ->
            filtering.filter(
                run.input().planes(),
                wedges(run.values()),
                layout.calibration().shape(),
                run.job()));
  }

  private static Wedges wedges(Values values) {
    return BandOptions.settings(values).wedges(values.get(DEPTH));
  }
}
