package shearlet.parts.noise;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** Finds the blur that fits best: first one width for both axes, and then each axis in turn. */
final class BlurSearch {
  static final double[] WIDTHS = {
    0, 0.25, 0.35, 0.45, 0.55, 0.65, 0.72, 0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.8, 2.4
  };

  /** Whether each sweep varies the width along x, and that along y. */
  private static final boolean[][] SWEEPS = {
    {true, true}, {true, false}, {false, true}, {true, false}
  };

  private static final Map<Integer, Blur> MADE = new ConcurrentHashMap<>();

  private BlurSearch() {}

  static Blur best(ToDoubleFunction<Blur> misfit) {
    Blur best = Blur.NONE;
    double least = Double.POSITIVE_INFINITY;
    int bestX = 0;
    int bestY = 0;
    for (boolean[] varied : SWEEPS) {
      for (int i = 0; i < 2 * WIDTHS.length; i++) {
        int x = varied[0] ? i / 2 : bestX;
        int y = varied[1] ? i / 2 : bestY;
        Blur blur = blur(x, y, 2 + i % 2);
        double error = misfit.applyAsDouble(blur);
        if (error < least) {
          least = error;
          best = blur;
          bestX = x;
          bestY = y;
        }
      }
    }
    return best;
  }

  /** By the numbers of its widths. */
  static Blur blur(int x, int y, int steepness) {
    return MADE.computeIfAbsent(
        (steepness * WIDTHS.length + y) * WIDTHS.length + x,
        key -> new Blur(WIDTHS[x], WIDTHS[y], steepness));
  }
}
