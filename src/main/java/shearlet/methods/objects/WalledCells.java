package shearlet.methods.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shearlet.kernel.DisjointSets;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Rows;
import shearlet.transforms.atoms.Atoms;

/**
 * Cells between bright walls. The basins of the image are too many, so neighbours are joined,
 * weakest border first, until every border left has a ridge along it. A gap in a wall does no harm.
 */
final class WalledCells {
  /** As shares of the main walls' strength: the least wall, and the least depth of a basin. */
  private static final double LEAST_WALL = 0.15;

  private static final float LEAST_DEPTH = 0.6f;

  /** A wall must be this many times the bumpiness of its two cells, which is 0 in most pixels. */
  private static final double TEXTURES = 130;

  /** What the ridge coefficients count in the landscape, beside the image. */
  private static final float RIDGE_WEIGHT = 3;

  private final Segmenter how;
  private final Grid smooth;
  private final double cellRadius;

  /** The border between two basins. */
  private static final class Border {
    final int one;
    final int other;
    double ridge;
    int length;

    Border(int one, int other) {
      this.one = one;
      this.other = other;
    }

    double mean() {
      return ridge / length;
    }
  }

  /** The cells' radius is NaN if it is not known. */
  WalledCells(Segmenter how, Grid smooth, double cellRadius) {
    this.how = how;
    this.smooth = smooth;
    this.cellRadius = cellRadius;
  }

  int[] label(boolean[] usable, Job job) {
    Grid texture = new Grid(smooth.size);
    Grid ridges = ridges(texture);
    Grid land = ridges.copy();
    Rows.max(land.values, new float[usable.length], 0, usable.length);
    // Spread out, the walls make a saddle in each of their gaps.
    land = how.smoothed(land, 3 * how.radius);

    for (int i = 0; i < usable.length; i++) {
      land.values[i] = -smooth.values[i] - RIDGE_WEIGHT * (ridges.values[i] + 2 * land.values[i]);
    }
    int[] labels = Watershed.hills(land, usable, LEAST_DEPTH, job);
    int[] sizes = new int[Arrays.stream(labels).max().orElse(0) + 1];
    Arrays.stream(labels).forEach(label -> sizes[label]++);
    DisjointSets cells = new DisjointSets(sizes.length);
    List<Border> borders = borders(labels, ridges);
    double[] textures = new double[sizes.length];
    for (int i = 0; i < labels.length; i++) {
      textures[labels[i]] += Math.sqrt(texture.values[i]);
    }
    double smallest =
        how.voxelsIn(Double.isNaN(cellRadius) ? 3 * how.radius : 0.4 * cellRadius, smooth);
    for (double share : new double[] {0.25, 0.5, 0.75, 0.9, 1, 1, 1, 1}) {
      job.checkCancelled();
      borders = join(borders, cells, sizes, textures, share, smallest);
    }
    boolean[] walled = new boolean[sizes.length];
    borders.forEach(border -> walled[border.one] = walled[border.other] = true);
    Arrays.setAll(labels, i -> walled[cells.root(labels[i])] ? cells.root(labels[i]) : 0);
    return labels;
  }

  /**
   * The largest second-order coefficient over the directions in a slice, and the one along Z. The
   * smallest, where it is positive, goes to {@code texture}: a bump has it and a wall has not.
   */
  private Grid ridges(Grid texture) {
    Grid[] bends = new Grid[3];
    Arrays.setAll(
        bends,
        axis ->
            smooth.threeTaps(
                axis,
                1,
                (float)
                    (-Atoms.RIDGE_GAIN
                        * how.radius
                        * how.radius
                        / (how.spacing[axis] * how.spacing[axis])),
                0));
    Grid ridges = smooth.slope(0).slope(1);
    float gain = (float) (2 * Atoms.RIDGE_GAIN * how.radius * how.radius / how.spacing[1]);
    for (int i = 0; i < ridges.values.length; i++) {
      float difference = bends[0].values[i] - bends[1].values[i];
      float twist = gain * ridges.values[i];
      float mean = (bends[0].values[i] + bends[1].values[i]) / 2;
      float spread = (float) Math.sqrt(difference * difference + twist * twist) / 2;
      float inSlice = mean + spread;
      texture.values[i] = Math.max(0, mean - spread);
      ridges.values[i] = Math.max(inSlice, bends[2].values[i]);
    }
    return ridges;
  }

  private List<Border> borders(int[] labels, Grid ridges) {
    Map<Long, Border> borders = new HashMap<>();
    for (int axis = 0; axis < 3; axis++) {
      int stride = smooth.strides[axis];
      for (int i = 0; i + stride < labels.length; i++) {
        if (labels[i] != labels[i + stride]
            && labels[i] > 0
            && labels[i + stride] > 0
            && (i / stride + 1) % smooth.size[axis] != 0) {
          add(
              borders,
              labels[i],
              labels[i + stride],
              Math.max(ridges.values[i], ridges.values[i + stride]),
              1);
        }
      }
    }
    return weakestFirst(borders);
  }

  private static void add(Map<Long, Border> borders, int one, int other, double ridge, int length) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    Border border = borders.computeIfAbsent(0x9E3779B1L * low + high, key -> new Border(low, high));
    border.ridge += ridge;
    border.length += length;
  }

  private static List<Border> weakestFirst(Map<Long, Border> borders) {
    List<Border> sorted = new ArrayList<>(borders.values());
    sorted.sort(
        Comparator.comparingDouble(Border::mean)
            .thenComparingInt(border -> border.one)
            .thenComparingInt(border -> border.other));
    return sorted;
  }

  /** Joins across weak borders and around crumbs, and gives the borders that are left. */
  private static List<Border> join(
      List<Border> borders,
      DisjointSets cells,
      int[] sizes,
      double[] textures,
      double share,
      double smallest) {
    for (Border border : borders) {
      int one = cells.root(border.one);
      int other = cells.root(border.other);
      int size = sizes[one] + sizes[other];
      double sum = textures[one] + textures[other];
      double least = Math.max(LEAST_WALL, TEXTURES * (sum / size) * (sum / size));
      if (one != other
          && (border.mean() < share * least
              || Math.min(sizes[one], sizes[other]) < share * smallest)) {
        int joined = cells.join(one, other);
        sizes[joined] = size;
        textures[joined] = sum;
      }
    }
    Map<Long, Border> left = new HashMap<>();
    for (Border border : borders) {
      if (cells.root(border.one) != cells.root(border.other)) {
        add(left, cells.root(border.one), cells.root(border.other), border.ridge, border.length);
      }
    }
    return weakestFirst(left);
  }
}
