package shearlet.methods.denoise;

import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.transforms.bank.Bank;

/** Scales each coefficient by z^4 / (1 + z^4), where z is the nearby energy over a threshold. */
final class EnergyShrinkage implements Bank.BandEditor {
  private final Tile tile;
  private final Cascade neighbourhood;
  private final Patch variance;
  private final BandNoise threshold;

  EnergyShrinkage(Tile tile, Cascade neighbourhood, Patch variance, BandNoise threshold) {
    this.tile = tile;
    this.neighbourhood = neighbourhood;
    this.variance = variance;
    this.threshold = threshold;
  }

  @Override
  public int reach() {
    return neighbourhood.reach();
  }

  @Override
  public void edit(int band, Patch[] coefficients, Box box) {
    Patch values = coefficients[0];
    Box near = box.grow(reach());
    Patch squares = tile.take();
    for (int y = near.y; y < near.bottom(); y++) {
      Rows.multiply(
          squares.row(y),
          values.row(y),
          values.row(y),
          values.column(near.x),
          values.column(near.right()));
    }
    Patch energy = neighbourhood.apply(tile, squares, box);
    for (int y = box.y; y < box.bottom(); y++) {
      shrink(
          values.row(y),
          energy.row(y),
          threshold.of(band),
          variance.row(y),
          values.column(box.x),
          values.column(box.right()));
    }
    tile.give(squares, energy);
  }

  private static void shrink(
      float[] values, float[] energy, float threshold, float[] variance, int from, int to) {
    for (int i = from; i < to; i++) {
      float z = energy[i] / (threshold * variance[i]);
      float square = z * z;
      values[i] -= values[i] / (1 + square * square);
    }
  }
}
