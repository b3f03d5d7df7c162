package shearlet.parts.estimation;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/**
 * Takes the noise or the stripes that were found off one plane. Padding and what is not selected
 * stay as given.
 */
public final class Correction {
  private final Plane given;
  private final Plane screened;
  private final boolean hasMissing;
  private final boolean repairs;
  private final Region selection;
  private final Sink result;
  private final @Nullable Sink residual;

  /** If it repairs, hot and dead pixels take their surroundings' value first. */
  public Correction(PreparedImage prepared, Sink result, @Nullable Sink residual, boolean repairs) {
    this.repairs = repairs || prepared.flawed == 0;
    given = prepared.given(0);
    screened = prepared.channels.get(0).raw;
    hasMissing = prepared.hasMissing();
    selection = prepared.region;
    this.result = result;
    this.residual = residual;
  }

  public void copyUnselected(Job job) {
    Tiling.copyAround(given, selection.box, result, job);
  }

  /** Writes the selection as if nothing had been found. */
  public void copySelected(Job job) {
    new Tiling(Box.ofSize(selection.box.width, selection.box.height), 0, 3, job)
        .run((tile, box) -> write(tile, box, tile.zeros(box), 0));
  }

  /**
   * Takes off what is given in multiples of {@code unit}, on a box that is counted from the
   * selection's corner.
   */
  public void write(Tile tile, Box box, Patch found, float unit) {
    Box area = selection.box;
    Box placed = box.shift(area.x, area.y);
    Patch kept = tile.load(screened.crop(area), box);
    if (!repairs) {
      Patch measured = tile.load(given.crop(area), box);
      box.forEach(
          (x, y) -> kept.set(x, y, Float.isNaN(kept.get(x, y)) ? Float.NaN : measured.get(x, y)));
      tile.give(measured);
    }
    kept.add(-unit, found, box);
    boolean whole = !hasMissing && selection.isAll(area);
    if (!whole || residual != null) {
      Patch before = tile.load(given.crop(area), box);
      for (int y = box.y; !whole && y < box.bottom(); y++) {
        for (int x = box.x; x < box.right(); x++) {
          if (!selection.contains(x + area.x, y + area.y) || !Float.isFinite(kept.get(x, y))) {
            kept.set(x, y, Float.isFinite(before.get(x, y)) ? before.get(x, y) : Float.NaN);
          }
        }
      }
      if (residual != null) {
        before.add(-1, kept, box);
        residual.write(placed, before.shift(area.x, area.y));
      }
      tile.give(before);
    }
    result.write(placed, kept.shift(area.x, area.y));
    tile.give(kept);
  }
}
