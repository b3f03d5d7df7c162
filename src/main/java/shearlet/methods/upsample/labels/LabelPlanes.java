package shearlet.methods.upsample.labels;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * Enlarges labels in the plane. Between four input pixels, a new pixel takes that one of their
 * labels whose smoothed indicator, interpolated bilinearly, is largest. The new pixel nearest to an
 * input pixel keeps its label, so none is lost.
 */
public final class LabelPlanes {
  /** Its second moment is 0, so it evens out steps without shrinking round objects. */
  private static final float[] SMOOTHING = {-1 / 16f, 4 / 16f, 10 / 16f, 4 / 16f, -1 / 16f};

  private static final int REACH = SMOOTHING.length / 2;

  /**
   * A pixel whose own label has a smoothed indicator of at most this belongs to a dot or a line one
   * pixel wide. Smoothing would thin those, so it keeps its plain indicators.
   */
  private static final float THIN = 10 / 16f;

  private static final int CORNERS = 4;

  private final Enlargement grid;

  public LabelPlanes(Enlargement grid) {
    this.grid = grid;
  }

  public void upsample(Plane plane, Sink sink, Job job) {
    new Tiling(plane.bounds(), REACH + 1, 2, job)
        .wider()
        .run(
            (tile, box) -> {
              Cell cell = new Cell(tile.load(plane, box.grow(REACH + 1)));
              Box columns = grid.covering(box);
              // Half a factor of rows may lie before the first pixel.
              Patch buffer =
                  new Patch(new Box(columns.x, 0, columns.width, (int) (2 * grid.y.factor) + 1));
              for (int y = box.y; y < box.bottom(); y++) {
                Box strip = grid.covering(new Box(box.x, y, box.width, 1));
                Patch out = buffer.shift(0, strip.y);
                fillStrip(cell, y, box, out);
                sink.write(strip, out);
              }
            });
  }

  private void fillStrip(Cell cell, int y, Box box, Patch out) {
    int x = box.x;
    while (x < box.right()) {
      int end = x;
      while (end < box.right() && cell.isPlain(end, y)) {
        end++;
      }
      if (end > x) {
        out.fill(grid.covering(new Box(x, y, end - x, 1)), cell.labels.get(x, y));
        x = end;
      } else {
        cell.fill(x, y, out);
        x++;
      }
    }
  }

  /** The square between an input pixel and its neighbours to the right and below. */
  private final class Cell {
    private final Patch labels;
    private final float[] candidates = new float[CORNERS];

    /** For each candidate, its indicator at each corner in reading order. */
    private final float[][] indicators = new float[CORNERS][CORNERS];

    private final int[] owners = new int[CORNERS];
    private int count;

    Cell(Patch labels) {
      this.labels = labels;
    }

    boolean isPlain(int x, int y) {
      float label = labels.get(x, y);
      return same(label, labels.get(x + 1, y))
          && same(label, labels.get(x, y + 1))
          && same(label, labels.get(x + 1, y + 1));
    }

    void fill(int x, int y, Patch out) {
      measure(x, y);
      Box box = grid.covering(new Box(x, y, 1, 1));
      for (int column = box.x; column < box.right(); column++) {
        float u = x + 1 < grid.x.size ? grid.x.fraction(column, x) : 0;
        boolean onColumn = grid.x.isNearest(column);
        for (int row = box.y; row < box.bottom(); row++) {
          float v = y + 1 < grid.y.size ? grid.y.fraction(row, y) : 0;
          out.set(
              column,
              row,
              onColumn && grid.y.isNearest(row)
                  ? labels.get(grid.x.nearest(column), grid.y.nearest(row))
                  : largest(u, v));
        }
      }
    }

    private void measure(int x, int y) {
      count = 0;
      for (int corner = 0; corner < CORNERS; corner++) {
        candidates[count] = labels.get(x + corner % 2, y + corner / 2);
        int owner = 0;
        while (!same(candidates[owner], candidates[count])) {
          owner++;
        }
        owners[corner] = owner;
        if (owner == count) {
          smooth(x, y, candidates[count], indicators[count]);
          count++;
        }
      }
      for (int corner = 0; corner < CORNERS; corner++) {
        if (indicators[owners[corner]][corner] <= THIN) {
          for (int i = 0; i < count; i++) {
            indicators[i][corner] = i == owners[corner] ? 1 : 0;
          }
        }
      }
    }

    private void smooth(int x, int y, float label, float[] corners) {
      Arrays.fill(corners, 0);
      for (int dy = 0; dy <= SMOOTHING.length; dy++) {
        float[] row = labels.row(y + dy - REACH);
        int at = labels.column(x - REACH);
        float left = 0;
        float right = 0;
        for (int dx = 0; dx < SMOOTHING.length; dx++) {
          left += same(row[at + dx], label) ? SMOOTHING[dx] : 0;
          right += same(row[at + dx + 1], label) ? SMOOTHING[dx] : 0;
        }
        float upper = dy < SMOOTHING.length ? SMOOTHING[dy] : 0;
        float lower = dy > 0 ? SMOOTHING[dy - 1] : 0;
        corners[0] += upper * left;
        corners[1] += upper * right;
        corners[2] += lower * left;
        corners[3] += lower * right;
      }
    }

    private float largest(float u, float v) {
      int best = 0;
      float most = Float.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        float[] c = indicators[i];
        float value = (1 - v) * (c[0] + u * (c[1] - c[0])) + v * (c[2] + u * (c[3] - c[2]));
        if (value > most) {
          most = value;
          best = i;
        }
      }
      return candidates[best];
    }
  }

  /** NaN is a label like any other. */
  static boolean same(float a, float b) {
    return a == b || (Float.isNaN(a) && Float.isNaN(b));
  }
}
