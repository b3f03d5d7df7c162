package shearlet.kernel.filters;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A filter's squared gain on a grid of frequencies, from which its answer to any noise follows. */
public final class PowerResponse {
  private static final int STEPS = 16;

  private final double[] frequencies = new double[STEPS];
  private final double[][] power = new double[STEPS][STEPS];

  /**
   * Samples a gain, which must be negligible past {@code highest} radians a pixel on either axis.
   * Noise is symmetric in each axis, so the two signs of a direction are folded together.
   */
  public PowerResponse(DoubleBinaryOperator gain, double highest) {
    Arrays.setAll(frequencies, i -> (i + 0.5) * highest / STEPS);
    double cell = highest / (Math.PI * STEPS);
    for (int v = 0; v < STEPS; v++) {
      for (int u = 0; u < STEPS; u++) {
        double one = gain.applyAsDouble(frequencies[u], frequencies[v]);
        double other = gain.applyAsDouble(-frequencies[u], frequencies[v]);
        power[v][u] = cell * cell * (one * one + other * other) / 2;
      }
    }
  }

  /** The variance of the filtered noise that has this spectrum. */
  public double variance(DoubleBinaryOperator spectrum) {
    double sum = 0;
    for (int v = 0; v < STEPS; v++) {
      for (int u = 0; u < STEPS; u++) {
        sum += power[v][u] * spectrum.applyAsDouble(frequencies[u], frequencies[v]);
      }
    }
    return sum;
  }
}
