package shearlet.parts.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A blur with a width along each axis, as its power exp(-r^steepness), where r is the frequency
 * times the width. Steepness 2 is a Gaussian; 3 and 4 have the flat top and sudden fall of
 * interpolation.
 */
final class Blur {
  private static final int STEPS = 24;
  private static final double[] COSINES = table(StrictMath::cos);

  /** By block frequency: how much each true frequency leaks into it. */
  private static final double[][] LEAKAGE =
      IntStream.range(0, Blocks.SIDE)
          .mapToObj(u -> table(w -> leakage(u, w)))
          .toArray(double[][]::new);

  static final Blur NONE = new Blur(0, 0, 2);

  /** What the blur makes of white noise of variance 1. */
  final double variance;

  final double covarianceX;
  final double covarianceY;
  final double[] inBlocks;

  private final double widthX;
  private final double widthY;
  final double steepness;

  Blur(double widthX, double widthY, double steepness) {
    this.widthX = widthX;
    this.widthY = widthY;
    this.steepness = steepness;
    double[][] powers = sampled(this::power);
    double[] sums = new double[3];
    for (int v = 0; v < STEPS; v++) {
      for (int u = 0; u < STEPS; u++) {
        sums[0] += powers[v][u];
        sums[1] += powers[v][u] * COSINES[u];
        sums[2] += powers[v][u] * COSINES[v];
      }
    }
    variance = sums[0];
    covarianceX = widthX == 0 ? 0 : sums[1];
    covarianceY = widthY == 0 ? 0 : sums[2];
    inBlocks = inBlocks(powers);
  }

  /** The blur with the weighted means of their widths and steepness. */
  static Blur mean(List<Blur> blurs, double[] weights) {
    double[] sums = new double[4];
    for (int i = 0; i < weights.length; i++) {
      sums[0] += weights[i] * blurs.get(i).widthX;
      sums[1] += weights[i] * blurs.get(i).widthY;
      sums[2] += weights[i] * blurs.get(i).steepness;
      sums[3] += weights[i];
    }
    return new Blur(sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3]);
  }

  /** The Gaussian blur that gives neighbours of white noise these correlations. */
  static Blur correlating(double x, double y) {
    return new Blur(widthFor(x), widthFor(y), 2);
  }

  /** The expected square of each coefficient of a block, for any spectrum. */
  static double[] inBlocks(DoubleBinaryOperator spectrum) {
    return inBlocks(sampled(spectrum));
  }

  private static double[] inBlocks(double[][] powers) {
    double[] expected = new double[Blocks.SIZE];
    for (int v = 0; v < STEPS; v++) {
      for (int column = 0; column < Blocks.SIDE; column++) {
        double sum = 0;
        for (int u = 0; u < STEPS; u++) {
          sum += powers[v][u] * LEAKAGE[column][u];
        }
        for (int row = 0; row < Blocks.SIDE; row++) {
          expected[row * Blocks.SIDE + column] += sum * LEAKAGE[row][v];
        }
      }
    }
    return expected;
  }

  /** The same on a grid that is halved so many times. */
  Blur decimated(int halvings) {
    return new Blur(Math.scalb(widthX, -halvings), Math.scalb(widthY, -halvings), steepness);
  }

  double power(double wx, double wy) {
    double square = widthX * widthX * wx * wx + widthY * widthY * wy * wy;
    return StrictMath.exp(-square * steeper(square));
  }

  private double steeper(double square) {
    // These are much quicker than the general power.
    if (steepness == 2 || steepness == 4) {
      return steepness == 2 ? 1 : square;
    }
    return steepness == 3 ? Math.sqrt(square) : StrictMath.pow(square, steepness / 2 - 1);
  }

  private static double widthFor(double correlation) {
    double width = 0;
    for (double step = 1; step > 1e-3; step /= 2) {
      Blur wider = new Blur(width + step, 0, 2);
      width += wider.covarianceX < correlation * wider.variance ? step : 0;
    }
    return width;
  }

  /** Each sample is weighted by its share of the frequencies. */
  private static double[][] sampled(DoubleBinaryOperator spectrum) {
    return Arrays.stream(table(w -> w))
        .mapToObj(wy -> table(wx -> spectrum.applyAsDouble(wx, wy) / (STEPS * STEPS)))
        .toArray(double[][]::new);
  }

  private static double leakage(int u, double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int x = 0; x < Blocks.SIDE; x++) {
      real += Blocks.basis(u, x) * StrictMath.cos(frequency * x);
      imaginary += Blocks.basis(u, x) * StrictMath.sin(frequency * x);
    }
    return real * real + imaginary * imaginary;
  }

  private static double[] table(DoubleUnaryOperator function) {
    double[] values = new double[STEPS];
    Arrays.setAll(values, k -> function.applyAsDouble((k + 0.5) * Math.PI / STEPS));
    return values;
  }
}
