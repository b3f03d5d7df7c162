package shearlet.settings;

import shearlet.kernel.geometry.Across;
import shearlet.options.Option;

/** The options of denoising. */
public final class DenoiseSettings {
  public static final Option<Double> STRENGTH =
      Option.slider("strength", "1", 3)
          .described(
              "Strength",
              "1 suits the estimated noise; less keeps more grain, and more smooths further.");

  public static final Option<Across> ACROSS =
      CommonSettings.across(
          "With z or time, neighbouring planes help to tell noise from structure. What differs between them stays.",
          Across.Z,
          Across.TIME);

  public static final Option<Boolean> RESIDUAL = CommonSettings.residual("look like plain noise.");

  private DenoiseSettings() {}
}
