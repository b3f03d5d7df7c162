package shearlet.api;

import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.kernel.geometry.Across;
import shearlet.methods.denoise.Denoising;
import shearlet.parts.estimation.CorrectedPlanes;

/** Overrides for what denoising would estimate. Immutable; checked when it is used. */
public final class DenoiseOptions {
  private final double strength;
  private final double noise;
  private final Across across;

  private DenoiseOptions(double strength, double noise, Across across) {
    this.across = across;
    this.strength = strength;
    this.noise = noise;
  }

  /** Estimates everything. */
  public static DenoiseOptions automatic() {
    return new DenoiseOptions(1, Double.NaN, Across.NONE);
  }

  /** Denoises as if the noise were that many times as large, from 0 to 3. */
  public DenoiseOptions withStrength(double factor) {
    return new DenoiseOptions(factor, noise, across);
  }

  /** The standard deviation of the noise at every brightness, in the image's values. */
  public DenoiseOptions withNoise(double deviation) {
    return new DenoiseOptions(strength, deviation, across);
  }

  /** Lets neighbouring planes along the image's third dimension help, be it Z or time. */
  public DenoiseOptions acrossPlanes() {
    return new DenoiseOptions(strength, noise, Across.Z);
  }

  Consumer<CorrectedPlanes> method(
      Context context, RandomAccessibleInterval<? extends RealType<?>> image) {
    return outputs ->
        Denoising.denoise(
            context.series(image),
            strength,
            across,
            context.estimation(noise),
            outputs,
            context.job());
  }
}
