package shearlet.commands;

import java.util.Arrays;
import java.util.Optional;
import shearlet.api.UpsampleOptions;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Sheet;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Encoding;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.PlaneChoice;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.UpsampleSettings;

final class UpsampleCommand extends Command {

  UpsampleCommand() {
    super(
        "upsample",
        "Enlarges an image or its labels along edges and filaments, without staircases.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            UpsampleSettings.FACTOR,
            UpsampleSettings.CONTENT,
            UpsampleSettings.ALIGN,
            UpsampleSettings.ACROSS,
            CommonOptions.TYPE,
            UpsampleSettings.MAP,
            CommonSettings.NOISE,
            CommonSettings.PADDING));
  }

  @Override
  public void check(Values values) {
    new UpsampleSettings(values);
  }

  @Override
  public Optional<Sheet> diagram(Values values, Hyperstack whole) {
    Hyperstack input = PlaneChoice.apply(whole, values).cropped();
    Layout result =
        takesLabels(values)
            ? input.layout
            : CommonOptions.typed(values, input.layout.withEncoding(Encoding.FLOAT), input);
    return Optional.of(new UpsamplePreview(input, values, grid(values, input)).draw(result));
  }

  @Override
  public boolean takesLabels(Values values) {
    return new UpsampleSettings(values).labels;
  }

  @Override
  public void run(Run run) {
    CommonOptions.typed(run).upsample(run.input(), new UpsampleOptions(run.values));
    run.outcome.enlargement = Optional.of(grid(run.values, run.input()));
  }

  private static Enlargement grid(Values values, Hyperstack input) {
    input.stacks(values.get(UpsampleSettings.ACROSS));
    return new UpsampleSettings(values)
        .grid(input.selection().box, input.axes().slices, input.shape(), warning -> {});
  }
}
