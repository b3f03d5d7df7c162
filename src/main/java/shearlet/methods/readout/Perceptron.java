package shearlet.methods.readout;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.util.Arrays;
import shearlet.kernel.Rows;

/** Layers of weighted sums with a rectifier between them, applied to rows of pixels. Immutable. */
public final class Perceptron {
  /** In text, a weight is a whole number of these. */
  private static final float QUANTUM = 1f / 4096;

  /** More inputs in one loop stop HotSpot from vectorising it. */
  private static final int INPUTS_A_LOOP = 4;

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

  private static int next(StreamTokenizer numbers) throws IOException {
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

  /** The perceptron as a function with rows of its own, for one thread. */
  RowFunction onRows() {
    float[][][] units = new float[layers.length][][];
    Arrays.setAll(units, k -> Features.rows(layers[k].length));
    return (inputs, size) -> {
      for (int k = 0; k < layers.length; k++) {
        apply(layers[k], k == 0 ? inputs : units[k - 1], units[k], size, k + 1 < layers.length);
      }
      return units[layers.length - 1];
    };
  }

  private static void apply(
      float[][] layer, float[][] in, float[][] out, int size, boolean rectified) {
    for (int unit = 0; unit < layer.length; unit++) {
      float[] weights = layer[unit];
      Arrays.fill(out[unit], 0, size, weights[0]);
      int input = 0;
      for (; input + INPUTS_A_LOOP < weights.length; input += INPUTS_A_LOOP) {
        addFour(out[unit], weights, in, input, size);
      }
      for (; input + 1 < weights.length; input++) {
        Rows.mix(out[unit], 1, out[unit], weights[input + 1], in[input], 0, size);
      }
      if (rectified) {
        rectify(out[unit], size);
      }
    }
  }

  private static void addFour(float[] out, float[] weights, float[][] in, int first, int size) {
    float p = weights[first + 1];
    float q = weights[first + 2];
    float r = weights[first + 3];
    float s = weights[first + 4];
    float[] a = in[first];
    float[] b = in[first + 1];
    float[] c = in[first + 2];
    float[] d = in[first + 3];
    for (int i = 0; i < size; i++) {
      out[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
    }
  }

  /** Quicker than Math.max, which must care for NaN. */
  private static void rectify(float[] row, int size) {
    for (int i = 0; i < size; i++) {
      row[i] = 0.5f * (row[i] + Math.abs(row[i]));
    }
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
