package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * Finds directions along which the fine detail carries on much further than it does a few degrees
 * to either side. Tiles all over the plane are summed along every shear.
 */
final class DirectionSearch {
  private static final int SIDE = 128;
  private static final int LEAST_SIDE = 32;
  private static final int MOST_TILES_AN_AXIS = 6;

  /** A line through a tile is summed in so many segments, and neighbouring sums are compared. */
  private static final int SEGMENTS = 4;

  /** Of so many bundles of lines the two that agree most are left out: one edge is no stripes. */
  private static final int BUNDLES = 8;

  /** Slopes go in steps of one over this, about a degree; all four half cones make a circle. */
  private static final int STEPS = 64;

  private static final int DIRECTIONS = 4 * STEPS;

  /** In steps: a direction is compared with those from NEAR to FAR away. */
  private static final int NEAR = 8;

  private static final int FAR = 20;

  /**
   * The least excess of agreement, as a share of the sums' energy. Instruments draw their stripes
   * near an axis, so less is asked there than elsewhere; and most is asked of a single tile.
   */
  private static final double NEAR_AN_AXIS = 0.2;

  private static final double SLANTED = 0.5;
  private static final double IN_ONE_TILE = 1.3;

  /** A third direction with this share of the first one's excess shows an array. */
  private static final double ARRAY = 0.4;

  /** A slanted direction with this share of what is asked is checked along whole lines. */
  private static final double HINT = 0.3;

  /** The directions that stand out: at most two, the clearest first. */
  final List<Direction> clear = new ArrayList<>();

  /** If there are none, a slanted one that nearly does. */
  final List<Direction> hinted = new ArrayList<>();

  /** Whether three and more stand out, as the rows of an array of spots or pillars do. */
  final boolean array;

  /** A higher strength lowers the thresholds. */
  DirectionSearch(Plane plane, @Nullable Plane coverage, double strength, Job job) {
    List<Box> tiles = tiles(plane.bounds());
    List<Agreement> each =
        job.map(tiles.size(), i -> new Agreement(detail(plane, coverage, tiles.get(i))));
    Agreement all = new Agreement(each);
    // Chance gives more in a small tile, and in fewer than four.
    double small = tiles.isEmpty() ? 1 : (double) SIDE / tiles.get(0).width;
    double few = Math.max(1, 2 * small / Math.sqrt(tiles.size()));
    double[] scores = new double[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      int index = i;
      double needed = isNearAnAxis(direction(i)) ? NEAR_AN_AXIS : SLANTED;
      double alone = each.stream().mapToDouble(tile -> tile.excess(index)).max().orElse(0);
      scores[i] =
          strength * Math.max(all.excess(i) / (needed * few), alone / (IN_ONE_TILE * small));
    }
    int[] peaks =
        IntStream.range(0, DIRECTIONS)
            .filter(i -> isPeak(scores, i))
            .boxed()
            .sorted((i, k) -> Double.compare(all.excess(k), all.excess(i)))
            .mapToInt(i -> i)
            .toArray();
    array =
        peaks.length > 2
            && scores[peaks[2]] > 1
            && all.excess(peaks[2]) > ARRAY * all.excess(peaks[0]);
    Arrays.stream(peaks).filter(i -> scores[i] > 1).limit(2).forEach(i -> clear.add(direction(i)));
    Arrays.stream(peaks)
        .limit(clear.isEmpty() ? 1 : 0)
        .filter(i -> !isNearAnAxis(direction(i)) && strength * all.excess(i) > HINT * SLANTED * few)
        .forEach(i -> hinted.add(direction(i)));
  }

  private static boolean isNearAnAxis(Direction direction) {
    return Math.abs(direction.slope) * STEPS < NEAR;
  }

  private static boolean isPeak(double[] scores, int at) {
    return IntStream.rangeClosed(1, FAR)
        .allMatch(
            k -> scores[at] > scores[wrapped(at + k)] && scores[at] >= scores[wrapped(at - k)]);
  }

  private static int wrapped(int index) {
    return Math.floorMod(index, DIRECTIONS);
  }

