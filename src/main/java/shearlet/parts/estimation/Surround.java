package shearlet.parts.estimation;

import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.statistics.Sampling;

/**
 * Finds a frame or a field stop: corners that are far darker or brighter than the image's middle,
 * end abruptly, and enclose a convex view. An object in a corner bulges into the view instead.
 */
public final class Surround {
  /** The rows and columns on which the middle is sampled. */
  private static final int SAMPLES = 24;

  /** A corner differs from the middle's quartiles by this many times their distance. */
  private static final double APART = 2.5;

  /** The share of that difference at which the rise into the view counts as done. */
  private static final float RISEN = 0.85f;

  /** Of the shorter side: a longer rise from the half on is vignetting. */
  private static final double MOST_RISE = 0.025;

  /** The margin in lengths of that rise, which takes in the tail of a blur. */
  private static final int MARGIN = 5;

  /** A corner that fills less of its box is concave. */
  private static final double CONCAVE = 0.48;

  private static final double MOST_SHARE = 0.6;

  /** A view that fills less of its box is round, and may be one object on its background. */
  private static final double ROUND = 0.9;

  /** It is none if it is wider than a cell, in pixels, and spans this share of the shorter side. */
  private static final int WIDEST_OBJECT = 200;

  private static final double LEAST_SPAN = 0.85;

  private final PreparedImage prepared;
  private final Plane plane;
  private final int width;
  private final int height;

  /**
   * For each row of the selection's box: how many pixels are cut off at its left, and its right.
   */
  private final int[][] cuts;

  /** 1 if the corners that were cut are bright, and -1 if they are dark. */
  private float polarity;

  private Surround(PreparedImage prepared) {
    this.prepared = prepared;
    plane = prepared.brightness().crop(prepared.region.box);
    width = plane.bounds().width;
    height = plane.bounds().height;
    cuts = new int[2][height];
  }

  /**
   * The image with its surround left out of the selection; the same image if it has none.
   *
   * @param sign 1 if objects are known to be bright, -1 if dark, and otherwise 0. A surround of
   *     that kind cannot be their background.
   */
  public static PreparedImage without(PreparedImage prepared, float sign) {
    Box area = prepared.region.box;
    if (Math.min(area.width, area.height) < 2 * SAMPLES) {
      return prepared;
    }
    Surround surround = new Surround(prepared);
    double[] middle = surround.middle();
    for (int corner = 0; corner < 4; corner++) {
      surround.cut(corner % 2 == 1, corner >= 2, middle);
    }
    int[][] cuts = surround.cuts;
    return surround.isPlausible(sign)
        ? prepared.narrowed((x, y) -> x >= cuts[0][y] && x < area.width - cuts[1][y])
        : prepared;
  }

  private boolean isPlausible(float sign) {
    IntSummaryStatistics rows =
        IntStream.range(0, height)
            .map(y -> width - cuts[0][y] - cuts[1][y])
            .filter(length -> length > 0)
            .summaryStatistics();
    if (polarity == 0 || rows.getSum() < (1 - MOST_SHARE) * width * height) {
      return false;
    }
    long span = Math.min(rows.getMax(), rows.getCount());
    return sign == polarity
        || rows.getSum() > ROUND * rows.getMax() * rows.getCount()
        || (span > WIDEST_OBJECT && span > LEAST_SPAN * Math.min(width, height));
  }

  /** The quartiles of the middle half. */
  private double[] middle() {
    DoubleStream.Builder values = DoubleStream.builder();
    int[] columns = Sampling.spread(width / 2, SAMPLES);
    for (int y : Sampling.spread(height / 2, SAMPLES)) {
      float[] row = plane.read(new Box(width / 4, height / 4 + y, width / 2, 1)).rows()[0];
      IntStream.of(columns).forEach(x -> values.add(row[x]));
    }
    double[] all = values.build().toArray();
    return new double[] {Quantiles.of(all, 0.25), Quantiles.of(all, 0.75)};
  }

  private void cut(boolean right, boolean bottom, double[] middle) {
    Box corner = run(right, bottom, 0, 1).shift(prepared.region.box.x, prepared.region.box.y);
    float level = read(right, bottom, 0, 1)[0];
    float gap = (float) (Math.max(middle[0], Math.min(middle[1], level)) - level);
    if (Math.abs(gap) <= APART * (middle[1] - middle[0])
        || !prepared.usable(corner).contains(corner.x, corner.y)) {
      return;
    }
    int rise = rise(right, bottom, level, gap);
    if (rise > MOST_RISE * Math.min(width, height)) {
      return;
    }
    int[] runs = runs(right, bottom, level, gap);
    long area = IntStream.of(runs).asLongStream().sum();
    if (runs[0] < width && runs.length < height && area > CONCAVE * runs[0] * runs.length) {
      return;
    }
    polarity = -Math.signum(gap);
    int margin = 1 + MARGIN * rise;
    int[] side = cuts[right ? 1 : 0];
    for (int i = 0; i < Math.min(height, runs.length + margin); i++) {
      int y = bottom ? height - 1 - i : i;
      side[y] = Math.max(side[y], runs[Math.max(0, i - margin)] + margin);
    }
  }

  /** On the way to the middle, the pixels from half of the gap to where the rise is done. */
  private int rise(boolean right, boolean bottom, float level, float gap) {
    int steps = Math.max(width, height) / 2;
    int begun = steps;
    for (int i = 0; i < steps; i++) {
      int x = (int) ((long) i * width / 2 / steps);
      float risen =
          (read(right, bottom, (int) ((long) i * height / 2 / steps), x + 1)[x] - level) / gap;
      begun = risen > 0.5f ? Math.min(begun, i) : begun;
      if (risen > RISEN) {
        return i - begun;
      }
    }
    return Integer.MAX_VALUE;
  }

  /**
   * From the corner's row on, how far each row keeps its level. None goes further than the last.
   */
  private int[] runs(boolean right, boolean bottom, float level, float gap) {
    IntStream.Builder runs = IntStream.builder();
    int length = width;
    for (int i = 0; i < height && length > 0; i++) {
      float[] row = read(right, bottom, i, length);
      int end = 0;
      // A single pixel of noise does not end a run.
      for (int x = 0; x < length && x <= end + 1; x++) {
        end = (row[x] - level) / gap < 0.5f ? x + 1 : end;
      }
      length = end;
      if (length > 0) {
        runs.add(length);
      }
    }
    return runs.build().toArray();
  }

  /** The first pixels of a row, both counted from a corner. */
  private float[] read(boolean right, boolean bottom, int row, int length) {
    float[] values = plane.read(run(right, bottom, row, length)).rows()[0];
    for (int x = 0; right && x < length / 2; x++) {
      float swapped = values[x];
      values[x] = values[length - 1 - x];
      values[length - 1 - x] = swapped;
    }
    return values;
  }

  private Box run(boolean right, boolean bottom, int row, int length) {
    return new Box(right ? width - length : 0, bottom ? height - 1 - row : row, length, 1);
  }
}
