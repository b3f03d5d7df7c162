package shearlet.parts.readout;

import java.util.Arrays;
import java.util.List;

/** One weighted sum of a perceptron, over those input rows whose weight is not 0. */
final class Neuron {
  /** More inputs in one loop stop HotSpot from vectorising it. */
  private static final int INPUTS_A_LOOP = 4;

  private Neuron() {}

  /**
   * Adds its steps to a program, and gives its row.
   *
   * @param weights the bias, and then a weight for each input
   */
  static float[] apply(
      float[] weights, List<float[]> inputs, boolean rectified, RowProgram program) {
    // The rectifier doubles what it passes.
    float gain = rectified ? 0.5f : 1;
    float bias = gain * weights[0];
    float[] out = PixelBatch.row();
    int next = 0;
    do {
      boolean first = next == 0;
      float[] four = new float[INPUTS_A_LOOP];
      float[][] rows = new float[INPUTS_A_LOOP][];
      Arrays.fill(rows, inputs.get(0));
      for (int k = 0; next < inputs.size() && (k < four.length || weights[next + 1] == 0); next++) {
        if (weights[next + 1] != 0) {
          four[k] = gain * weights[next + 1];
          rows[k++] = inputs.get(next);
        }
      }
      program.add(
          first ? size -> start(out, bias, four, rows, size) : size -> add(out, four, rows, size));
    } while (next < inputs.size());
    if (rectified) {
      program.add(size -> rectify(out, size));
    }
    return out;
  }

  private static void start(float[] out, float bias, float[] weights, float[][] in, int size) {
    float p = weights[0];
    float q = weights[1];
    float r = weights[2];
    float s = weights[3];
    float[] a = in[0];
    float[] b = in[1];
    float[] c = in[2];
    float[] d = in[3];
    for (int i = 0; i < size; i++) {
      out[i] = bias + ((p * a[i] + q * b[i]) + (r * c[i] + s * d[i]));
    }
  }

  private static void add(float[] out, float[] weights, float[][] in, int size) {
    float p = weights[0];
    float q = weights[1];
    float r = weights[2];
    float s = weights[3];
    float[] a = in[0];
    float[] b = in[1];
    float[] c = in[2];
    float[] d = in[3];
    for (int i = 0; i < size; i++) {
      out[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
    }
  }

  /** Quicker than Math.max, which must care for NaN. */
  private static void rectify(float[] row, int size) {
    for (int i = 0; i < size; i++) {
      row[i] += Math.abs(row[i]);
    }
  }
}
