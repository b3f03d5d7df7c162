package shearlet.methods.focus;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;

/** The least and the greatest finite value that each pixel of one channel has had. */
final class Extremes {
  private final Patch lows;
  private final Patch highs;

  Extremes(Box area) {
    lows = new Patch(area);
    highs = new Patch(area);
    lows.fill(area, Float.POSITIVE_INFINITY);
    highs.fill(area, Float.NEGATIVE_INFINITY);
  }

  void add(Patch values, Box box) {
    int shift = values.column(0) - lows.column(0);
    for (int y = box.y; y < box.bottom(); y++) {
      float[] row = values.row(y);
      float[] low = lows.row(y);
      float[] high = highs.row(y);
      for (int i = lows.column(box.x); i < lows.column(box.right()); i++) {
        float value = row[i + shift];
        if (Float.isFinite(value)) {
          low[i] = Math.min(low[i], value);
          high[i] = Math.max(high[i], value);
        }
      }
    }
  }

  boolean hasAny(int x, int y) {
    return lows.get(x, y) <= highs.get(x, y);
  }

  /** The nearest value between them; NaN if the pixel had none. */
  float clamp(int x, int y, float value) {
    return hasAny(x, y) ? Math.max(lows.get(x, y), Math.min(highs.get(x, y), value)) : Float.NaN;
  }
}