  private static Direction direction(int index) {
    return index < 2 * STEPS
        ? new Direction(false, (double) (index - STEPS) / STEPS, 0)
        : new Direction(true, (double) (3 * STEPS - index) / STEPS, 0);
  }

  private static List<Box> tiles(Box bounds) {
    int side = Math.min(SIDE, Math.min(bounds.width, bounds.height)) / BUNDLES * BUNDLES;
    List<Box> tiles = new ArrayList<>();
    if (side >= LEAST_SIDE) {
      for (int y : starts(bounds.height, side)) {
        for (int x : starts(bounds.width, side)) {
          tiles.add(new Box(x, y, side, side));
        }
      }
    }
    return tiles;
  }

  private static int[] starts(int length, int side) {
    int count = Math.min(MOST_TILES_AN_AXIS, Tiling.divideUp(length - side / 2 + 1, side));
    return Arrays.stream(Sampling.spread(length, count))
        .map(centre -> Math.max(0, Math.min(length - side, centre - side / 2)))
        .toArray();
  }

  private static Patch detail(Plane plane, @Nullable Plane coverage, Box tile) {
    Patch detail = Detail.of(plane.crop(tile).read(Box.ofSize(tile.width, tile.height)));
    return coverage == null ? detail : detail.times(coverage.read(tile));
  }

  /** By direction, the products of neighbouring segments' sums, and the squares of the sums. */
  private static final class Agreement {
    private final double[] products = new double[DIRECTIONS];
    private final double[] squares = new double[DIRECTIONS];

    Agreement(List<Agreement> tiles) {
      for (Agreement tile : tiles) {
        Arrays.setAll(products, i -> products[i] + tile.products[i]);
        Arrays.setAll(squares, i -> squares[i] + tile.squares[i]);
      }
    }

    Agreement(Patch detail) {
      int side = detail.bounds().width;
      // Each row stands between margins of zeros, so that any shift can be copied whole.
      float[][][] rows = new float[2][side][2 * side + 2];
      for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
          rows[0][y][side / 2 + 1 + x] = detail.get(x, y);
          rows[1][x][side / 2 + 1 + y] = detail.get(x, y);
        }
      }
      for (int i = 0; i < DIRECTIONS; i++) {
        Direction direction = direction(i);
        compare(i, sums(rows[direction.transposed ? 1 : 0], direction.slope));
      }
    }

    private static float[][] sums(float[][] rows, double slope) {
      int side = rows.length;
      float[][] sums = new float[SEGMENTS][side];
      float[] shifted = new float[side];
      for (int y = 0; y < side; y++) {
        int shift = (int) Math.round(slope * (y - side / 2.0));
        System.arraycopy(rows[y], side / 2 + 1 + shift, shifted, 0, side);
        float[] sum = sums[y * SEGMENTS / side];
        Rows.add(sum, 1, shifted, 0, side);
      }
      return sums;
    }

    private void compare(int index, float[][] sums) {
      int width = sums[0].length / BUNDLES;
      double[] bundles = new double[BUNDLES];
      for (int k = 1; k < SEGMENTS; k++) {
        for (int bundle = 0; bundle < BUNDLES; bundle++) {
          float product = 0;
          float square = 0;
          for (int x = bundle * width; x < (bundle + 1) * width; x++) {
            product += sums[k - 1][x] * sums[k][x];
            square += sums[k][x] * sums[k][x];
          }
          bundles[bundle] += product / (BUNDLES - 2);
          squares[index] += square / BUNDLES;
        }
      }
      Arrays.sort(bundles);
      products[index] = Arrays.stream(bundles, 0, BUNDLES - 2).sum();
    }

    /** Over the higher of the two sides, so that a broad spread of fibres has none. */
    double excess(int at) {
      double beside =
          Math.max(mean(products, at - FAR, at - NEAR), mean(products, at + NEAR, at + FAR));
      // The 1 keeps a flat tile's quotient finite.
      return (mean(products, at - 1, at + 1) - beside) / (mean(squares, at - 30, at + 30) + 1);
    }

    private static double mean(double[] values, int from, int to) {
      double sum = 0;
      for (int i = from; i <= to; i++) {
        sum += values[wrapped(i)];
      }
      return sum / (to - from + 1);
    }
  }
}
