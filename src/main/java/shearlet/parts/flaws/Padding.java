package shearlet.parts.flaws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.morphology.Components;

/**
 * Finds padding and burnt-in marks: regions of exactly one value that end abruptly in noisy data.
 * Saturation and clipping are reached gradually, a ground with few photons is speckled, and a
 * binary image has no noisy data.
 */
final class Padding {
  /** The shortest run that marks a value as suspect: at an end of the range, and anywhere. */
  private static final int EXTREME_RUN = 3;

  private static final int LONG_RUN = 8;
  private static final int MOST_VALUES = 3;
  private static final int ROW_STEP = 3;

  /** Smaller regions are outliers, which are repaired. */
  private static final int LEAST_AREA = 16;

  /** The area over the outline's length of the thickest lettering. */
  private static final double THICKEST_STROKE = 2.5;

  /**
   * Padding leaves a piece of at least this share; what leaves only islands is their background.
   */
  private static final double LEAST_PIECE = 0.1;

  /** The ends of the range of floats stand for no data, whatever shape those pixels form. */
  static final float NO_DATA = 3.3e38f;

  private Padding() {}

  static Replacements find(FilledPlane plane, Job job) {
    Replacements missing = new Replacements();
    if (Math.max(-plane.min, plane.max) > NO_DATA) {
      Components.of(
              plane.raw, pixel -> Math.abs(pixel) > NO_DATA && Double.isFinite(pixel), job.part(0))
          .forEach((piece, from, to, y) -> missing.add(from, to, y, Float.NaN));
    }
    for (float value : suspects(plane, job)) {
      mark(plane.raw, value, missing, job.part(0));
    }
    return missing;
  }

  /** The values whose runs often end abruptly, from a look at some rows. */
  private static List<Float> suspects(FilledPlane plane, Job job) {
    Box bounds = plane.bounds();
    Map<Float, int[]> ends = new ConcurrentHashMap<>();
    job.forEachWithState(
        Tiling.divideUp(bounds.height, ROW_STEP),
        () -> {
          Patch buffer = new Patch(Box.ofSize(bounds.width, 1));
          return i -> {
            Patch line = buffer.shift(0, i * ROW_STEP);
            plane.raw.read(line.bounds(), line);
            countEnds(line, plane, ends);
          };
        });
    return ends.keySet().stream()
        .filter(value -> isSuspect(Objects.requireNonNull(ends.get(value)), value == plane.max))
        .sorted(
            Comparator.<Float>comparingInt(value -> -Objects.requireNonNull(ends.get(value))[0])
                .thenComparing(value -> value))
        .limit(MOST_VALUES)
        .collect(Collectors.toList());
  }

  /** A mark may share the highest value with any amount of saturation. */
  private static boolean isSuspect(int[] ends, boolean highest) {
    return ends[0] > 0 && (highest || 4 * ends[0] > ends[1]);
  }

  /** Counts for each value the ends of its runs that meet noisy data, and all their ends. */
  private static void countEnds(Patch line, FilledPlane plane, Map<Float, int[]> ends) {
    int y = line.bounds().y;
    float[] row = line.row(y);
    for (int x = nextRun(row, 0); x < row.length; x = nextRun(row, x)) {
      int start = x;
      float value = row[x];
      while (x < row.length && row[x] == value) {
        x++;
      }
      boolean extreme = value == plane.min || value == plane.max;
      if (Float.isFinite(value) && (extreme || x - start >= LONG_RUN)) {
        RegionEdge edge = new RegionEdge();
        edge.add(line, start - 1, y, -1, 0, value);
        edge.add(line, x, y, 1, 0, value);
        boolean atTheSide = start == 0 || x == row.length;
        boolean abrupt =
            edge.walks == 0
                || (edge.isNoisy(0.5)
                    && (edge.isNearlyAbrupt() || (atTheSide && x - start >= LONG_RUN)));
        ends.merge(
            value + 0f,
            new int[] {abrupt ? 1 : 0, 1},
            (a, b) -> new int[] {a[0] + b[0], a[1] + b[1]});
      }
    }
  }

