package shearlet.commands;

import java.util.List;
import java.util.function.IntFunction;
import shearlet.image.Stack;
import shearlet.kernel.Across;
import shearlet.kernel.Sink;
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
  private static final Option<Boolean> RESIDUAL =
      Option.flag("residual", false)
          .described(
              "Also show what was removed",
              "Also gives the input minus the result, which should look like plain noise.");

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
    return CommonOptions.withEstimation(STRENGTH, ACROSS, ResultType.OPTION, RESIDUAL);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();
    Across across = CommonOptions.across(run, ACROSS);

    IntFunction<Sink> residuals =
        run.get(RESIDUAL) ? run.newImage("residual", input.layout().forOtherValues()) : null;

    Denoising.denoise(
        input.planes(),
        run.get(STRENGTH),
        across,
        CommonOptions.estimation(run),
        ResultType.newImage(run, input.layout()),
        residuals,
        run.job());
  }
}
