package shearlet.fit;

import java.util.Arrays;
import shearlet.fit.scenes.Dice;
import shearlet.kernel.Rows;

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

  Layer(int inputs, int units, int passedBack, Dice dice) {
    this.inputs = inputs;
    this.units = units;
    this.passedBack = passedBack;
    width = Matrices.padded(units);
    weights = new float[Matrices.padded(inputs + 1) * width];
    gradient = new float[weights.length];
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
    optimiser.direct(gradient);
    Rows.mix(weights, 1 - rate * decay, weights, -rate, gradient, 0, weights.length);
    Arrays.fill(gradient, 0);
    Arrays.fill(biasGradient, 0);
    transpose();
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
