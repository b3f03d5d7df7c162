package shearlet.parts.readout;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Layers of weighted sums with a rectifier between them, applied to rows of pixels. A weight of 0
 * costs no time. Immutable.
 */
public final class Perceptron {
  /** In text, a weight is a whole number of these. */
  private static final float QUANTUM = 1f / 4096;

  /** By layer and unit: the bias, and then a weight for each input. */
  private final float[][][] layers;

  /** Takes, by layer and unit, the bias and then a weight for each input. */
  public Perceptron(float[][][] layers) {
    this.layers = layers.clone();
  }

  /** Reads what {@link #text} wrote. */
  static Perceptron parse(StreamTokenizer numbers) throws IOException {
    float[][][] layers = new float[next(numbers)][][];
    for (int k = 0; k < layers.length; k++) {
      layers[k] = new float[next(numbers)][1 + next(numbers)];
      for (float[] unit : layers[k]) {
        for (int i = 0; i < unit.length; i++) {
          unit[i] = QUANTUM * next(numbers);
        }
      }
    }
    return new Perceptron(layers);
  }

  static int next(StreamTokenizer numbers) throws IOException {
    if (numbers.nextToken() != StreamTokenizer.TT_NUMBER) {
      throw new IOException("A number is missing in line " + numbers.lineno() + ".");
    }
    return (int) numbers.nval;
  }

  /** The number of layers; for each its units and inputs; and a line for each unit. */
  String text() {
    StringBuilder text = new StringBuilder().append(layers.length).append('\n');
    for (float[][] layer : layers) {
      text.append(layer.length).append(' ').append(layer[0].length - 1).append('\n');
      for (float[] unit : layer) {
        for (int i = 0; i < unit.length; i++) {
          text.append(Math.round(unit[i] / QUANTUM)).append(i + 1 < unit.length ? ' ' : '\n');
        }
      }
    }
    return text.toString();
  }

  int inputs() {
    return layers[0][0].length - 1;
  }

  int outputs() {
    return layers[layers.length - 1].length;
  }

  /** The perceptron of the other inputs, when the last ones have these values everywhere. */
  Perceptron given(float[] last) {
    float[][][] changed = layers.clone();
    changed[0] = new float[layers[0].length][];
    for (int unit = 0; unit < layers[0].length; unit++) {
      float[] weights = layers[0][unit];
      int kept = weights.length - last.length;
      changed[0][unit] = Arrays.copyOf(weights, kept);
      for (int i = 0; i < last.length; i++) {
        changed[0][unit][0] += weights[kept + i] * last[i];
      }
    }
    return new Perceptron(changed);
  }

  /** Adds the steps that apply it to some rows to a program, and gives the rows of its outputs. */
  List<float[]> apply(List<float[]> inputs, RowProgram program) {
    List<float[]> rows = inputs;
    for (int k = 0; k < layers.length; k++) {
      List<float[]> below = rows;
      rows = new ArrayList<>();
      for (float[] weights : layers[k]) {
        rows.add(Neuron.apply(weights, below, k + 1 < layers.length, program));
      }
    }
    return rows;
  }

  /**
   * The probability that an output stands for, to within 0.001. The exponential is taken by
   * squaring, which is fast and the same on every JVM.
   */
  public static float probability(float logit) {
    float power = 1 / (1 + Math.abs(logit) / 512);
    for (int i = 0; i < 9; i++) {
      power *= power;
    }
    return (logit < 0 ? power : 1) / (1 + power);
  }
}
