package shearlet.transforms.bank;

import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import shearlet.kernel.filters.RollingRows;
import shearlet.kernel.filters.RowSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * A finite filter X that parts f into a = X f and b = f - a. The merge f = b + X(3a + b - 2X(a +
 * b)) undoes that for any linear X, and smooths what was edited.
 */
abstract class Split {
  /** How far outside a box X reads. */
  abstract int reach();

  /**
   * Gives the rows of X f on a box from the top. For row y it asks for f around y only, and is then
   * done with f's row y.
   */
  abstract ObjIntConsumer<float[]> sweep(Tile tile, RowSource f, Box box);

  /** The gain of X at a frequency, in radians a pixel. */
  abstract double gain(double wx, double wy);

  /** Half the four-point mask, as a polynomial in the cosine of the frequency. */
  static double halfBand(double t) {
    return 0.5 + 0.75 * t - 0.25 * t * t * t;
  }

  /** Returns a on the box and turns {@code f} into b there. */
  final Patch split(Tile tile, Patch f, Box box) {
    int from = tile.column(box.x);
    return tile.collect(
        box,
        () -> {
          ObjIntConsumer<float[]> passed = sweep(tile, y -> f, box);
          return (a, y) -> {
            passed.accept(a, y);
            Rows.add(f.row(y), -1, a, from, from + box.width);
          };
        });
  }

  /**
   * Splits f on the box, edits each part and sums them in its place. It goes row by row, so that
   * the parts stay in the cache.
   */
  final void editParts(
      Tile tile, Patch f, Box box, BiConsumer<Patch, Box> editA, BiConsumer<Patch, Box> editB) {
    tile.sweep(
        () -> {
          RowSource passed = new RollingRows(tile, box.y, 0, sweep(tile, y -> f, box));
          for (int y = box.y; y < box.bottom(); y++) {
            Box row = new Box(box.x, y, box.width, 1);
            Patch a = passed.around(y);
            f.add(-1, a, row);
            editA.accept(a, row);
            editB.accept(f, row);
            f.add(1, a, row);
          }
        });
  }

  /**
   * Merges parts known two reaches beyond the box, and gives one back; the other holds the result.
   */
  final Patch merge(Tile tile, Patch a, Patch b, Box box) {
    Box near = box.grow(reach());
    Box far = near.grow(reach());
    tile.sweep(
        () -> {
          RowSource sum =
              new RollingRows(
                  tile,
                  near.y,
                  reach(),
                  (out, y) ->
                      Rows.mix(
                          out,
                          1,
                          a.row(y),
                          1,
                          b.row(y),
                          tile.column(far.x),
                          tile.column(far.right())));
          ObjIntConsumer<float[]> inner = sweep(tile, sum, near);
          RowSource weighed =
              new RollingRows(
                  tile,
                  box.y,
                  reach(),
                  (out, y) -> {
                    inner.accept(out, y);
                    weigh(out, a.row(y), b.row(y), tile.column(near.x), tile.column(near.right()));
                  });
          ObjIntConsumer<float[]> outer = sweep(tile, weighed, box);
          float[] row = tile.row();
          for (int y = box.y; y < box.bottom(); y++) {
            outer.accept(row, y);
            Rows.add(b.row(y), 1, row, tile.column(box.x), tile.column(box.right()));
          }
        });
    tile.give(a);
    return b;
  }

  /** The other inverse, a + b, which smooths nothing. It gives one part back, as the merge does. */
  static Patch sum(Tile tile, Patch a, Patch b, Box box) {
    b.add(1, a, box);
    tile.give(a);
    return b;
  }

  private static void weigh(float[] passed, float[] a, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      passed[i] = 3 * a[i] + b[i] - 2 * passed[i];
    }
  }
}
