package shearlet.commands;

import shearlet.kernel.geometry.Across;
import shearlet.methods.denoise.Denoising;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;

final class DenoiseCommand extends Command {
  private static final Option<Double> STRENGTH =
      Option.slider("strength", "1", Denoising.MOST_STRENGTH)
          .described(
              "Strength",
              "1 suits the estimated noise; less keeps more grain, and more smooths further.");
  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z or time, neighbouring planes help to tell noise from structure. What differs between them stays.",
          Across.Z,
          Across.TIME);
  private static final Residual RESIDUAL = new Residual("look like plain noise.");

  DenoiseCommand() {
    super(
        "denoise",
        "Removes noise, and keeps edges, filaments and mean intensities.",
        Kind.IMAGE_TO_IMAGE,
        CommonOptions.withEstimation(STRENGTH, ACROSS, ResultType.OPTION, RESIDUAL.option),
        Trait.PREVIEW);
  }

  @Override
  public void run(Run run) {
    Denoising.denoise(
        run.input().planes(),
        run.get(STRENGTH),
        CommonOptions.across(run, ACROSS),
        CommonOptions.estimation(run),
        RESIDUAL.newImages(run),
        run.job());
  }
}
