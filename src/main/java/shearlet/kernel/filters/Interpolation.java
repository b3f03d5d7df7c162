package shearlet.kernel.filters;

/** Ways to take a value between samples, without regard to direction. */
public enum Interpolation {
  NEAREST,
  /** The Catmull-Rom spline, which is ImageJ's bicubic. */
  CUBIC,
  /** The polynomial through six samples. */
  QUINTIC;

  /** The taps are the samples from 2 before a position's floor to 3 after it. */
  static final int TAPS = 6;

  static final int BEFORE = 2;

  /** The weight of each tap, for a position whose fractional part is t. */
  public float[] weights(double t) {
    float[] weights = new float[TAPS];
    for (int tap = 0; tap < TAPS; tap++) {
      weights[tap] = (float) weight(tap - BEFORE, t);
    }
    return weights;
  }

  private double weight(int sample, double t) {
    if (this == NEAREST) {
      return sample == Math.round(t) ? 1 : 0;
    }
    if (this == CUBIC) {
      double d = Math.abs(t - sample);
      return d < 1 ? 1 + d * d * (1.5 * d - 2.5) : d < 2 ? -0.5 * (d - 1) * (d - 2) * (d - 2) : 0;
    }
    double product = 1;
    for (int other = -BEFORE; other < TAPS - BEFORE; other++) {
      product *= other == sample ? 1 : (t - other) / (sample - other);
    }
    return product;
  }
}
