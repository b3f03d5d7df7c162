package shearlet.methods.scene;

/** How a method makes its estimates. */
public final class Estimation {
  public static final Estimation AUTOMATIC = new Estimation(Double.NaN, false);

  /** The noise's standard deviation, or NaN to estimate it. */
  public final double noise;

  /** Whether all slices and frames of a channel get one estimate. */
  public final boolean shared;

  public Estimation(double noise, boolean shared) {
    if (noise < 0 || Double.isInfinite(noise)) {
      throw new IllegalArgumentException("The noise must be 0 or more, not " + noise + ".");
    }
    this.noise = noise;
    this.shared = shared;
  }
}
