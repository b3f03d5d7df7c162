package shearlet.methods.curves;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.kernel.Tile;
import shearlet.transforms.atoms.Atoms;

/** The largest first-order coefficient; a sharp step gives its height. */
final class EdgeResponse implements Response {
  /** Longer atoms tell directions apart more sharply, and so need more of them. */
  private static final double LONG = 1.3;

  private final Atoms atoms;

  EdgeResponse(double width, double elongation) {
    atoms =
        new Atoms(
            1, width, width * elongation, elongation < LONG ? 8 : elongation < 2 * LONG ? 16 : 32);
  }

  @Override
  public int reach() {
    return atoms.reach();
  }

  @Override
  public double noiseGain() {
    return atoms.noiseGain();
  }

  @Override
  public ResponseMap compute(Tile tile, Patch image, Box box) {
    Atoms.Sweep sweep = atoms.sweep(tile, image, box);
    int from = image.column(box.x);
    ResponseMap field =
        ResponseMap.strongest(
            tile,
            box,
            atoms.shears(),
            (k, y, out) -> {
              sweep.row(k, y, out);
              abs(out, from, from + box.width);
            });
    sweep.finish();
    return field;
  }

  private static void abs(float[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] = Math.abs(row[i]);
    }
  }
}
