package shearlet.methods.stripes;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * A plane's profiles across the lines of a direction, each a mean along them over a few rows. In
 * this small grid a stripe runs down a column, and all further work is done on it.
 */
final class Profiles {
  static final int LEAST_ROWS = 4;
  private static final int USUAL_COUNT = 128;

  /** What two cubic interpolations take off a pattern, on average, in its fourth difference. */
  private static final float CUBIC_LOSS = 0.045f;

  private static final Cascade RESAMPLING_LOSS =
      new Cascade(
          Stencil.even(-2).with(1, 0, 1), Stencil.even(2 * CUBIC_LOSS).with(1, 0, -CUBIC_LOSS));

  final Direction direction;

  /** The rows that make one profile. */
  final int rows;

  final Patch means;

  /** The share of each mean's pixels that were measured. */
  final Patch valid;

  /** The size of the upright plane. */
  final Box bounds;

  /** The line of the grid's first column. */
  final double firstLine;

  /** Empty profiles for a plane of that size; there are more of them for a higher fineness. */
  Profiles(Box plane, Direction direction, int fineness) {
    this.direction = direction;
    bounds = direction.transposed ? plane.transposed() : plane;
    rows = Math.max(LEAST_ROWS, Tiling.divideUp(bounds.height, fineness * USUAL_COUNT));
    double side = centred(0, bounds.width);
    double top = centred(0, bounds.height);
    firstLine =
        side + Math.floor(Math.min(direction.line(side, top), direction.line(side, -top)) - side);
    double lastLine = Math.max(direction.line(-side, top), direction.line(-side, -top));
    means =
        new Patch(
            Box.ofSize(
                (int) Math.ceil(lastLine - firstLine) + 1, Tiling.divideUp(bounds.height, rows)));
    valid = new Patch(means.bounds());
  }

  private static double centred(double index, int count) {
    return index - (count - 1) / 2.0;
  }

  int lines() {
    return means.bounds().width;
  }

  int count() {
    return means.bounds().height;
  }

  /** The middle row of a profile, counted from the plane's centre. */
  double row(int profile) {
    return centred((profile + 0.5) * rows - 0.5, bounds.height);
  }

  /** So many of some values on this grid, a step apart in reading order, where there is data. */
  static double[] sample(Patch values, Patch valid, int step, int count) {
    int lines = values.bounds().width;
    return IntStream.range(0, count)
        .map(i -> i * step)
        .filter(at -> valid.get(at % lines, at / lines) > 0.5f)
        .mapToDouble(at -> values.get(at % lines, at / lines))
        .toArray();
  }

  /** Adds a share of a plane, and of its coverage if some pixels are missing. */
  void add(Plane plane, @Nullable Plane coverage, float share, Job job) {
    job.forEach(
        count(),
        profile -> {
          Box strip = new Box(0, profile * rows, bounds.width, rows).intersect(bounds);
          Patch pixels = direction.upright(plane).read(strip);
          Patch covered = coverage == null ? null : direction.upright(coverage).read(strip);
          float[] sums = new float[lines()];
          float[] counts = new float[lines()];
          for (int y = strip.y; y < strip.bottom(); y++) {
            double row = centred(y, bounds.height);
            double start = direction.column(firstLine, row) - centred(0, bounds.width);
            double step = direction.spacing(row);
            addResampled(sums, share / strip.height, pixels.row(y), start, step);
            addInside(counts, share / rows, covered == null ? null : covered.row(y), start, step);
          }
          Rows.add(means.row(profile), 1, sums, 0, sums.length);
          Rows.add(valid.row(profile), 1, counts, 0, sums.length);
        });
  }

  private void addInside(
      float[] counts, float weight, float @Nullable [] covered, double start, double step) {
    int from = (int) Math.max(0, Math.ceil((-0.25 - start) / step));
    int to = (int) Math.min(counts.length, Math.ceil((bounds.width - 0.75 - start) / step));
    for (int i = from; covered == null && i < to; i++) {
      counts[i] += weight;
    }
    for (int i = from; covered != null && i < to; i++) {
      counts[i] += weight * covered[(int) (start + i * step + 0.5)];
    }
  }

  /** Makes up for the blur of resampling twice, into this grid and out of it. */
  Patch sharpened(Patch values) {
    if (direction.isAxis()) {
      return values;
    }
    return values.minus(RESAMPLING_LOSS.apply(values));
  }

  /** Values on this grid, as a plane like the one that it was made from. */
  Plane spread(Patch values) {
    return direction.upright(
        Plane.of(
            bounds,
            (box, into) -> {
              float[] blend = new float[lines()];
              for (int y = box.y; y < box.bottom(); y++) {
                spreadRow(values, blend, new Box(box.x, y, box.width, 1), into);
              }
            }));
  }

  private void spreadRow(Patch values, float[] blend, Box run, Patch into) {
    int y = run.y;
    float position = Math.max(0, Math.min(count() - 1, (y + 0.5f) / rows - 0.5f));
    float fraction = position - (int) position;
    float[] above = values.row((int) position);
    float[] below = values.row(Math.min((int) position + 1, count() - 1));
    double row = centred(y, bounds.height);
    double start = direction.line(centred(0, bounds.width), row) - firstLine;
    double step = 1 / direction.spacing(row);
    int to = (int) Math.max(1, Math.min(lines(), start + run.right() * step + 3));
    for (int i = (int) Math.max(0, Math.min(to - 1, start + run.x * step - 2)); i < to; i++) {
      blend[i] = above[i] + fraction * (below[i] - above[i]);
    }
    float[] out = into.row(y);
    if (direction.isAxis()) {
      System.arraycopy(blend, run.x, out, into.column(run.x), run.width);
      return;
    }
    int offset = into.column(run.x) - run.x;
    for (int x = run.x; x < run.right(); x++) {
      out[offset + x] = cubic(blend, start + x * step);
    }
  }

  /** Adds to {@code out[i]} a weight times the row at {@code start + i * step}. */
  private void addResampled(float[] out, float weight, float[] row, double start, double step) {
    if (direction.isAxis()) {
      Rows.add(out, weight, row, 0, out.length);
      return;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] += weight * cubic(row, start + i * step);
    }
  }

  /** Keys' cubic; the end values go on outwards. */
  private static float cubic(float[] values, double position) {
    int last = values.length - 1;
    if (!(position > 0 && position < last)) {
      return values[position > 0 ? last : 0];
    }
    int whole = (int) position;
    float t = (float) (position - whole);
    float b = values[whole];
    if (t == 0) {
      return b;
    }
    float a = values[Math.max(0, whole - 1)];
    float c = values[whole + 1];
    float d = values[Math.min(last, whole + 2)];
    return b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
