package shearlet.methods.objects;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Quantiles;

/**
 * Objects that are brighter than their ground. An edge map leaves gaps, so the edges only set a
 * threshold: the brightness on them is spread into a surface, and what stands above it is kept.
 */
final class SolidObjects {
  /**
   * An object must stand this many noise deviations, and this share of the contrast, above its
   * ground.
   */
  private static final float DEVIATIONS = 3.9f;

  private static final float LEAST_HEIGHT = 0.05f;

  /** As a share of the contrast: what is rougher is a crowd of objects, with no ground between. */
  private static final float MOST_ROUGHNESS = 0.08f;

  /**
   * In cells of half a radius: how far the ground is sought, and how far an edge sets the
   * threshold.
   */
  private static final int GROUND_REACH = 5;

  private static final double SPREAD = 0.667;

  /** What the edges three times as far away count. */
  private static final float FAR_WEIGHT = 0.3f;

  /** As a share of the radius: how much narrower a neck must be to part two objects. */
  private static final double NECK = 0.036;

  /** As a share of the radius: less is a speck. */
  private static final double LEAST_RADIUS = 0.18;

  /** As shares of the threshold: what an object must reach somewhere, and what a gap falls to. */
  private static final float LEAST_PEAK = 1.25f;

  private static final float GAP = 0.4f;

  private final Segmenter how;
  private final Grid smooth;
  private final Cells cells;
  private final float[] slopes;
  private final float[] roughness;

  SolidObjects(Segmenter how, Grid smooth) {
    this.how = how;
    this.smooth = smooth;
    cells = new Cells(smooth.size, Math.max(2, how.radius / 2), how.spacing);
    slopes = smooth.squaredSlope(how.spacing).values;
    roughness = roughness();
  }

  int[] label(boolean[] usable, Job job) {
    Grid coarseGround = ground();
    Grid height = cells.refined(coarseGround);
    for (int i = 0; i < usable.length; i++) {
      height.values[i] = smooth.values[i] - height.values[i];
    }
    job.checkCancelled();
    Grid relative = cells.refined(thresholds(height, coarseGround));
    boolean[] inside = new boolean[usable.length];
    for (int i = 0; i < usable.length; i++) {
      relative.values[i] = height.values[i] / relative.values[i];
      inside[i] = relative.values[i] > 1;
    }
    fillHoles(inside, relative);
    job.checkCancelled();
    Grid land = how.smoothed(DistanceMap.of(inside, smooth.size, how.spacing), 0.1 * how.radius);
    addBrightness(land, height, inside);
    for (int i = 0; i < usable.length; i++) {
      inside[i] &= usable[i];
    }
    int[] labels = Watershed.hills(land, inside, (float) (NECK * how.radius + 0.1), job);
    dropSpecks(labels, relative);
    dropLighting(labels);
    return labels;
  }

  /** The lowest level within some objects' reach, raised by what noise takes off a minimum. */
  private Grid ground() {
    Grid lowest = cells.newGrid();
    Arrays.fill(lowest.values, Float.MAX_VALUE);
    cells.forEach(
        (index, cell) ->
            lowest.values[cell] =
                smooth.values[index] < lowest.values[cell]
                    ? smooth.values[index]
                    : lowest.values[cell]);
    Grid even = opened(lowest.smoothed(0.7, 0.7, 0.7));
    for (int i = 0; i < even.values.length; i++) {
      even.values[i] += 1.5f * noise(even, i);
    }
    return even;
  }

  private float noise(Grid ground, int cell) {
    return Math.max(roughness[cell], how.noise(ground.values[cell]));
  }

  /** Without the hills that are narrower than a few objects. Overwrites the grid. */
  private static Grid opened(Grid grid) {
    for (int sign : new int[] {1, -1}) {
      for (int axis = 0; axis < 3; axis++) {
        grid.forEachLine(axis, line -> erode(line, GROUND_REACH, sign));
      }
    }
    return grid.smoothed(2, 2, 2);
  }

  /** A running minimum, or for the sign -1 a maximum. */
  private static void erode(float[] line, int reach, int sign) {
    float[] before = line.clone();
    for (int i = 0; i < line.length; i++) {
      for (int k = Math.max(0, i - reach); k <= Math.min(line.length - 1, i + reach); k++) {
        line[i] = sign * before[k] < sign * line[i] ? before[k] : line[i];
      }
    }
  }

