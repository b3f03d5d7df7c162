package shearlet.image;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;

/**
 * A copy of a plane at another size, made from tiles in any order. Each cell keeps the least and
 * the greatest value that it covers, since the mean of a band's waves would be 0.
 */
public final class Thumbnail implements Sink {
  private final Box source;
  private final Box size;
  private final float[] lows;
  private final float[] highs;

  public Thumbnail(Box source, Box size) {
    this.source = source;
    this.size = size;
    lows = new float[size.width * size.height];
    highs = new float[lows.length];
    Arrays.fill(lows, Float.POSITIVE_INFINITY);
    Arrays.fill(highs, Float.NEGATIVE_INFINITY);
  }

  @Override
  public synchronized void write(Box box, Patch from) {
    size.forEach(
        (u, v) -> {
          int cell = v * size.width + u;
          int top = Math.max(box.y, start(v, source.height, size.height));
          int bottom = Math.min(box.bottom(), end(v, source.height, size.height));
          if (top >= bottom) {
            return;
          }
          int left = Math.max(box.x, start(u, source.width, size.width));
          int right = Math.min(box.right(), end(u, source.width, size.width));
          for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
              if (Float.isFinite(from.get(x, y))) {
                lows[cell] = Math.min(lows[cell], from.get(x, y));
                highs[cell] = Math.max(highs[cell], from.get(x, y));
              }
            }
          }
        });
  }

  /** Each cell's value that is furthest from 0, in reading order; NaN where all are missing. */
  public synchronized double[] extremes() {
    return cells(i -> -lows[i] > highs[i] ? lows[i] : highs[i]);
  }

  /** The same with the middle of each cell's values, which suits an image. */
  public synchronized double[] middles() {
    return cells(i -> ((double) lows[i] + highs[i]) / 2);
  }

  private double[] cells(IntToDoubleFunction value) {
    return IntStream.range(0, lows.length)
        .mapToDouble(i -> lows[i] <= highs[i] ? value.applyAsDouble(i) : Double.NaN)
        .toArray();
  }

  private static int start(int cell, int pixels, int cells) {
    return (int) ((long) cell * pixels / cells);
  }

  private static int end(int cell, int pixels, int cells) {
    return Math.max(start(cell, pixels, cells) + 1, start(cell + 1, pixels, cells));
  }
}
