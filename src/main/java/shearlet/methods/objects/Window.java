package shearlet.methods.objects;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Column;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;

/**
 * A part of the working grid that is segmented by itself, and gives the objects whose centres lie
 * in its core.
 */
final class Window {
  final Grid image;
  final boolean[] usable;
  private final Box core;
  private final Box box;

  Window(Column part, int depth) {
    core = part.core;
    box = part.box;
    image = new Grid(box.width, box.height, depth);
    usable = new boolean[image.values.length];
  }

  /** Fills one slice from planes on the working grid; without a coverage, every pixel is usable. */
  void load(int z, Plane grey, @Nullable Plane coverage, float gain) {
    image.load(z, grey, box, 0, gain);
    Patch covered = coverage == null ? null : coverage.read(box);
    for (int i = 0; i < image.strides[2]; i++) {
      usable[z * image.strides[2] + i] =
          covered == null || covered.get(box.x + i % box.width, box.y + i / box.width) > 0.5f;
    }
  }

  /**
   * The objects in the image's own pixels, where the working grid's origin is the corner of {@code
   * area}.
   */
  List<Particle> segment(
      Segmenter segmenter, boolean dropsBorder, Box area, PixelShape shape, Job job) {
    int[] labels = segmenter.label(image, usable, job);
    Set<Integer> cut = dropsBorder ? onTheBorder(labels) : Collections.emptySet();
    int factor = segmenter.factor;
    Box fine =
        new Box(factor * box.x, factor * box.y, factor * box.width, factor * box.height)
            .intersect(Box.ofSize(area.width, area.height));
    Map<Integer, IntStream.Builder> runs = new TreeMap<>();
    int[] row = new int[fine.width];
    for (int line = 0; line < fine.height * image.size[2]; line++) {
      job.checkCancelled();
      int z = line / fine.height;
      int y = line % fine.height;
      refine(labels, z, y, factor, row);
      for (int x = 0; x < row.length; ) {
        int from = x;
        while (x < row.length && row[x] == row[from]) {
          x++;
        }
        if (row[from] > 0 && !cut.contains(row[from])) {
          runs.computeIfAbsent(row[from], key -> IntStream.builder())
              .add(z)
              .add(area.y + fine.y + y)
              .add(area.x + fine.x + from)
              .add(area.x + fine.x + x);
        }
      }
    }
    return runs.values().stream()
        .map(found -> new Particle(found.build().toArray(), shape))
        .filter(
            particle ->
                core.contains(
                    (int) ((particle.centre(0) - area.x) / factor),
                    (int) ((particle.centre(1) - area.y) / factor)))
        .collect(Collectors.toList());
  }

  /** Each fine pixel takes the label with the most weight among the four coarse ones around it. */
  private void refine(int[] labels, int z, int y, int factor, int[] row) {
    int above = z * image.strides[2] + y / factor * box.width;
    if (factor == 1) {
      System.arraycopy(labels, above, row, 0, row.length);
      return;
    }
    int below = above + (y / factor + 1 < box.height ? box.width : 0);
    int[] four = new int[4];
    for (int x = 0; x < row.length; x++) {
      if (x % factor == 0) {
        int right = Math.min(box.width - 1, x / factor + 1);
        four =
            new int[] {
              labels[above + x / factor],
              labels[above + right],
              labels[below + x / factor],
              labels[below + right]
            };
      }
      row[x] =
          four[0] == four[1] && four[0] == four[2] && four[0] == four[3]
              ? four[0]
              : vote(four, x % factor, y % factor, factor);
    }
  }

  private static int vote(int[] four, int dx, int dy, int factor) {
    int best = 0;
    int most = -1;
    for (int candidate : four) {
      int weight = 0;
      for (int k = 0; k < 4; k++) {
        weight +=
            four[k] == candidate ? (k % 2 == 0 ? factor - dx : dx) * (k < 2 ? factor - dy : dy) : 0;
      }
      if (weight > most) {
        most = weight;
        best = candidate;
      }
    }
    return best;
  }

  /**
   * The labels that touch the frame, the first or last of several slices, or pixels that are not
   * usable.
   */
  private Set<Integer> onTheBorder(int[] labels) {
    Set<Integer> found = new HashSet<>();
    int[] near = new int[6];
    int all = 2 * (int) Arrays.stream(image.size).filter(side -> side > 1).count();
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] > 0) {
        int count = image.neighbours(i, near);
        boolean cut = count < all;
        for (int k = 0; k < count; k++) {
          cut |= !usable[near[k]];
        }
        if (cut) {
          found.add(labels[i]);
        }
      }
    }
    return found;
  }
}
