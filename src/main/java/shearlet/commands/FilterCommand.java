package shearlet.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.image.Stack;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;
import shearlet.running.options.Values;
import shearlet.transforms.bank.Wedges;

final class FilterCommand implements Command {
  private static final Option<Integer> DEPTH =
      Option.integer("depth", Option.AUTO, 1, Wedges.MOST_SCALES)
          .orElse(Option.AUTO, 0)
          .described(
              "Number of scales",
              "What is larger than the last scale is the smooth background. Auto is 4, or as many as the gains and scales name.");

  @Override
  public String name() {
    return "filter";
  }

  @Override
  public String summary() {
    return "Strengthens or removes detail by size and direction: sharpens, takes off haze, picks out fibres.";
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public List<Option<?>> ownOptions() {
    List<Option<?>> options = new ArrayList<>();
    Collections.addAll(options, BandOptions.GAINS, BandOptions.THRESHOLD);
    options.addAll(BandOptions.CHOICE);
    options.addAll(CommonOptions.withEstimation(DEPTH, ResultType.OPTION));
    return options;
  }

  @Override
  public void check(Values values) {
    wedges(values);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Stack input) {
    return Optional.of(
        FrequencyDiagram.of(
            BandOptions.settings(values), wedges(values), input.layout().calibration().shape()));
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
