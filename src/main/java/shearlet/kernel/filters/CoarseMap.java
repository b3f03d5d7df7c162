package shearlet.kernel.filters;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;

/**
 * A quantity that varies slowly over a plane, held on the grid of a {@link Dyadic} level: node (i,
 * j) lies on pixel (i, j) times 2^level. It is bilinear between nodes and constant beyond them.
 */
public final class CoarseMap {
  public final int level;
  private final Patch nodes;

  public CoarseMap(int level, Patch nodes) {
    this.level = level;
    this.nodes = nodes;
  }

  public Box grid() {
    return nodes.bounds();
  }

  public float node(int i, int j) {
    return nodes.get(i, j);
  }

  /** The values of the nodes at which a map on the same grid is over a half, in reading order. */
  public double[] valuesWhere(CoarseMap share) {
    double[] values = new double[(int) grid().area()];
    int count = 0;
    for (int j = 0; j < grid().height; j++) {
      float[] own = nodes.row(j);
      float[] shares = share.nodes.row(j);
      for (int i = 0; i < own.length; i++) {
        values[count] = own[i];
        count += shares[i] > 0.5f ? 1 : 0;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** These shares, or 1 everywhere if {@link #valuesWhere} would take no node by them. */
  public CoarseMap orAll() {
    return valuesWhere(this).length > 0 ? this : constant(1);
  }

  public CoarseMap map(DoubleUnaryOperator rule) {
    return with(this, (own, same) -> rule.applyAsDouble(own));
  }

  /** Combines each node with that of a map on the same grid. */
  public CoarseMap with(CoarseMap other, DoubleBinaryOperator rule) {
    return byRows(
        other,
        (out, own, its) -> {
          for (int i = 0; i < out.length; i++) {
            out[i] = (float) rule.applyAsDouble(own[i], its[i]);
          }
        });
  }

  /** A map of one value on the same grid. */
  public CoarseMap constant(double value) {
    return byRows(this, (out, own, same) -> Arrays.fill(out, (float) value));
  }

  public CoarseMap times(double factor) {
    return byRows(this, (out, own, same) -> Rows.scale(out, (float) factor, own, 0, out.length));
  }

  public CoarseMap times(CoarseMap other) {
    return byRows(other, (out, own, its) -> Rows.multiply(out, own, its, 0, out.length));
  }

  /** For a divisor that is positive. */
  public CoarseMap over(CoarseMap other) {
    return byRows(other, (out, own, its) -> Rows.divide(out, own, its, 0, 0, out.length));
  }

  public CoarseMap plus(float weight, CoarseMap other) {
    return byRows(other, (out, own, its) -> Rows.mix(out, 1, own, weight, its, 0, out.length));
  }

  public CoarseMap hypot(CoarseMap other) {
    return byRows(other, (out, own, its) -> Rows.hypot(out, own, its, 0, out.length));
  }

  public CoarseMap max(CoarseMap other) {
    return byRows(
        other,
        (out, own, its) -> {
          System.arraycopy(own, 0, out, 0, out.length);
          Rows.max(out, its, 0, out.length);
        });
  }

  private interface RowRule {
    void apply(float[] out, float[] own, float[] others);
  }

  private CoarseMap byRows(CoarseMap other, RowRule rule) {
    Patch result = new Patch(grid());
    for (int j = 0; j < grid().height; j++) {
      rule.apply(result.row(j), nodes.row(j), other.nodes.row(j));
    }
    return new CoarseMap(level, result);
  }

  /** By a Gaussian of that many nodes. */
  public CoarseMap smoothed(double width) {
    return new CoarseMap(level, Gaussian.smoothed(nodes, width, width));
  }

  /** The largest node in the square that reaches so many nodes to each side. */
  public CoarseMap maximum(int radius) {
    return new CoarseMap(level, maximumDownAndSwap(maximumDownAndSwap(nodes, radius), radius));
  }

  /** The median of the medians of that square's columns. Nodes that are NaN do not count. */
  public CoarseMap median(int radius) {
    return new CoarseMap(level, medianDownAndSwap(medianDownAndSwap(nodes, radius), radius));
  }

  /** The value at a pixel of level 0. */
  public float at(int x, int y) {
    int i = x >> level;
    int j = y >> level;
    float right = (float) (x - (i << level)) / (1 << level);
    float down = (float) (y - (j << level)) / (1 << level);
    float above = clamped(i, j) + right * (clamped(i + 1, j) - clamped(i, j));
    float below = clamped(i, j + 1) + right * (clamped(i + 1, j + 1) - clamped(i, j + 1));
    return above + down * (below - above);
  }

  /** The same map on a finer grid. */
  public CoarseMap on(int finer, Box grid) {
    Patch result = new Patch(grid);
    read(finer, grid, result);
    return new CoarseMap(finer, result);
  }

  /** Fills any box of the grid of a finer level. */
  public void read(int finer, Box box, Patch into) {
    int shift = level - finer;
    int from = into.column(box.x);
    int to = from + box.width;
    float[] above = new float[to];
    float[] below = new float[to];
    expand(box.y >> shift, shift, box, below, from);
    for (int y = box.y; y < box.bottom(); y++) {
      int rest = y - (y >> shift << shift);
      if (y == box.y || rest == 0) {
        System.arraycopy(below, from, above, from, box.width);
        expand((y >> shift) + 1, shift, box, below, from);
      }
      float down = (float) rest / (1 << shift);
      Rows.mix(into.row(y), 1 - down, above, down, below, from, to);
    }
  }

  private void expand(int j, int shift, Box box, float[] out, int from) {
    float step = 1f / (1 << shift);
    for (int x = box.x; x < box.right(); ) {
      int i = x >> shift;
      float left = clamped(i, j);
      float slope = step * (clamped(i + 1, j) - left);
      for (int end = Math.min(box.right(), (i + 1) << shift); x < end; x++) {
        out[from + x - box.x] = left + slope * (x - (i << shift));
      }
    }
  }

  private float clamped(int i, int j) {
    return nodes.get(
        Math.max(0, Math.min(grid().width - 1, i)), Math.max(0, Math.min(grid().height - 1, j)));
  }

  private static Patch maximumDownAndSwap(Patch source, int radius) {
    Box all = source.bounds();
    Patch largest = source.read(all);
    for (int j = 0; j < all.height; j++) {
      for (int k = Math.max(0, j - radius); k <= Math.min(all.height - 1, j + radius); k++) {
        Rows.max(largest.row(j), source.row(k), 0, all.width);
      }
    }
    return largest.transposed().read(all.transposed());
  }

  private static Patch medianDownAndSwap(Patch source, int radius) {
    Box all = source.bounds();
    Patch swapped = source.transposed().read(all.transposed());
    for (float[] column : swapped.rows()) {
      runningMedian(column.clone(), radius, column);
    }
    return swapped;
  }

  /** Keeps the window sorted as it moves. */
  private static void runningMedian(float[] values, int radius, float[] out) {
    float[] window = new float[2 * radius + 2];
    int size = 0;
    for (int next = 0; next < values.length + radius; next++) {
      if (next < values.length && !Float.isNaN(values[next])) {
        int at = size++;
        for (; at > 0 && window[at - 1] > values[next]; at--) {
          window[at] = window[at - 1];
        }
        window[at] = values[next];
      }
      int leaving = next - 2 * radius - 1;
      if (leaving >= 0 && !Float.isNaN(values[leaving])) {
        int at = 0;
        while (window[at] != values[leaving]) {
          at++;
        }
        System.arraycopy(window, at + 1, window, at, --size - at);
      }
      if (next >= radius) {
        out[next - radius] =
            size == 0 ? Float.NaN : (window[(size - 1) / 2] + window[size / 2]) / 2;
      }
    }
  }
}
