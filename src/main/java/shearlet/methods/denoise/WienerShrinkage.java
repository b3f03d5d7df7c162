package shearlet.methods.denoise;

import shearlet.kernel.Box;
import shearlet.kernel.Patch;
import shearlet.transforms.bank.Bank;

/** Scales each coefficient by the pilot's share of signal, p^2 / (p^2 + noise). */
final class WienerShrinkage implements Bank.BandEditor {
  static final Bank.Merge MERGE = Bank.Merge.SMOOTH;

  private final Patch variance;
  private final BandNoise noise;

  WienerShrinkage(Patch variance, BandNoise noise) {
    this.variance = variance;
    this.noise = noise;
  }

  @Override
  public int reach() {
    return 0;
  }

  @Override
  public Bank.Merge merge() {
    return MERGE;
  }

  @Override
  public void edit(int band, Patch[] coefficients, Box box) {
    for (int y = box.y; y < box.bottom(); y++) {
      shrink(
          coefficients[0].row(y),
          coefficients[1].row(y),
          noise.of(band),
          variance.row(y),
          variance.column(box.x),
          variance.column(box.right()));
    }
  }

  private static void shrink(
      float[] values, float[] pilot, float noise, float[] variance, int from, int to) {
    for (int i = from; i < to; i++) {
      float signal = pilot[i] * pilot[i];
      values[i] *= signal / (signal + noise * variance[i]);
    }
  }
}
