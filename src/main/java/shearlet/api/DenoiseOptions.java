package shearlet.api;

import shearlet.kernel.geometry.Across;

/** Overrides for what denoising would estimate. Immutable; checked when it is used. */
public final class DenoiseOptions {
  final double strength;
  final double noise;

  final Across across;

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
}
