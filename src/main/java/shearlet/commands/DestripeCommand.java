package shearlet.commands;

import java.util.Arrays;
import shearlet.api.StripeOptions;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.settings.StripeSettings;

final class DestripeCommand extends Command {

  DestripeCommand() {
    super(
        "destripe",
        "Removes a light sheet's shadows, curtains and a camera's column pattern.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            StripeSettings.STRENGTH,
            StripeSettings.ANGLE,
            StripeSettings.PATTERN,
            CommonOptions.TYPE,
            StripeSettings.RESIDUAL,
            StripeSettings.LENGTH,
            StripeSettings.WIDTH,
            StripeSettings.EFFECT,
            CommonSettings.FLAWS),
        Trait.PREVIEW);
  }

  @Override
  public void run(Run run) {
    CommonOptions.typed(run).destripe(run.input(), new StripeOptions(run.values));
  }
}
