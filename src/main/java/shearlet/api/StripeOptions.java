package shearlet.api;

import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.methods.stripes.Destriping;
import shearlet.methods.stripes.StripeSettings;
import shearlet.parts.estimation.CorrectedPlanes;

/** Overrides for what removing stripes would estimate. Immutable; checked when it is used. */
public final class StripeOptions {
  private double angle = Double.NaN;
  private double length = Double.NaN;
  private double width = Double.NaN;
  private StripeSettings.Effect effect = StripeSettings.Effect.AUTO;
  private boolean fixed;
  private double strength = 1;

  private StripeOptions() {}

  /** Estimates everything, for each plane. */
  public static StripeOptions automatic() {
    return new StripeOptions();
  }

  /** From 0 to 2. Under 1, a part of the stripes stays; over 1, fainter ones are removed too. */
  public StripeOptions withStrength(double value) {
    return with(copy -> copy.strength = value);
  }

  /** The direction along the stripes; 90 is vertical. They are then removed however faint. */
  public StripeOptions withAngle(double degrees) {
    return with(copy -> copy.angle = degrees);
  }

  /** How far a stripe stays about the same, from 16 pixels. */
  public StripeOptions withLength(double pixels) {
    return with(copy -> copy.length = pixels);
  }

  /** How wide the widest stripes are, from 1 to 256 pixels. */
  public StripeOptions withWidth(double pixels) {
    return with(copy -> copy.width = pixels);
  }

  /** Whether the stripes multiply the image, as shadows and gains do, or are added to it. */
  public StripeOptions multiplying(boolean multiply) {
    return with(
        copy ->
            copy.effect = multiply ? StripeSettings.Effect.MULTIPLY : StripeSettings.Effect.ADD);
  }

  /** All planes have the same stripes, which are estimated from them all. */
  public StripeOptions fixedPattern() {
    return with(copy -> copy.fixed = true);
  }

  Consumer<CorrectedPlanes> method(
      Context context, RandomAccessibleInterval<? extends RealType<?>> image) {
    StripeSettings settings = new StripeSettings(angle, length, width, effect, fixed, strength);
    return outputs ->
        Destriping.destripe(
            context.series(image),
            settings,
            context.estimation(Double.NaN),
            context.shape,
            outputs,
            context.job());
  }

  private StripeOptions with(Consumer<StripeOptions> change) {
    StripeOptions copy = new StripeOptions();
    copy.angle = angle;
    copy.length = length;
    copy.width = width;
    copy.effect = effect;
    copy.fixed = fixed;
    copy.strength = strength;
    change.accept(copy);
    return copy;
  }
}
