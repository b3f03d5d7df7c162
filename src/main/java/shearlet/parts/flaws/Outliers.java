package shearlet.parts.flaws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.LogHistogram;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/**
 * Finds hot and dead pixels and cosmic rays: a few pixels far outside their surroundings, whose
 * neighbours share none of that. The neighbours of the smallest real spot share a third of it.
 */
final class Outliers {
  /**
   * Spikes that more than this share of pixels reach are the noise's own, such as single photons.
   */
  private static final double RARE = 0.003;

  /** In such common spikes; for Gaussian noise it makes about 6 deviations. */
  private static final double LEAST_HEIGHT = 2.4;

  /**
   * The same in what is common among the pixels around it, which are noisier where it is bright.
   */
  private static final double LEAST_LOCAL_HEIGHT = 5;

  /** The most that the rim of a flaw may share of its height. */
  private static final double MOST_SHARED = 0.12;

  /** Pixels with this share of the peak's height belong to the flaw. */
  private static final double MEMBER = 0.2;

  private static final int MOST_PIXELS = 32;
  private static final int REACH = 24;
  private static final int RING = 3;

  private static final int SAMPLED_PIXELS = 1 << 16;
  private static final int[][] SIDES = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  private final Patch strip;
  private final Box bounds;
  private final float least;

  /** Column, row and the value to put there. */
  private final List<double[]> found = new ArrayList<>();

  private Outliers(Patch strip, Box bounds, float least) {
    this.strip = strip;
    this.bounds = bounds;
    this.least = least;
  }

  static Replacements find(Plane plane, float min, float max, Job job) {
    Replacements repairs = new Replacements();
    Box bounds = plane.bounds();
    float least = (float) (LEAST_HEIGHT * commonSpike(plane, min, max, job.part(0)));
    if (least > 0 && Math.min(bounds.width, bounds.height) > 2 * RING) {
      List<double[]> all = Collections.synchronizedList(new ArrayList<>());
      new Tiling(bounds, REACH, 1, job)
          .run(
              (tile, box) -> {
                Outliers search = new Outliers(tile.load(plane, box.grow(REACH)), bounds, least);
                search.peaks(tile, box).forEach(peak -> search.examine(peak[0], peak[1], peak[2]));
                all.addAll(search.found);
              });
      // A flaw with two peaks is found twice, and which value stays must not depend on the threads.
      all.sort(Comparator.comparingDouble(pixel -> pixel[2]));
      all.forEach(
          pixel ->
              repairs.add((int) pixel[0], (int) pixel[0] + 1, (int) pixel[1], (float) pixel[2]));
    }
    return repairs;
  }

  /** Pixels at either end of the range do not count, so that any number of stuck ones is found. */
  private static double commonSpike(Plane plane, float min, float max, Job job) {
    Box bounds = plane.bounds();
    int rows = Math.min(bounds.height - 2, Tiling.divideUp(SAMPLED_PIXELS, bounds.width));
    return LogHistogram.union(
            job.map(
                Math.max(rows, 0),
                i -> {
                  int y = 1 + (int) ((long) i * (bounds.height - 2) / rows);
                  Patch three = plane.read(new Box(0, y - 1, bounds.width, 3));
                  LogHistogram spikes = new LogHistogram();
                  for (int x = 1; x < bounds.width - 1; x++) {
                    float here = three.get(x, y);
                    float spike = spike(three, x, y);
                    if (!Float.isNaN(spike)) {
                      spikes.add(here == min || here == max ? 0 : spike);
                    }
                  }
                  return spikes;
                }))
        .quantile(1 - RARE, value -> 1);
  }

  /** How far a pixel lies outside its four neighbours' middle two. */
  private static float spike(Patch image, int x, int y) {
    float lowX = Math.min(image.get(x - 1, y), image.get(x + 1, y));
    float highX = Math.max(image.get(x - 1, y), image.get(x + 1, y));
    float lowY = Math.min(image.get(x, y - 1), image.get(x, y + 1));
    float highY = Math.max(image.get(x, y - 1), image.get(x, y + 1));
    float one = Math.max(lowX, lowY);
    float other = Math.min(highX, highY);
    float here = image.get(x, y);
    return Math.max(0, Math.max(here - Math.max(one, other), Math.min(one, other) - here));
  }

  /** The column, row and sign of each pixel that passes the quick tests. */
  private List<int[]> peaks(Tile tile, Box box) {
    List<int[]> peaks = new ArrayList<>();
    int from = tile.column(box.x);
    int to = from + box.width;
    float[] bends = tile.row();
    for (int y = box.y; y < box.bottom(); y++) {
      float[] row = strip.row(y);
      bend(
          bends,
          row,
          tile.shifted(0, row, -1, from, to),
          tile.shifted(1, row, 1, from, to),
          strip.row(y - 1),
          strip.row(y + 1),
          from,
          to);
      for (int i = next(bends, from, to); i < to; i = next(bends, i + 1, to)) {
        int x = box.x + i - from;
        int sign = bends[i] > 0 ? 1 : -1;
        if (standsOut(x, y, sign) && isAbruptPeak(x, y, sign)) {
          peaks.add(new int[] {x, y, sign});
        }
      }
    }
    return peaks;
  }

