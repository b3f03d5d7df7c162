package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import shearlet.kernel.pixels.Rows;

/**
 * Loops over rows that are listed once and then run for each batch of pixels. Called in turn from
 * one method, they would all be inlined into it, and HotSpot would take seconds to compile that.
 * Each operation is that of {@link Rows}, and gives its output row.
 */
final class RowProgram {
  private final List<IntConsumer> steps = new ArrayList<>();

  /** On the first so many pixels of all rows. */
  void run(int size) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).accept(size);
    }
  }

  /** Adds a step, which is told the number of pixels. */
  void add(IntConsumer step) {
    steps.add(step);
  }

  float[] scale(float[] out, float w, float[] a) {
    add(size -> Rows.scale(out, w, a, 0, size));
    return out;
  }

  float[] mix(float[] out, float w, float[] a, float v, float[] b) {
    add(size -> Rows.mix(out, w, a, v, b, 0, size));
    return out;
  }

  float[] multiply(float[] out, float[] a, float[] b) {
    add(size -> Rows.multiply(out, a, b, 0, size));
    return out;
  }

  float[] dot(float[] out, float[] a, float[] b, float[] c, float[] d) {
    add(size -> Rows.dot(out, a, b, c, d, 0, size));
    return out;
  }

  float[] divide(float[] out, float[] a, float[] b, float least) {
    add(size -> Rows.divide(out, a, b, least, 0, size));
    return out;
  }

  float[] root(float[] out, float[] a, float least) {
    add(size -> Rows.root(out, a, least, 0, size));
    return out;
  }

  float[] hypot(float[] out, float[] a, float[] b) {
    add(size -> Rows.hypot(out, a, b, 0, size));
    return out;
  }
}
