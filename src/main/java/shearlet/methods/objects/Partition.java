package shearlet.methods.objects;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.morphology.Labels;

/** Objects as labels on the grid of one level, and what they are in the image's own pixels. */
final class Partition {
  /** The least diameter of an object that counts, in the image's pixels. */
  final double smallest;

  private final Labels labels;
  private final int level;
  private final Inside inside;

  /** On the level's grid: above 0 in objects, and smooth enough to interpolate near 0. */
  interface Inside {
    float at(int x, int y, int z);
  }

  Partition(Labels labels, int level, Inside inside, double smallest) {
    this.labels = labels;
    this.level = level;
    this.inside = inside;
    this.smallest = smallest;
  }

  /** For each object, the slice, row, start and end of its runs, in reading order. */
  Collection<int[]> runs(Slices slices, Job job) {
    List<Box> strips = Tiling.strips(slices.bounds, 0, job);
    List<int[]> parts =
        job.map(
            slices.depth * strips.size(),
            i -> runs(slices, i / strips.size(), strips.get(i % strips.size())));
    int[] lengths = new int[labels.highest() + 1];
    for (int[] part : parts) {
      for (int i = 0; i < part.length; i += 5) {
        lengths[part[i]] += 4;
      }
    }
    int[][] objects = new int[lengths.length][];
    Arrays.setAll(objects, label -> new int[lengths[label]]);
    Arrays.fill(lengths, 0);
    for (int[] part : parts) {
      for (int i = 0; i < part.length; i += 5) {
        System.arraycopy(part, i + 1, objects[part[i]], lengths[part[i]], 4);
        lengths[part[i]] += 4;
      }
    }
    return Arrays.stream(objects).filter(runs -> runs.length > 0).collect(Collectors.toList());
  }

  /** The objects that are large enough to count, with square pixels. */
  List<Particle> particles(Slices slices, Job job) {
    return runs(slices, job).stream()
        .map(runs -> new Particle(runs, PixelShape.SQUARE))
        .filter(particle -> isLargeEnough(particle, slices))
        .collect(Collectors.toList());
  }

  boolean isLargeEnough(Particle particle, Slices slices) {
    return slices.diameter((double) particle.pixels, 0) >= smallest;
  }

  /** The label, slice, row, start and end of each run in a strip. */
  private int[] runs(Slices slices, int z, Box strip) {
    IntStream.Builder runs = IntStream.builder();
    int[] row = new int[strip.width];
    int[][] coarse = new int[2][labels.bounds.width];
    for (int y = strip.y; y < strip.bottom(); y++) {
      if (level == 0) {
        labels.paint(y, z, row);
      } else {
        refine(y, z, coarse, row);
      }
      slices.exclude(row, y, z);
      addRuns(row, z, y, runs);
    }
    return runs.build().toArray();
  }

  private static void addRuns(int[] row, int z, int y, IntStream.Builder runs) {
    for (int x = 0; x < row.length; ) {
      int from = x;
      while (x < row.length && row[x] == row[from]) {
        x++;
      }
      if (row[from] > 0) {
        runs.add(row[from]).add(z).add(y).add(from).add(x);
      }
    }
  }

  private void refine(int y, int z, int[][] coarse, int[] row) {
    int step = 1 << level;
    int[] ys = {y >> level, Math.min((y >> level) + 1, labels.bounds.height - 1)};
    labels.paint(ys[0], z, coarse[0]);
    labels.paint(ys[1], z, coarse[1]);
    int[] four = new int[4];
    float[] depths = new float[4];
    for (int left = 0; left < coarse[0].length; left++) {
      int right = Math.min(left + 1, coarse[0].length - 1);
      int label = coarse[0][left];
      boolean mixed =
          coarse[0][right] != label || coarse[1][left] != label || coarse[1][right] != label;
      for (int k = 0; mixed && k < 4; k++) {
        int x = k % 2 == 0 ? left : right;
        four[k] = coarse[k / 2][x];
        // The labels decide the side, and the readout how far the outline lies from each pixel.
        float depth = inside.at(x, ys[k / 2], z);
        depths[k] = four[k] > 0 ? Math.max(depth, 0.01f) : -Math.max(Math.abs(depth), 0.01f);
      }
      for (int x = left * step; x < Math.min(row.length, (left + 1) * step); x++) {
        row[x] = mixed ? interpolate(four, depths, x - left * step, y - ys[0] * step) : label;
      }
    }
  }

  /** Ground if the interpolated depth says so, and otherwise the label with the most weight. */
  private int interpolate(int[] four, float[] depths, int dx, int dy) {
    float depth = 0;
    int best = 0;
    int most = 0;
    for (int k = 0; k < 4; k++) {
      depth += weight(k, dx, dy) * depths[k];
      int votes = 0;
      for (int other = 0; four[k] > 0 && other < 4; other++) {
        votes += four[other] == four[k] ? weight(other, dx, dy) : 0;
      }
      best = votes > most ? four[k] : best;
      most = Math.max(most, votes);
    }
    return depth > 0 ? best : 0;
  }

  private int weight(int corner, int dx, int dy) {
    return (corner % 2 == 0 ? (1 << level) - dx : dx) * (corner < 2 ? (1 << level) - dy : dy);
  }
}
