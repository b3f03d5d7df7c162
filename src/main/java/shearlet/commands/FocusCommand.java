package shearlet.commands;

import shearlet.api.FocusOptions;
import shearlet.options.Option;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings.Kind;
import shearlet.settings.FocusSettings;

final class FocusCommand extends Command {
  FocusCommand() {
    super(
        "focus",
        "Makes one sharp image from a Z stack whose slices are each in focus somewhere, or a map of that height.",
        Kind.IMAGE_TO_IMAGE,
        Option.list(
            FocusSettings.OUTPUT,
            FocusSettings.WINDOW,
            CommonOptions.TYPE.onlyWith(FocusSettings.OUTPUT, "image"),
            CommonSettings.FLAWS));
  }

  @Override
  public void run(Run run) {
    boolean isImage = run.get(FocusSettings.OUTPUT) == FocusSettings.Output.IMAGE;
    (isImage ? CommonOptions.typed(run) : run.api())
        .focus(run.input(), new FocusOptions(run.values));
  }
}
