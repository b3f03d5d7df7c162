package shearlet.methods.stripes;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Tiling;

/**
 * A plane sheared so that its stripes run down the columns, and averaged along them in blocks of
 * rows. Stripes lose nothing by that, and all further work is on this small grid.
 */
final class Lanes {
  private static final int MOST_BLOCKS = 128;
  private static final int LEAST_ROWS_A_BLOCK = 4;

  final Lean lean;
  final int rowsABlock;
  final Grid means;

  /** The share of each mean's pixels that were measured. */
  final Grid valid;

  /** The size of the upright plane. */
  private final Box bounds;

  /** The column of the grid at which the plane's first pixel lies. */
  private final int origin;

  /** Empty lanes for a plane of that size. */
  Lanes(Box plane, Lean lean) {
    this.lean = lean;
    bounds = lean.transposed ? plane.transposed() : plane;
    rowsABlock = Math.max(LEAST_ROWS_A_BLOCK, Tiling.divideUp(bounds.height, MOST_BLOCKS));
    int slide = (int) Math.ceil(Math.abs(lean.slope) * (bounds.height - 1));
    origin = lean.slope > 0 ? slide : 0;
    means = new Grid(bounds.width + slide, Tiling.divideUp(bounds.height, rowsABlock), 1);
    valid = new Grid(means.size);
  }

  private Lanes(Lanes whole, int first, int count) {
    lean = whole.lean;
    bounds = whole.bounds;
    rowsABlock = whole.rowsABlock;
    origin = whole.origin - first;
    means = new Grid(count, whole.means.size[1], 1);
    valid = new Grid(means.size);
    for (int block = 0; block < means.size[1]; block++) {
      System.arraycopy(
          whole.means.values,
          block * whole.means.size[0] + first,
          means.values,
          block * count,
          count);
      System.arraycopy(
          whole.valid.values,
          block * whole.means.size[0] + first,
          valid.values,
          block * count,
          count);
    }
  }

  /** At most that many lanes from the middle. */
  Lanes middle(int count) {
    return means.size[0] <= count ? this : new Lanes(this, (means.size[0] - count) / 2, count);
  }

  /** Adds a share of a plane, and of its coverage if some pixels are missing. */
  Lanes add(Plane plane, @Nullable Plane coverage, float share, Job job) {
    int width = means.size[0];
    job.forEach(
        means.size[1],
        block -> {
          Box rows = new Box(0, block * rowsABlock, bounds.width, rowsABlock).intersect(bounds);
          Patch pixels = lean.upright(plane).read(rows);
          Patch covered = coverage == null ? null : lean.upright(coverage).read(rows);
          float[] sums = new float[width];
          float[] counts = new float[width];
          for (int y = rows.y; y < rows.bottom(); y++) {
            double shift = lean.slope * y - origin;
            Lean.addShifted(sums, 0, width, share / rows.height, pixels.row(y), shift);
            int nearest = (int) Math.rint(shift);
            for (int u = Math.max(0, -nearest); u < Math.min(width, bounds.width - nearest); u++) {
              counts[u] += share / rowsABlock * (covered == null ? 1 : covered.get(u + nearest, y));
            }
          }
          for (int u = 0; u < width; u++) {
            means.values[block * width + u] += sums[u];
            valid.values[block * width + u] += counts[u];
          }
        });
    return this;
  }

  /** The length of the stripes' way through the plane, in rows. */
  int length() {
    return bounds.height;
  }

  /** Values on this grid, as a plane like the one that it was made from. */
  Plane unsheared(Grid values) {
    int width = values.size[0];
    return lean.upright(
        Plane.of(
            bounds,
            (box, into) -> {
              for (int y = box.y; y < box.bottom(); y++) {
                float position =
                    Math.max(0, Math.min(values.size[1] - 1, (y + 0.5f) / rowsABlock - 0.5f));
                int above = ((int) position) * width;
                int below = Math.min((int) position + 1, values.size[1] - 1) * width;
                double shift = origin - lean.slope * y;
                int whole = (int) Math.floor(shift) + box.x;
                float[] line = new float[box.width + 3];
                for (int i = 0; i < line.length; i++) {
                  int u = Mirror.index(whole - 1 + i, width);
                  line[i] =
                      values.values[above + u]
                          + (position - (int) position)
                              * (values.values[below + u] - values.values[above + u]);
                }
                float[] row = new float[box.width];

                Lean.addShifted(row, 0, box.width, 1, line, 1 + (shift - Math.floor(shift)));
                System.arraycopy(row, 0, into.row(y), into.column(box.x), box.width);
              }
            }));
  }
}
