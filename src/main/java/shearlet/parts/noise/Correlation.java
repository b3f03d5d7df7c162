package shearlet.parts.noise;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shearlet.kernel.filters.PowerResponse;
import shearlet.settings.CommonSettings;

/**
 * The spectrum of noise of variance 1: a white part, and parts that are blurred along each axis.
 */
public final class Correlation {
  public static final Correlation NONE = new Correlation(1, new double[0], new Blur[0]);

  /**
   * The most that can be given for the correlation of neighbours; it is that of a 1.1 pixel blur.
   */
  public static final double MOST = CommonSettings.MOST_CORRELATION;

  private final double white;

  /** The weight of each blur in the spectrum at frequency 0. */
  private final double[] weights;

  private final Blur[] blurs;

  private Correlation(double white, double[] weights, Blur[] blurs) {
    this.white = white;
    this.weights = weights;
    this.blurs = blurs;
  }

  /** The parts are weights of the spectrum at frequency 0; only their ratio counts. */
  static Correlation of(double white, double blurred, Blur blur) {
    double variance = white + blurred * blur.variance;
    return new Correlation(white / variance, new double[] {blurred / variance}, new Blur[] {blur});
  }

  /** Of noise that has that share of its variance from another. */
  Correlation mixed(Correlation other, double share) {
    return new Correlation(
        (1 - share) * white + share * other.white,
        DoubleStream.concat(
                Arrays.stream(weights).map(weight -> (1 - share) * weight),
                Arrays.stream(other.weights).map(weight -> share * weight))
            .toArray(),
        Stream.concat(Arrays.stream(blurs), Arrays.stream(other.blurs)).toArray(Blur[]::new));
  }

  /** Blurred noise whose neighbours along x and along y have these correlations. */
  public static Correlation between(double x, double y) {
    if (!(x >= 0 && x <= MOST && y >= 0 && y <= MOST)) {
      throw new IllegalArgumentException("A correlation must be from 0 to " + MOST + ".");
    }
    return x == 0 && y == 0 ? NONE : of(0, 1, Blur.correlating(x, y));
  }

  /** The correlation of neighbours in a row. */
  public double x() {
    return sum(blur -> blur.covarianceX);
  }

  /** The correlation of neighbours in a column. */
  public double y() {
    return sum(blur -> blur.covarianceY);
  }

  /** The variance that a filter leaves of this noise. */
  public double variance(PowerResponse filter) {
    return filter.variance(this::power);
  }

  double power(double wx, double wy) {
    return white + sum(blur -> blur.power(wx, wy));
  }

  /**
   * How much more variance than white noise this gives a smooth atom, which answers near that
   * frequency, in the direction where it gives most.
   */
  public double gain(double frequency) {
    return Math.max(power(frequency, 0), power(0, frequency));
  }

  /** The expected square of each coefficient of a block. */
  double[] inBlocks() {
    return IntStream.range(0, Blocks.SIZE)
        .mapToDouble(i -> white + sum(blur -> blur.inBlocks[i]))
        .toArray();
  }

  private double sum(ToDoubleFunction<Blur> value) {
    double sum = 0;
    for (int i = 0; i < blurs.length; i++) {
      sum += weights[i] * value.applyAsDouble(blurs[i]);
    }
    return sum;
  }
}
