package shearlet.transforms.bank;

import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.RollingRows;
import shearlet.kernel.filters.RowSource;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * X = P(T), where P(t) = 1/2 + 3t/4 - t^3/4 is half the four-point mask and T is a stencil with 1/4
 * at one pair of opposite taps and -1/4 at another. X passes the frequencies where T is positive.
 */
final class WedgeSplit extends Split {
  private final int plusX;
  private final int plusY;
  private final int minusX;
  private final int minusY;

  private WedgeSplit(int plusX, int plusY, int minusX, int minusY) {
    this.plusX = plusX;
    this.plusY = plusY;
    this.minusX = minusX;
    this.minusY = minusY;
  }

  /** Passes |wx| > |wy|. */
  static WedgeSplit cone(int scale) {
    int spacing = 1 << scale;
    return new WedgeSplit(0, spacing, spacing, 0);
  }

  /**
   * Passes wy / wx > p / q, or wx / wy > p / q in the swapped cone. Taps are spread by 2^(scale -
   * 1), as wider ones alias; at the finest scale that is a half, which only 0 / 1 must round up.
   */
  static WedgeSplit shear(int p, int q, int scale, boolean swapped) {
    int twice = scale == 0 && q == 1 ? 2 : 1 << scale;
    int plus = twice * (1 + p) / 2;
    int minus = twice * (1 - p) / 2;
    int rise = twice * q / 2;
    return swapped
        ? new WedgeSplit(-rise, plus, rise, minus)
        : new WedgeSplit(plus, -rise, minus, rise);
  }

  @Override
  double gain(double wx, double wy) {
    return halfBand(
        (StrictMath.cos(plusX * wx + plusY * wy) - StrictMath.cos(minusX * wx + minusY * wy)) / 2);
  }

  private int stepX() {
    return Math.max(Math.abs(plusX), Math.abs(minusX));
  }

  private int stepY() {
    return Math.max(Math.abs(plusY), Math.abs(minusY));
  }

  @Override
  int reach() {
    return 3 * Math.max(stepX(), stepY());
  }

  /**
   * f/2 + T(3f/4 - T T f/4), fused over rolling windows. T T is a sixteenth of the second
   * difference along the sum of T's two offsets times that along their difference, which takes
   * fewer taps.
   */
  @Override
  ObjIntConsumer<float[]> sweep(Tile tile, RowSource source, Box box) {
    Patch f = source.around(box.y);
    // The flatter difference comes first, so that no row of f is read once the sweep has passed it.
    int sign = plusY * minusY > 0 ? -1 : 1;
    int steepX = plusX - sign * minusX;
    int steepY = plusY - sign * minusY;
    Box middle = box.grow(stepX(), stepY());
    Box outer = middle.grow(Math.abs(steepX), Math.abs(steepY));
    Stencil flat = Stencil.even(-2).with(plusX + sign * minusX, plusY + sign * minusY, 1);
    RowSource first =
        new RollingRows(
            tile, middle.y, Math.abs(steepY), (out, y) -> flat.applyRow(tile, f, outer, y, out));
    RowSource second =
        new RollingRows(
            tile,
            box.y,
            stepY(),
            (out, y) -> {
              Patch once = first.around(y);
              int from = tile.column(middle.x);
              int to = from + middle.width;
              Rows.bend(
                  out,
                  3f / 4,
                  f.row(y),
                  -1f / 64,
                  tile.shifted(0, once.row(y + steepY), steepX, from, to),
                  once.row(y),
                  tile.shifted(1, once.row(y - steepY), -steepX, from, to),
                  from,
                  to);
            });
    return (out, y) -> {
      Patch kept = source.around(y);
      Patch inner = second.around(y);
      int from = tile.column(box.x);
      int to = from + box.width;
      Rows.cross(
          out,
          1f / 2,
          kept.row(y),
          1f / 4,
          tile.shifted(0, inner.row(y + plusY), plusX, from, to),
          tile.shifted(1, inner.row(y - plusY), -plusX, from, to),
          tile.shifted(2, inner.row(y + minusY), minusX, from, to),
          tile.shifted(3, inner.row(y - minusY), -minusX, from, to),
          from,
          to);
    };
  }
}
