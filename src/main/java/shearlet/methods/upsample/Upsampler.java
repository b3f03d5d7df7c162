package shearlet.methods.upsample;

import java.util.function.IntFunction;
import shearlet.kernel.Box;
import shearlet.kernel.FilledPlane;
import shearlet.kernel.Job;
import shearlet.kernel.Mirror;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Series;
import shearlet.kernel.Sink;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;

/**
 * Enlarges by 2, 4 or 8. Input pixel (x, y) is output pixel (factor x, factor y), unchanged.
 *
 * <p>Each step is a view of the one before. The first mirrors the plane, so all of them can be read
 * beyond their bounds, and a tile of output pulls in exactly the input that it needs.
 */
public final class Upsampler {
  /** In output pixels; it only guides the size of tiles. */
  private static final int TYPICAL_HALO = 128;

  private static final int PATCHES = 8;

  private final RowRefiner refiner = new RowRefiner();
  private final int factor;

  public Upsampler(int factor) {
    this.factor = checked(factor);
  }

  static int checked(int factor) {
    if (factor != 2 && factor != 4 && factor != 8) {
      throw new IllegalArgumentException("The factor must be 2, 4 or 8, not " + factor + ".");
    }
    return factor;
  }

  /** The entry point: enlarges each plane of a series. */
  public void upsample(Series series, IntFunction<Sink> sinks, Job job) {
    job.forEachPlane(
        series.count,
        series.bounds.area() * factor * factor,
        (each, i) -> upsample(series.plane(i), sinks.apply(i), each));
  }

  private void upsample(Plane plane, Sink sink, Job job) {
    FilledPlane filled = FilledPlane.of(plane, job.part(0.01));
    // A power of two and no offset, so that the input's samples come back exactly.
    Plane normalised = filled.rescaled(0, 1 / filled.unit());
    Plane fine = Plane.of(plane.bounds(), (box, into) -> Mirror.read(normalised, box, into));
    for (int reached = 1; reached < factor; reached *= 2) {
      fine = doubled(fine, job);
    }
    Plane result = fine.rescaled(0, filled.unit());
    Sink masked = filled.keepMissing(sink, factor, Float.NaN);
    new Tiling(TYPICAL_HALO, PATCHES)
        .run(
            result.bounds(),
            job.part(0.99),
            (tile, box) -> masked.write(box, tile.load(result, box)));
  }

  /** The mean of rows first and columns first, so that neither axis is favoured. */
  private Plane doubled(Plane plane, Job job) {
    Plane rowsFirst = rowsDoubled(rowsDoubled(plane, job).transposed(), job).transposed();
    Plane columnsFirst = rowsDoubled(rowsDoubled(plane.transposed(), job).transposed(), job);
    return Plane.of(
        rowsFirst.bounds(),
        (box, into) -> {
          Patch other = new Patch(new Box(into.bounds().x, box.y, into.bounds().width, box.height));
          rowsFirst.read(box, other);
          columnsFirst.read(box, into);
          Tile.mix(into, 0.5f, into, 0.5f, other, box);
        });
  }

  private Plane rowsDoubled(Plane plane, Job job) {
    return Plane.of(
        Box.ofSize(plane.bounds().width, 2 * plane.bounds().height),
        (box, into) -> {
          Box coarse =
              new Box(box.x, box.y >> 1, box.width, ((box.bottom() + 1) >> 1) - (box.y >> 1));
          Box needed = coarse.grow(RowRefiner.REACH_X, RowRefiner.REACH_Y);
          Tile tile = new Tile(needed, job);
          Patch known = tile.take();
          plane.read(needed, known);
          Patch between = refiner.between(tile, known, coarse);
          for (int y = box.y; y < box.bottom(); y++) {
            Patch source = (y & 1) == 0 ? known : between;
            System.arraycopy(
                source.row(y >> 1),
                source.column(box.x),
                into.row(y),
                into.column(box.x),
                box.width);
          }
        });
  }
}
