package shearlet.fit;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.tiles.Tiling;

/** One level's way through a perceptron for a batch of pixels, forwards and backwards. */
final class Pass {
  private final List<Layer> layers;
  private final float[] ones;

  /** For each layer its inputs, and last the outputs; likewise the loss's derivatives by them. */
  private final float[][] values;

  private final float[][] errors;

  /** The distance between two pixels' inputs. */
  final int stride;

  Pass(List<Layer> layers, int pixels) {
    this.layers = layers;
    stride = Tiling.divideUp(layers.get(0).inputs, Matrices.ROWS) * Matrices.ROWS;
    ones = new float[pixels];
    Arrays.fill(ones, 1);
    values = new float[layers.size() + 1][];
    errors = new float[layers.size() + 1][];
    Arrays.setAll(values, k -> new float[pixels * strideOf(k)]);
    Arrays.setAll(errors, k -> new float[pixels * (k == 0 ? Matrices.COLUMNS : strideOf(k))]);
  }

  float[] inputs() {
    return values[0];
  }

  /** {@link Matrices#COLUMNS} for each pixel, as are both kinds of errors. */
  float[] outputs() {
    return values[layers.size()];
  }

  float[] outputErrors() {
    return errors[layers.size()];
  }

  float[] inputErrors() {
    return errors[0];
  }

  void forward() {
    for (int k = 0; k < layers.size(); k++) {
      layers.get(k).forward(values[k], strideOf(k), values[k + 1], ones.length);
      if (k + 1 < layers.size()) {
        rectify(values[k + 1]);
      }
    }
  }

  void backward() {
    for (int k = layers.size() - 1; k >= 0; k--) {
      layers.get(k).backward(values[k], strideOf(k), errors[k + 1], errors[k], ones);
      if (k > 0) {
        blockInactive(errors[k], values[k]);
      }
    }
  }

  private int strideOf(int layer) {
    return layer == 0 ? stride : layers.get(layer - 1).width;
  }

  private static void rectify(float[] units) {
    for (int i = 0; i < units.length; i++) {
      units[i] = 0.5f * (units[i] + Math.abs(units[i]));
    }
  }

  /** Without a branch, which would be mispredicted half the time. */
  private static void blockInactive(float[] errors, float[] units) {
    for (int i = 0; i < units.length; i++) {
      errors[i] *= units[i] / (units[i] + Float.MIN_NORMAL);
    }
  }
}
