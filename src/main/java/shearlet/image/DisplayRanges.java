package shearlet.image;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Tiling;

/** Display ranges that suit coefficients. */
public final class DisplayRanges {
  /** The share of the values that a range leaves saturated. */
  static final double SATURATED = 0.004;

  private static final int MOST_ROWS = 128;

  private DisplayRanges() {}

  /** Some rows that are spread through a plane, and stand for it. */
  public static DoubleStream sample(Plane plane) {
    Box bounds = plane.bounds();
    // An odd step meets both the kept and the predicted rows of a tree.
    int step = Tiling.divideUp(bounds.height, MOST_ROWS) | 1;
    return IntStream.range(0, Tiling.divideUp(bounds.height, step))
        .mapToObj(i -> plane.readRow(i * step))
        .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(x -> row[x]));
  }

  /** A channel's own range, or without one that of some of its values. */
  public static double[] range(Display display, int channel, DoubleStream values) {
    if (display.hasRange()) {
      return display.range(channel);
    }
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    int cut = (int) (SATURATED / 2 * sorted.length);
    double low = sorted.length == 0 ? 0 : sorted[cut];
    double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - cut];
    return high > low ? new double[] {low, high} : new double[] {low - 1, low + 1};
  }
}