  /** For each cell, the height above the ground at which objects begin. */
  private Grid thresholds(Grid height, Grid ground) {
    Grid weights = cells.newGrid();
    Grid levels = cells.newGrid();
    float[] noise = new float[roughness.length];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = noise(ground, i);
    }
    float noisySlope = (float) (2 / Math.max(0.5, how.smoothing * how.smoothing));
    cells.forEach(
        (index, cell) -> {
          float excess = slopes[index] - noisySlope * noise[cell] * noise[cell];
          if (excess > 0) {
            // Steep for its height: an outline rises from the ground, and texture from halfway up.
            float above = Math.max(0, height.values[index]);
            float weight = excess * excess / (above + 0.2f);
            weights.values[cell] += weight;
            levels.values[cell] += weight * above;
          }
        });
    return spread(levels, weights, noise);
  }

  /**
   * The deviation of the calmest ground near each cell, from its slopes: speckle is no noise to the
   * model.
   */
  private float[] roughness() {
    Grid sums = cells.newGrid();
    Grid counts = cells.newGrid();
    cells.forEach(
        (index, cell) -> {
          sums.values[cell] += slopes[index];
          counts.values[cell]++;
        });
    for (int i = 0; i < sums.values.length; i++) {
      sums.values[i] = (float) Math.sqrt(sums.values[i] / Math.max(1, counts.values[i]));
    }
    float[] calmest = opened(sums.smoothed(0.7, 0.7, 0.7)).values;
    for (int i = 0; i < calmest.length; i++) {
      // The calmest place is calmer than the usual one.
      calmest[i] = Math.min(MOST_ROUGHNESS, calmest[i] * (float) (1.5 * how.smoothing));
    }
    return calmest;
  }

  /** The weighted mean of the edges' levels around each cell; far from all, half the contrast. */
  private static Grid spread(Grid levels, Grid weights, float[] noise) {
    // The fourth root keeps a bright object from setting its dim neighbour's threshold.
    double total = 0;
    double squares = 0;

    for (int i = 0; i < noise.length; i++) {
      float root = (float) Math.sqrt(Math.sqrt(weights.values[i]));
      levels.values[i] = root > 0 ? levels.values[i] / weights.values[i] * root : 0;
      weights.values[i] = root;
      total += root;
      squares += (double) root * root;
    }
    float prior = (float) (0.003 * (total > 0 ? squares / total : 1));
    Grid surface = levels.smoothed(SPREAD, SPREAD, SPREAD);
    Grid support = weights.smoothed(SPREAD, SPREAD, SPREAD);
    Grid farSurface = surface.smoothed(3 * SPREAD, 3 * SPREAD, 3 * SPREAD);
    Grid farSupport = support.smoothed(3 * SPREAD, 3 * SPREAD, 3 * SPREAD);
    for (int i = 0; i < noise.length; i++) {
      float level =
          (surface.values[i] + FAR_WEIGHT * farSurface.values[i] + prior / 2)
              / (support.values[i] + FAR_WEIGHT * farSupport.values[i] + prior);
      surface.values[i] = Math.max(0.98f * level, Math.max(LEAST_HEIGHT, DEVIATIONS * noise[i]));
    }
    return surface;
  }

  /**
   * Fills what is enclosed, unless it reaches down to the ground, as a gap between three objects
   * does.
   */
  private void fillHoles(boolean[] inside, Grid relative) {

    Pieces outside = new Pieces(inside, false, smooth.size);
    boolean[] open = outside.touchingTheFrame();
    outside.forEachRun(
        (piece, from, to) -> {
          for (int i = from; i < to && !open[piece]; i++) {
            open[piece] = relative.values[i] < GAP;
          }
        });
    outside.forEachRun((piece, from, to) -> Arrays.fill(inside, from, to, !open[piece]));
  }

  /**
   * A dark line between two objects parts them too. Its depth counts as a share of their
   * brightness.
   */
  private void addBrightness(Grid land, Grid height, boolean[] inside) {
    float[] calm = how.smoothed(height, 0.15 * how.radius).values;
    float gain = (float) (2 * how.radius);
    for (int i = 0; i < inside.length; i++) {
      if (inside[i]) {
        // The fourth root rises nearly as the logarithm does, and is quicker.
        land.values[i] += gain * (float) Math.sqrt(Math.sqrt(Math.max(0, calm[i]) + 2.4f));
      }
    }
  }

  /** What covers a tenth of the field and is nowhere much steeper than the rest is its lighting. */
  private void dropLighting(int[] labels) {
    int[] sizes = new int[Arrays.stream(labels).max().orElse(0) + 1];
    for (int label : labels) {
      sizes[label]++;
    }
    for (int label = 1; label < sizes.length; label++) {
      if (sizes[label] > labels.length / 10 && isGentle(labels, label)) {
        int dropped = label;
        Arrays.setAll(labels, i -> labels[i] == dropped ? 0 : labels[i]);
      }
    }
  }

  private boolean isGentle(int[] labels, int label) {
    float steepest = 0;
    for (int i = 0; i < labels.length; i++) {
      steepest = labels[i] == label ? Math.max(steepest, slopes[i]) : steepest;
    }
    double usual =
        Quantiles.median(
            IntStream.range(0, slopes.length / 7 + 1)
                .mapToDouble(i -> slopes[Math.min(7 * i, slopes.length - 1)])
                .toArray());
    return Math.sqrt(steepest) < 2.5 * Math.sqrt(usual);
  }

  private void dropSpecks(int[] labels, Grid relative) {
    int count = Arrays.stream(labels).max().orElse(0) + 1;
    int[] sizes = new int[count];
    float[] peaks = new float[count];
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] > 0) {
        sizes[labels[i]]++;
        peaks[labels[i]] = Math.max(peaks[labels[i]], relative.values[i]);
      }
    }
    double least = Math.max(2, how.voxelsIn(LEAST_RADIUS * how.radius, smooth));
    Arrays.setAll(
        labels, i -> sizes[labels[i]] < least || peaks[labels[i]] < LEAST_PEAK ? 0 : labels[i]);
  }
}
