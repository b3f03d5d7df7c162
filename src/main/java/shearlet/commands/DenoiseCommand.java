package shearlet.commands;

import java.util.List;
import shearlet.kernel.geometry.Across;
import shearlet.methods.denoise.Denoising;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;

final class DenoiseCommand implements Command {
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

  @Override
  public String name() {
    return "denoise";
  }

  @Override
  public String summary() {
    return "Removes noise, and keeps edges, filaments and mean intensities.";
  }

  @Override
  public boolean hasPreview() {
    return true;
  }

  @Override
  public List<Option<?>> ownOptions() {
    return CommonOptions.withEstimation(STRENGTH, ACROSS, ResultType.OPTION, RESIDUAL.option);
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
