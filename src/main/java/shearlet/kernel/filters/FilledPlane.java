package shearlet.kernel.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * A plane made safe to filter. NaN and infinite pixels are missing data: reading gives a smooth
 * fill in their place, and {@link #keepMissing} puts NaN back in the result.
 */
public final class FilledPlane implements Plane {
  private static final int STRIP_PIXELS = 1 << 16;

  /** The plane as it was given, missing pixels included. */
  public final Plane raw;

  /** The smallest finite value, or 0 if there is none. */
  public final float min;

  /** The largest finite value, or 0 if there is none. */
  public final float max;

  private final @Nullable GapFill fill;

  private FilledPlane(Plane raw, float min, float max, @Nullable GapFill fill) {
    this.raw = raw;
    this.min = min;
    this.max = max;
    this.fill = fill;
  }

  public static FilledPlane of(Plane raw, Job job) {
    Box bounds = raw.bounds();
    int rows = Math.min(bounds.height, Math.max(1, STRIP_PIXELS / bounds.width));
    List<Range> ranges = Collections.synchronizedList(new ArrayList<>());
    job.forEachWithState(
        Tiling.divideUp(bounds.height, rows),
        () -> {
          Range range = new Range(bounds.width);
          ranges.add(range);
          Patch buffer = new Patch(Box.ofSize(bounds.width, rows));
          return i -> {
            Patch strip = buffer.shift(0, i * rows);
            Box box = strip.bounds().intersect(bounds);
            raw.read(box, strip);
            range.include(strip, box);
          };
        });
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    boolean missing = false;
    for (Range range : ranges) {
      min = Math.min(min, range.min);
      max = Math.max(max, range.max);
      missing |= range.missing;
    }
    GapFill fill = missing ? new GapFill(raw, job) : null;
    // Adding zero turns -0 into 0, whichever a thread met first.
    return min <= max
        ? new FilledPlane(raw, min + 0f, max + 0f, fill)
        : new FilledPlane(raw, 0, 0, fill);
  }

  public static List<FilledPlane> of(List<Plane> planes, Job job) {
    return Lists.map(planes, plane -> of(plane, job.part(1.0 / planes.size())));
  }

  public boolean varies() {
    return max > min;
  }

  public boolean hasMissing() {
    return fill != null;
  }

  /** A power of two near the range of values; dividing by it keeps squares within a float. */
  public float unit() {
    return unit(min, max);
  }

  /** The largest among those of some planes that are not constant, or else 1. */
  public static float unit(Stream<FilledPlane> planes) {
    return planes.filter(FilledPlane::varies).map(FilledPlane::unit).reduce(Math::max).orElse(1f);
  }

  /** The same for any range. */
  public static float unit(float min, float max) {
    double range = max > min ? (double) max - min : Math.abs(max);
    return range == 0 ? 1 : Math.scalb(1f, Math.max(-120, Math.min(126, Math.getExponent(range))));
  }

  @Override
  public Box bounds() {
    return raw.bounds();
  }

  @Override
  public void read(Box box, Patch into) {
    raw.read(box, into);
    if (fill != null) {
      fill.mend(box, into);
    }
  }

  /** A sink for a result on this plane's grid that writes NaN wherever this plane is missing. */
  public Sink keepMissing(Sink sink) {
    return keepMissing(sink, Float.NaN);
  }

  /** The same, with {@code mark} for what is missing. */
  public Sink keepMissing(Sink sink, float mark) {
    return keepMissing(
        sink, AxisMap.identity(bounds().width), AxisMap.identity(bounds().height), mark);
  }

  /** The same on a finer grid, where a pixel is missing if the nearest one of this plane is. */
  public Sink keepMissing(Sink sink, AxisMap columns, AxisMap rows, float mark) {
    return fill == null
        ? sink
        : mending(
            sink, raw, columns, rows, (value, nearest) -> Double.isFinite(nearest) ? value : mark);
  }

  /** A sink that changes each value by a rule, which also sees the nearest pixel of a plane. */
  public static Sink mending(
      Sink sink, Plane plane, AxisMap columns, AxisMap rows, DoubleBinaryOperator rule) {
    return (box, from) -> {
      int[] nearest = IntStream.range(box.x, box.right()).map(columns::nearest).toArray();
      int left = columns.nearest(box.x);
      int top = rows.nearest(box.y);
      int right = columns.nearest(box.right() - 1) + 1;
      int bottom = rows.nearest(box.bottom() - 1) + 1;
      Patch source = plane.read(new Box(left, top, right - left, bottom - top));
      Patch mended = from.read(box);
      for (int y = box.y; y < box.bottom(); y++) {
        float[] row = mended.row(y);
        int nearestY = rows.nearest(y);
        for (int i = 0; i < box.width; i++) {
          row[i] = (float) rule.applyAsDouble(row[i], source.get(nearest[i], nearestY));
        }
      }
      sink.write(box, mended);
    };
  }

  private static final class Range {
    private final float[] lows;
    private final float[] highs;
    private float min = Float.POSITIVE_INFINITY;
    private float max = Float.NEGATIVE_INFINITY;
    private boolean missing;

    Range(int width) {
      lows = new float[width];
      highs = new float[width];
    }

    void include(Patch strip, Box box) {
      Arrays.fill(lows, Float.POSITIVE_INFINITY);
      Arrays.fill(highs, Float.NEGATIVE_INFINITY);
      for (int y = box.y; y < box.bottom(); y++) {
        Rows.min(lows, strip.row(y), 0, box.width);
        Rows.max(highs, strip.row(y), 0, box.width);
      }
      if (!(include(lows) && include(highs))) {
        missing = true;
        for (int y = box.y; y < box.bottom(); y++) {
          include(strip.row(y));
        }
      }
    }

    /** Takes in the finite values, and tells whether all were. */
    private boolean include(float[] values) {
      boolean finite = true;
      for (float value : values) {
        if (!Float.isFinite(value)) {
          finite = false;
        } else if (value < min || value > max) {
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
      return finite;
    }
  }
}
