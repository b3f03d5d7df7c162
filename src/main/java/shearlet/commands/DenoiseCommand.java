package shearlet.commands;

import shearlet.api.DenoiseOptions;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.DenoiseSettings;

final class DenoiseCommand extends Command {

  DenoiseCommand() {
    super(
        "denoise",
        "Removes noise, and keeps edges, filaments and mean intensities.",
        Kind.IMAGE_TO_IMAGE,
        CommonOptions.withEstimation(
            DenoiseSettings.STRENGTH,
            DenoiseSettings.ACROSS,
            CommonOptions.TYPE,
            DenoiseSettings.RESIDUAL),
        Trait.PREVIEW);
  }

  @Override
  public void run(Run run) {
    CommonOptions.typed(run).denoise(run.input(), new DenoiseOptions(run.values));
  }
}
