package shearlet.kernel.filters;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;

/**
 * Statistics of the square blocks of a patch. The result is the patch halved so many times, and
 * each of its pixels stands for the block of pixels that are nearest to it.
 */
public final class Pooling {
  private final Patch source;
  private final int halvings;
  private final Box grid;

  public Pooling(Patch source, int halvings) {
    this.source = source;
    this.halvings = halvings;
    grid = Dyadic.half(source.bounds(), halvings);
  }

  public Patch maxima(Job job) {
    return pool(job, true);
  }

  public Patch means(Job job) {
    return pool(job, false);
  }

  /** Pixels that are NaN do not count. */
  public Patch medians(Job job) {
    Patch result = new Patch(grid);
    job.forEach(
        grid.height,
        j -> {
          for (int i = 0; i < grid.width; i++) {
            result.set(i, j, median(block(i, j)));
          }
        });
    return result;
  }

  private float median(Box block) {
    double[] values = new double[(int) block.area()];
    int count = 0;
    for (int y = block.y; y < block.bottom(); y++) {
      for (int x = block.x; x < block.right(); x++) {
        values[count] = source.get(x, y);
        count += Double.isNaN(values[count]) ? 0 : 1;
      }
    }
    return (float) Quantiles.median(Arrays.copyOf(values, count));
  }

  private Patch pool(Job job, boolean largest) {
    Patch result = new Patch(grid);
    job.forEach(grid.height, j -> poolRow(j, largest, result.row(j)));
    return result;
  }

  private void poolRow(int j, boolean largest, float[] out) {
    Box rows = block(0, j);
    float[] columns = source.row(rows.y).clone();
    for (int y = rows.y + 1; y < rows.bottom(); y++) {
      if (largest) {
        Rows.max(columns, source.row(y), 0, columns.length);
      } else {
        Rows.add(columns, 1, source.row(y), 0, columns.length);
      }
    }
    for (int i = 0; i < out.length; i++) {
      Box block = block(i, j);
      float pooled = columns[block.x];
      for (int x = block.x + 1; x < block.right(); x++) {
        pooled = largest ? Math.max(pooled, columns[x]) : pooled + columns[x];
      }
      out[i] = largest ? pooled : pooled / block.area();
    }
  }

  private Box block(int i, int j) {
    int left = start(i);
    int top = start(j);
    int right = i == grid.width - 1 ? source.bounds().width : start(i + 1);
    int bottom = j == grid.height - 1 ? source.bounds().height : start(j + 1);
    return new Box(left, top, right - left, bottom - top);
  }

  private int start(int index) {
    return Math.max(0, (index << halvings) - (1 << halvings) / 2);
  }
}
