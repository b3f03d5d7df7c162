package shearlet.parts.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * Crops that stand for one plane or a series, so that estimates cost the same at any size and never
 * depend on tiling. Most are taken where the image varies most, so that a few cells in a wide field
 * are seen.
 */
public final class Crops {
  static final int SIDE = 128;
  static final int COUNT = 16;

  private static final int ROW_STEP = 8;

  private final int side;
  private final List<PreparedImage> crops = new ArrayList<>();
  private int leastSide = Integer.MAX_VALUE;

  /**
   * Takes so many crops of about that side from one plane, or half as many from each of several
   * planes, such as those that {@link Sampling} picks.
   */
  Crops(int planes, IntFunction<PreparedImage> images, int side, int count, Job job) {
    this.side = side;
    for (int plane = 0; plane < planes; plane++) {
      add(images.apply(plane), planes == 1 ? count : Tiling.divideUp(count, 2), job.part(0));
    }
  }

  /** The shortest side of the planes that the crops come from. */
  public int leastSide() {
    return leastSide;
  }

  /** Measures each crop; the results come in a fixed order. */
  public <T> List<T> map(BiFunction<PreparedImage, Job, T> measure, Job job) {
    return job.mapPlanes(
        crops.size(), (long) side * side, (each, i) -> measure.apply(crops.get(i), each));
  }

  public long pixels() {
    return crops.stream().mapToLong(crop -> crop.bounds().area()).sum();
  }

  private void add(PreparedImage prepared, int wanted, Job job) {
    Box area = prepared.region.box;
    leastSide = Math.min(leastSide, Math.min(area.width, area.height));
    if (area.area() <= (long) wanted * side * side) {
      crops.add(prepared.copy(area, job));
      return;
    }
    int columns = Math.max(1, area.width / side);
    int rows = Math.max(1, area.height / side);
    List<Box> cells = new ArrayList<>();
    for (long i = 0; i < (long) columns * rows; i++) {
      int left = (int) (i % columns * area.width / columns);
      int top = (int) (i / columns * area.height / rows);
      int right = (int) ((i % columns + 1) * area.width / columns);
      int bottom = (int) ((i / columns + 1) * area.height / rows);
      cells.add(new Box(area.x + left, area.y + top, right - left, bottom - top));
    }
    double[] activity = new double[cells.size()];
    job.forEach(
        rows,
        row ->
            measureRow(
                prepared,
                cells.subList(row * columns, (row + 1) * columns),
                activity,
                row * columns));
    int[] busiestFirst =
        IntStream.range(0, activity.length)
            .filter(i -> activity[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -activity[i]))
            .mapToInt(i -> i)
            .toArray();
    int taken = Math.min(wanted, busiestFirst.length);
    for (int i = 0; i < taken; i++) {
      double fraction = (double) i / taken;
      int rank = i + (int) (fraction * fraction * (busiestFirst.length - taken));
      crops.add(prepared.copy(cells.get(busiestFirst[rank]), job));
    }
  }

  /** The summed squared deviation of each cell's usable pixels, on every eighth row. */
  private static void measureRow(
      PreparedImage prepared, List<Box> cells, double[] activity, int first) {
    Box area = prepared.region.box;
    Patch buffer = new Patch(new Box(area.x, 0, area.width, 1));
    for (int channel = 0; channel < prepared.channels.size(); channel++) {
      double[][] moments = new double[cells.size()][3];
      for (int y = cells.get(0).y; y < cells.get(0).bottom(); y += ROW_STEP) {
        Patch line = buffer.shift(0, y);
        prepared.normalised(channel).read(line.bounds(), line);
        Region.Shape usable = prepared.usable(line.bounds());
        for (int i = 0; i < cells.size(); i++) {
          accumulate(line, cells.get(i), usable, moments[i]);
        }
      }
      for (int i = 0; i < cells.size(); i++) {
        activity[first + i] +=
            moments[i][2] - moments[i][1] * moments[i][1] / Math.max(1, moments[i][0]);
      }
    }
  }

  private static void accumulate(Patch line, Box cell, Region.Shape usable, double[] moments) {
    int y = line.bounds().y;
    for (int x = cell.x; x < cell.right(); x++) {
      if (usable.contains(x, y)) {
        double value = line.get(x, y);
        moments[0]++;
        moments[1] += value;
        moments[2] += value * value;
      }
    }
  }
}
