package shearlet.api;

/** Overrides for what denoising would estimate. Immutable; checked when it is used. */
public final class DenoiseOptions {
  final double strength;
  final double noise;

  private DenoiseOptions(double strength, double noise) {
    this.strength = strength;
    this.noise = noise;
  }

  /** Estimates everything. */
  public static DenoiseOptions automatic() {
    return new DenoiseOptions(1, Double.NaN);
  }

  /** Denoises as if the noise were that many times as large, from 0 to 3. */
  public DenoiseOptions withStrength(double factor) {
    return new DenoiseOptions(factor, noise);
  }

  /** The standard deviation of the noise at every brightness, in the image's values. */
  public DenoiseOptions withNoise(double deviation) {
    return new DenoiseOptions(strength, deviation);
  }
}
