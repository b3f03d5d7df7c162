package shearlet.parts.flaws;

import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.AxisMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;

/**
 * A plane whose padding is missing, for a method that passes pixels on: its filters do not see the
 * padding, and its result gets the padding back as it was.
 */
public final class Unpadded {
  public final FilledPlane screened;

  /** The number of pixels of padding. */
  public final long padding;

  private final Plane given;

  /** If padding is kept as data, nothing is sought. */
  public Unpadded(Plane plane, boolean keeps, Job job) {
    given = plane;
    FilledPlane whole = FilledPlane.of(plane, job);
    Replacements found = keeps ? new Replacements() : Padding.find(whole, job.part(0));
    padding = found.count();
    screened = padding == 0 ? whole : FilledPlane.of(found.applyTo(plane), job.part(0));
  }

  /**
   * The plane with only the no-data values missing. A transform that must invert keeps other
   * padding, and would overflow on these.
   */
  public static Plane withoutNoData(Plane plane) {
    return plane.edited(
        (box, into) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            float[] row = into.row(y);
            for (int i = into.column(box.x); i < into.column(box.right()); i++) {
              if (Math.abs(row[i]) > Padding.NO_DATA) {
                row[i] = Float.NaN;
              }
            }
          }
        });
  }

  /** A sink for a result on the same grid. */
  public Sink restoring(Sink sink) {
    return restoring(
        sink, AxisMap.identity(given.bounds().width), AxisMap.identity(given.bounds().height));
  }

  /** A sink on a finer grid, which replaces NaN by the nearest given pixel if that is finite. */
  public Sink restoring(Sink sink, AxisMap columns, AxisMap rows) {
    if (padding == 0) {
      return sink;
    }
    return (box, from) -> {
      int left = columns.nearest(box.x);
      int top = rows.nearest(box.y);
      Patch source =
          given.read(
              new Box(
                  left,
                  top,
                  columns.nearest(box.right() - 1) + 1 - left,
                  rows.nearest(box.bottom() - 1) + 1 - top));
      Patch restored = from.read(box);
      box.forEach(
          (x, y) -> {
            if (Float.isNaN(restored.get(x, y))) {
              float value = source.get(columns.nearest(x), rows.nearest(y));
              restored.set(x, y, Float.isFinite(value) ? value : Float.NaN);
            }
          });
      sink.write(box, restored);
    };
  }
}
