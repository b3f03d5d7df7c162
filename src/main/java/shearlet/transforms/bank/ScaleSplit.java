package shearlet.transforms.bank;

import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Stencil;
import shearlet.kernel.Tile;

/** Keeps the next low-pass: half the four-point mask, spread 2^scale apart, along both axes. */
final class ScaleSplit extends Split {
  private final Cascade lowPass;

  ScaleSplit(int scale) {
    int step = 1 << scale;
    lowPass =
        Cascade.separable(Stencil.even(0.5).with(step, 0, 9.0 / 32).with(3 * step, 0, -1.0 / 32));
  }

  @Override
  int reach() {
    return lowPass.reach();
  }

  @Override
  Patch pass(Tile tile, Patch f, Box box) {
    return lowPass.apply(tile, f, box);
  }
}
