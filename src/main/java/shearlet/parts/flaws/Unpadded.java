package shearlet.parts.flaws;

import java.util.function.DoubleBinaryOperator;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.AxisMap;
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
    DoubleBinaryOperator rule =
        (value, nearest) -> Double.isNaN(value) && Double.isFinite(nearest) ? nearest : value;
    return padding == 0 ? sink : FilledPlane.mending(sink, given, columns, rows, rule);
  }
}