  private static void bend(
      float[] out, float[] here, float[] a, float[] b, float[] c, float[] d, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = 2 * here[i] - 0.5f * (a[i] + b[i] + c[i] + d[i]);
    }
  }

  private int next(float[] bends, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Math.abs(bends[i]) > least) {
        return i;
      }
    }
    return to;
  }

  private void examine(int x, int y, int sign) {
    double[] ring = ring(x, y);
    double ground = Quantiles.median(ring);
    double height = sign * (strip.get(x, y) - ground);
    // A track crosses the ring twice, which a high quantile still ignores.
    Arrays.setAll(ring, k -> Math.abs(ring[k] - ground));
    double scatter = Quantiles.of(ring, 0.75);
    if (!(height > least && height > LEAST_LOCAL_HEIGHT * scatter)) {
      return;
    }
    List<int[]> members =
        grow(x, y, value -> sign * (value - ground) > Math.max(MEMBER * height, least / 2));
    if (members.isEmpty()) {
      return;
    }
    double[] rim = rim(members);
    double body =
        Quantiles.median(Lists.doubles(members, at -> sign * (strip.get(at[0], at[1]) - ground)));
    double beside = Quantiles.median(rim);
    if (body > least && sign * (beside - ground) < MOST_SHARED * body) {
      members.stream()
          .filter(at -> bounds.contains(at[0], at[1]))
          .forEach(at -> found.add(new double[] {at[0], at[1], beside}));
    }
  }

  /** A quick test that most noise fails, before the slow ones. */
  private boolean standsOut(int x, int y, int sign) {
    int far = 0;
    for (int[] side : SIDES) {
      float beside = strip.get(x + RING * side[0] - side[1], y + RING * side[1] + side[0]);
      far += sign * (strip.get(x, y) - beside) > least ? 1 : 0;
    }
    return far > 2;
  }

  /** A quick test that most real structure fails: two sides fall within one pixel. */
  private boolean isAbruptPeak(int x, int y, int sign) {
    float here = strip.get(x, y);
    int abrupt = 0;
    for (int[] side : SIDES) {
      float fall = sign * (here - strip.get(x + side[0], y + side[1]));
      if (fall < 0) {
        return false;
      }
      float further = sign * (here - strip.get(x + 2 * side[0], y + 2 * side[1]));
      abrupt += fall > least / 2 && fall > 0.7f * further ? 1 : 0;
    }
    return abrupt >= 2;
  }

  private double[] ring(int x, int y) {
    double[] ring = new double[8 * RING];
    int count = 0;
    for (int k = 0; k < ring.length; k++) {
      int[] side = SIDES[k % 4];
      int along = k / 4 - RING;
      ring[count] =
          strip.get(x + RING * side[0] - along * side[1], y + RING * side[1] + along * side[0]);
      count += Double.isFinite(ring[count]) ? 1 : 0;
    }
    return Arrays.copyOf(ring, count);
  }

  /** The connected pixels that belong, or none if they are too many for a flaw. */
  private List<int[]> grow(int x, int y, DoublePredicate belongs) {
    List<int[]> members = new ArrayList<>();
    members.add(new int[] {x, y});
    for (int i = 0; i < members.size(); i++) {
      for (int k = 0; k < 9; k++) {
        int nextX = members.get(i)[0] + k % 3 - 1;
        int nextY = members.get(i)[1] + k / 3 - 1;
        if (belongs.test(strip.get(nextX, nextY)) && !holds(members, nextX, nextY)) {
          if (members.size() == MOST_PIXELS
              || Math.max(Math.abs(nextX - x), Math.abs(nextY - y)) == REACH) {
            return new ArrayList<>();
          }
          members.add(new int[] {nextX, nextY});
        }
      }
    }
    return members;
  }

  private double[] rim(List<int[]> members) {
    DoubleStream.Builder rim = DoubleStream.builder();
    for (int[] at : members) {
      for (int[] side : SIDES) {
        if (!holds(members, at[0] + side[0], at[1] + side[1])) {
          rim.add(strip.get(at[0] + side[0], at[1] + side[1]));
        }
      }
    }
    return rim.build().filter(Double::isFinite).toArray();
  }

  private static boolean holds(List<int[]> members, int x, int y) {
    for (int[] at : members) {
      if (at[0] == x && at[1] == y) {
        return true;
      }
    }
    return false;
  }
}
