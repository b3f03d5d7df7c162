package shearlet.commands;

import java.util.Arrays;
import shearlet.image.Stack;
import shearlet.methods.stripes.Destriping;
import shearlet.methods.stripes.StripeSettings;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;

final class DestripeCommand extends Command {
  private enum Extent {
    PLANE,
    FIXED
  }

  private static final Option<Double> STRENGTH =
      Option.slider("strength", "1", StripeSettings.MOST_STRENGTH)
          .described(
              "Strength",
              "Under 1, a part of the stripes stays. Over 1, fainter ones are found and removed, and with them more of the specimen.");
  private static final Option<Double> ANGLE =
      Option.estimated("angle", -180, 180)
          .described(
              "Angle (degrees)",
              "The direction along the stripes: 90 is vertical and 0 horizontal. With an angle, stripes are removed even where none stand out.");
  private static final Option<Extent> PATTERN =
      Option.choice("pattern", Extent.class)
          .described(
              "Pattern",
              "Each plane has stripes of its own, or all of a channel have the same, as from a camera; those are estimated from them all.");
  private static final Residual RESIDUAL = new Residual("hold stripes and nothing else.");
  private static final Option<Double> LENGTH =
      Option.estimated("length", StripeSettings.LEAST_LENGTH, Integer.MAX_VALUE)
          .described("Length (pixels)", "How far a stripe stays about the same.")
          .advanced();
  private static final Option<Double> WIDTH =
      Option.estimated("width", 1, StripeSettings.MOST_WIDTH)
          .described("Widest (pixels)", "Wider stripes are left alone.")
          .advanced();
  private static final Option<StripeSettings.Effect> EFFECT =
      Option.choice("effect", StripeSettings.Effect.class)
          .described("Stripes", "A camera's offsets add; shadows and gains multiply.")
          .advanced();

  DestripeCommand() {
    super(
        "destripe",
        "Removes a light sheet's shadows, curtains and a camera's column pattern.",
        Kind.IMAGE_TO_IMAGE,
        Arrays.asList(
            STRENGTH,
            ANGLE,
            PATTERN,
            ResultType.OPTION,
            RESIDUAL.option,
            LENGTH,
            WIDTH,
            EFFECT,
            CommonOptions.FLAWS),
        Trait.PREVIEW);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input();

    Destriping.destripe(
        input.planes(),
        new StripeSettings(
            run.get(ANGLE),
            run.get(LENGTH),
            run.get(WIDTH),
            run.get(EFFECT),
            run.get(PATTERN) == Extent.FIXED,
            run.get(STRENGTH)),
        CommonOptions.estimation(run),
        input.shape(),
        RESIDUAL.newImages(run),
        run.job());
  }
}
