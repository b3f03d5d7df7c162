package shearlet.parts.estimation;

import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.statistics.Sampling;

/** Finds one compact thing, such as a speck of dirt, with far more contrast than the specimen. */
final class Clump {
  /** Nothing else has more than this share of its contrast. */
  private static final float REST = 0.1f;

  /** Of the image's sides. */
  private static final double MOST_SIDE = 0.4;

  /** Of the square around it. A line fills less. */
  private static final double LEAST_FILL = 0.35;

  /** In deviations of the noise: a difference over a few pixels that is surely the specimen's. */
  private static final double CLEAR = 6;

  /** The least such difference in an image without noise, as a share of the clump's contrast. */
  private static final double LEAST_CLEAR = 1e-4;

  private static final int STEP = 4;
  private static final int ROWS = 16;

  private Clump() {}

  /**
   * The image with the clump left out of the selection. It is the same image if there is none, or
   * if the clump is all that there is to see.
   */
  static PreparedImage without(PreparedImage prepared, double noise) {
    FilledPlane channel = prepared.channels.get(prepared.colours[0]);
    Plane plane = prepared.region.isolate(channel.raw);
    float median = median(plane);
    float contrast =
        channel.max - median > median - channel.min ? channel.max - median : channel.min - median;
    Box clump = contrast == 0 ? null : around(plane.rescaled(median, 1 / contrast));
    if (clump == null) {
      return prepared;
    }
    // Its haze reaches about as far again as its radius.
    Box hidden = clump.grow(STEP + Math.max(clump.width, clump.height) / 2);
    double clear = Math.max(CLEAR * noise, LEAST_CLEAR * Math.abs(contrast));
    return slopesOutside(plane, hidden, clear) > 2L * (clump.width + clump.height)
        ? prepared.narrowed((x, y) -> !hidden.contains(x, y))
        : prepared;
  }

  private static float median(Plane plane) {
    DoubleStream.Builder values = DoubleStream.builder();
    int[] columns = Sampling.spread(plane.bounds().width, 4 * ROWS);
    for (int y : Sampling.spread(plane.bounds().height, ROWS)) {
      float[] row = plane.readRow(y);
      IntStream.of(columns).forEach(x -> values.add(row[x]));
    }
    return (float) Quantiles.median(values.build().filter(Double::isFinite).toArray());
  }

  /** The box of all pixels above the rest, if they are one compact thing. */
  private static @Nullable Box around(Plane shares) {
    Box bounds = shares.bounds();
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    Box box = null;
    for (int y = 0; y < bounds.height; y++) {
      float[] row = shares.readRow(y);
      for (int x = 0; x < row.length; x++) {
        if (Math.abs(row[x]) > REST) {
          xs.accept(x);
          ys.accept(y);
        }
      }
      if (ys.getMax() == y) {
        box = Box.spanning(xs, ys);
        if (box.width > MOST_SIDE * bounds.width || box.height > MOST_SIDE * bounds.height) {
          return null;
        }
      }
    }
    double side = box == null ? 0 : Math.max(box.width, box.height);
    return xs.getCount() > LEAST_FILL * side * side ? box : null;
  }

  /** On every few rows, as far apart as a slope is long, so the count is about their length. */
  private static long slopesOutside(Plane plane, Box hidden, double clear) {
    long count = 0;
    for (int y = 0; y < plane.bounds().height; y += STEP) {
      float[] row = plane.readRow(y);
      for (int x = STEP; x < row.length; x++) {
        count += Math.abs(row[x] - row[x - STEP]) > clear && !hidden.contains(x, y) ? 1 : 0;
      }
    }
    return count;
  }
}
