package shearlet.parts.noise;

import java.util.Arrays;
import shearlet.kernel.filters.PowerResponse;
import shearlet.settings.CommonSettings;

/**
 * The spectrum of noise of variance 1: a white part, and a part that is blurred along each axis.
 */
public final class Correlation {
  public static final Correlation NONE = new Correlation(1, 0, Blur.NONE);

  /**
   * The most that can be given for the correlation of neighbours; it is that of a 1.1 pixel blur.
   */
  public static final double MOST = CommonSettings.MOST_CORRELATION;

  private final double white;
  private final double blurred;
  private final Blur blur;

  /** The parts are weights of the spectrum at frequency 0; only their ratio counts. */
  Correlation(double white, double blurred, Blur blur) {
    double variance = white + blurred * blur.variance;
    this.white = white / variance;
    this.blurred = blurred / variance;
    this.blur = blur;
  }

  /** Blurred noise whose neighbours along x and along y have these correlations. */
  public static Correlation between(double x, double y) {
    if (!(x >= 0 && x <= MOST && y >= 0 && y <= MOST)) {
      throw new IllegalArgumentException("A correlation must be from 0 to " + MOST + ".");
    }
    return x == 0 && y == 0 ? NONE : new Correlation(0, 1, Blur.correlating(x, y));
  }

  /** The correlation of neighbours in a row. */
  public double x() {
    return blurred * blur.covarianceX;
  }

  /** The correlation of neighbours in a column. */
  public double y() {
    return blurred * blur.covarianceY;
  }

  /** The variance that a filter leaves of this noise. */
  public double variance(PowerResponse filter) {
    return filter.variance(this::power);
  }

  double power(double wx, double wy) {
    return blurred == 0 ? white : white + blurred * blur.power(wx, wy);
  }

  /**
   * How much more variance than white noise this gives a smooth atom, which answers near that
   * frequency, in the direction where it gives most.
   */
  public double gain(double frequency) {
    return white + blurred * Math.max(blur.power(frequency, 0), blur.power(0, frequency));
  }

  /** The correlation of neighbours in the blurred part alone, along the axis where it is more. */
  double blurredPart() {
    return Math.max(blur.covarianceX, blur.covarianceY) / blur.variance;
  }

  /** The expected square of each coefficient of a block. */
  double[] inBlocks() {
    return Arrays.stream(blur.inBlocks).map(power -> white + blurred * power).toArray();
  }
}
