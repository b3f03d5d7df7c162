package shearlet.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.fit.scenes.Dice;
import shearlet.kernel.pixels.Rows;

/** One layer of a perceptron while it is fitted. A batch is stored pixel by pixel. */
final class Layer {
  final int inputs;

  /** The units that are stored; those past the real ones stay unused. */
  final int width;

  private final int units;

  /** Input by input; the biases follow as one more row. */
  private final float[] weights;

  private final float[] gradient;
  private final float[] biasGradient;
  private final Soap optimiser;

  /** The weights unit by unit, of those inputs that errors go back to. */
  private final float[] transposed;

  private final int passedBack;

  /** For each weight 1, or 0 once its input was taken from its unit. */
  private final float[] kept;

  Layer(int inputs, int units, int passedBack, Dice dice) {
    this.inputs = inputs;
    this.units = units;
    this.passedBack = passedBack;
    width = Matrices.padded(units);
    weights = new float[Matrices.padded(inputs + 1) * width];
    gradient = new float[weights.length];
    kept = new float[weights.length];
    Arrays.fill(kept, 1);
    biasGradient = new float[Matrices.ROWS * width];
    optimiser = new Soap(Matrices.padded(inputs + 1), width);
    transposed = new float[units * passedBack];
    for (int i = 0; i < inputs * width; i++) {
      weights[i] = i % width < units ? dice.normal() / (float) Math.sqrt(inputs) : 0;
    }
    transpose();
  }

  /** The inputs of successive pixels lie {@code stride} apart. */
  void forward(float[] in, int stride, float[] out, int pixels) {
    for (int pixel = 0; pixel < pixels; pixel++) {
      System.arraycopy(weights, inputs * width, out, pixel * width, width);
    }
    Matrices.addProduct(out, pixels, width, in, stride, 1, weights, inputs);
  }

  /** Adds to the gradient, and writes the errors of the first inputs. */
  void backward(float[] in, int stride, float[] errors, float[] inputErrors, float[] ones) {
    int pixels = ones.length;
    Matrices.addProduct(gradient, inputs, width, in, 1, stride, errors, pixels);
    Matrices.addProduct(biasGradient, Matrices.ROWS, width, ones, 0, 1, errors, pixels);
    Arrays.fill(inputErrors, 0);
    Matrices.addProduct(inputErrors, pixels, passedBack, errors, width, 1, transposed, units);
  }

  /** One step against the gradient, with weight decay. */
  void step(float rate, float decay) {
    System.arraycopy(biasGradient, 0, gradient, inputs * width, width);
    Rows.multiply(gradient, gradient, kept, 0, kept.length);
    optimiser.direct(gradient);
    Rows.multiply(gradient, gradient, kept, 0, kept.length);
    Rows.mix(weights, 1 - rate * decay, weights, -rate, gradient, 0, weights.length);
    Arrays.fill(gradient, 0);
    Arrays.fill(biasGradient, 0);
    transpose();
  }

  /** Leaves each unit at most so many of the first {@code candidates} inputs. */
  void prune(int most, int candidates) {
    for (int unit = 0; unit < units; unit++) {
      while (inputsOf(unit, candidates).length > most) {
        cut(unit, inputsOf(unit, candidates).length);
      }
    }
    transpose();
  }

  private int[] inputsOf(int unit, int among) {
    return IntStream.range(0, among).filter(input -> kept[input * width + unit] > 0).toArray();
  }

  private void cut(int unit, int candidates) {
    int[] left = inputsOf(unit, inputs + 1);
    double[] own = new double[left.length];
    double[][] moments = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      own[i] = weights[left[i] * width + unit];
      for (int k = 0; k < left.length; k++) {
        moments[i][k] = optimiser.moment(left[i], left[k]);
      }
    }
    kept[left[Surgeon.cut(own, moments, candidates)] * width + unit] = 0;
    for (int i = 0; i < left.length; i++) {
      weights[left[i] * width + unit] = (float) own[i];
    }
  }

  /** By unit, the bias and then the weights. */
  float[][] units() {
    float[][] result = new float[units][inputs + 1];
    for (int unit = 0; unit < units; unit++) {
      for (int input = 0; input <= inputs; input++) {
        result[unit][(input + 1) % (inputs + 1)] = weights[input * width + unit];
      }
    }
    return result;
  }

  private void transpose() {
    for (int unit = 0; unit < units; unit++) {
      for (int input = 0; input < passedBack; input++) {
        transposed[unit * passedBack + input] = weights[input * width + unit];
      }
    }
  }
}