  private static int nextRun(float[] row, int from) {
    for (int x = from; x <= row.length - EXTREME_RUN; x++) {
      if (row[x] == row[x + 2] && row[x] == row[x + 1]) {
        return x;
      }
    }
    return row.length;
  }

  private static void mark(Plane plane, float value, Replacements missing, Job job) {
    Box bounds = plane.bounds();
    Components runs = Components.of(plane, pixel -> pixel == value, job);
    Map<Integer, ConstantRegion> regions = new HashMap<>();
    long[] areas = runs.areas();
    runs.forEachInStrips(
        plane,
        RegionEdge.WALK,
        job,
        (strip, piece, from, to, y) -> {
          if (areas[piece] > LEAST_AREA) {
            regions
                .computeIfAbsent(piece, key -> new ConstantRegion())
                .add(strip, from, to, y, value, bounds);
          }
        });
    regions.values().removeIf(region -> !region.isFlaw());
    if (regions.isEmpty() || !leavesAnImage(plane, value, regions, job)) {
      return;
    }
    runs.forEach(
        (piece, from, to, y) -> {
          ConstantRegion region = regions.get(piece);
          if (region != null) {
            Box run =
                new Box(from, y, to - from, 1).grow(region.hasSeam() ? 1 : 0).intersect(bounds);
            for (int row = run.y; row < run.bottom(); row++) {
              missing.add(run.x, run.right(), row, Float.NaN);
            }
          }
        });
  }

  private static boolean leavesAnImage(
      Plane plane, float value, Map<Integer, ConstantRegion> regions, Job job) {
    long area = plane.bounds().area();
    return 4 * regions.values().stream().mapToLong(region -> region.area).sum() < area
        || Arrays.stream(Components.of(plane, pixel -> pixel != value, job).areas())
            .anyMatch(piece -> piece >= LEAST_PIECE * area);
  }

  /** One connected region of the value. */
  private static final class ConstantRegion {
    private final RegionEdge edge = new RegionEdge();
    private long area;
    private boolean touchesTheFrame;
    private int left = Integer.MAX_VALUE;
    private int right;
    private int top = Integer.MAX_VALUE;
    private int bottom;

    void add(Patch strip, int from, int to, int y, float value, Box bounds) {
      area += to - from;
      touchesTheFrame |= !bounds.grow(-1).contains(new Box(from, y, to - from, 1));
      left = Math.min(left, from);
      right = Math.max(right, to);
      top = Math.min(top, y);
      bottom = y + 1;
      edge.add(strip, from - 1, y, -1, 0, value);
      edge.add(strip, to, y, 1, 0, value);
      for (int dy = -1; dy <= 1; dy += 2) {
        for (int x = from; x < to && bounds.contains(x, y + dy); x++) {
          if (strip.get(x, y + dy) != value) {
            edge.add(strip, x, y + dy, 0, dy, value);
          }
        }
      }
    }

    boolean isFlaw() {
      if (!edge.isNoisy(0.55) || edge.isSpeckled()) {
        return false;
      }
      if (edge.isDarker()) {
        // A bright round patch is a saturated object, however sharp.
        boolean drawn =
            area < THICKEST_STROKE * edge.walks || area > 0.95 * (right - left) * (bottom - top);
        return edge.isAbrupt() && (drawn || touchesTheFrame);
      }
      return edge.isBrighter()
          ? edge.isAbrupt() || (touchesTheFrame && edge.isNearlyAbrupt())
          : touchesTheFrame || edge.isAbrupt();
    }

    /** Whether the pixels beside it are mixed with it. */
    boolean hasSeam() {
      return edge.isBrighter() && !edge.isAbrupt();
    }
  }
}
