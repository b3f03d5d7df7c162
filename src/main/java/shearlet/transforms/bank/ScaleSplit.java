package shearlet.transforms.bank;

import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.RollingRows;
import shearlet.kernel.filters.RowSource;
import shearlet.kernel.filters.Stencil;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;

/** Keeps the next low-pass: half the four-point mask, spread 2^scale apart, along both axes. */
final class ScaleSplit extends Split {
  private final int step;
  private final Stencil across;
  private final Stencil down;

  ScaleSplit(int scale) {
    step = 1 << scale;
    across = Stencil.even(0.5).with(step, 0, 9.0 / 32).with(3 * step, 0, -1.0 / 32);
    down = across.transposed();
  }

  @Override
  int reach() {
    return across.reachX;
  }

  @Override
  ObjIntConsumer<float[]> sweep(Tile tile, RowSource f, Box box) {
    Patch source = f.around(box.y);
    RowSource rows =
        new RollingRows(
            tile, box.y, reach(), (out, y) -> across.applyRow(tile, source, box, y, out));
    return (out, y) -> {
      f.around(y);
      down.applyRow(tile, rows.around(y), box, y, out);
    };
  }

  @Override
  double gain(double wx, double wy) {
    return halfBand(StrictMath.cos(step * wx)) * halfBand(StrictMath.cos(step * wy));
  }
}
