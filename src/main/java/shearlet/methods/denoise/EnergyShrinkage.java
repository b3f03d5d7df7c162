package shearlet.methods.denoise;

import java.util.function.ObjIntConsumer;
import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;
import shearlet.kernel.Tile;
import shearlet.transforms.bank.Bank;

/** Scales each coefficient by z^4 / (1 + z^4), where z is the nearby energy over a threshold. */
final class EnergyShrinkage implements Bank.BandEditor {
  /** The pilot is only a guide, and gains nothing from a smooth merge. */
  static final Bank.Merge MERGE = Bank.Merge.SUM;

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
  public Bank.Merge merge() {
    return MERGE;
  }

  @Override
  public void edit(int band, Patch[] coefficients, Box box) {
    Patch values = coefficients[0];
    Box near = box.grow(reach());
    tile.sweep(
        () -> {
          ObjIntConsumer<float[]> energies =
              neighbourhood.sweep(
                  tile,
                  (out, y) ->
                      Rows.multiply(
                          out,
                          values.row(y),
                          values.row(y),
                          tile.column(near.x),
                          tile.column(near.right())),
                  box);
          float[] energy = tile.row();
          for (int y = box.y; y < box.bottom(); y++) {
            energies.accept(energy, y);
            shrink(
                values.row(y),
                energy,
                threshold.of(band),
                variance.row(y),
                tile.column(box.x),
                tile.column(box.right()));
          }
        });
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
