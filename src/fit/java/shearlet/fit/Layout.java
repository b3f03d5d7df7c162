package shearlet.fit;

import java.util.Arrays;

/**
 * The size of a perceptron. It is fitted with all weights at first, and pruned on the way, which
 * saves a third of the work and hardly raises the error.
 *
 * @param features it reads the first so many
 * @param units in each layer; the last are the outputs
 * @param inputs in each layer, how many a unit keeps besides the hints; multiples of 4 are quickest
 */
record Layout(int features, int[] units, int[] inputs) {
  /** One that keeps all its weights. */
  static Layout whole(int features, int... units) {
    int[] inputs = new int[units.length];
    Arrays.fill(inputs, Integer.MAX_VALUE);
    return new Layout(features, units, inputs);
  }

  int outputs() {
    return units[units.length - 1];
  }
}
