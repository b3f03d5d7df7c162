package shearlet.transforms.bank;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Tile;

/**
 * A finite filter X that parts f into a = X f and b = f - a. The merge f = b + X(3a + b - 2X(a +
 * b)) undoes that for any linear X, and smooths what was edited.
 */
abstract class Split {
  /** How far outside a box X reads. */
  abstract int reach();

  /** X f on a box, in a new patch. */
  abstract Patch pass(Tile tile, Patch f, Box box);

  /** Returns a on the box and turns {@code f} into b there. */
  final Patch split(Tile tile, Patch f, Box box) {
    Patch a = pass(tile, f, box);
    Tile.mix(f, 1, f, -1, a, box);
    return a;
  }

  /**
   * Merges parts known two reaches beyond the box, and gives one back; the other holds the result.
   */
  final Patch merge(Tile tile, Patch a, Patch b, Box box) {
    Box near = box.grow(reach());
    Patch sum = a;
    Tile.mix(sum, 1, a, 1, b, near.grow(reach()));
    Patch inner = pass(tile, sum, near);
    int from = inner.column(near.x);
    for (int y = near.y; y < near.bottom(); y++) {
      weigh(inner.row(y), sum.row(y), b.row(y), from, from + near.width);
    }
    tile.give(sum);
    Patch outer = pass(tile, inner, box);
    Tile.mix(b, 1, b, 1, outer, box);
    tile.give(inner, outer);
    return b;
  }

  private static void weigh(float[] passed, float[] sum, float[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      passed[i] = sum[i] + 2 * (sum[i] - b[i] - passed[i]);
    }
  }
}
