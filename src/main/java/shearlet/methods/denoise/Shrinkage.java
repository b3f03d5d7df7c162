package shearlet.methods.denoise;

import shearlet.kernel.filters.Cascade;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;
import shearlet.transforms.bank.BandEditor;

/** Scales each coefficient of a band by a gain that follows from the energy around it. */
final class Shrinkage implements BandEditor {
  private final Tile tile;
  private final Cascade neighbourhood;
  private final Patch variance;
  private final float[] bandNoise;
  private final float margin;

  /**
   * A coefficient is compared with its band's entry in {@code bandNoise}, times the sum of the
   * variance and a margin.
   */
  Shrinkage(Tile tile, Cascade neighbourhood, Patch variance, float margin, float[] bandNoise) {
    this.tile = tile;
    this.neighbourhood = neighbourhood;
    this.variance = variance;
    this.margin = margin;
    this.bandNoise = bandNoise;
  }

  @Override
  public int reach() {
    return neighbourhood.reach();
  }

  /** The gain follows from the image alone, or from its pilot if a second band is given. */
  @Override
  public void edit(int band, Patch[] coefficients, Box box) {
    Patch guide = coefficients[coefficients.length - 1];
    int from = tile.column(box.x);
    int to = from + box.width;
    int reach = reach();
    Patch energy =
        tile.collect(
            box,
            () ->
                neighbourhood.sweep(
                    tile,
                    (out, y) ->
                        Rows.multiply(out, guide.row(y), guide.row(y), from - reach, to + reach),
                    box));
    for (int y = box.y; y < box.bottom(); y++) {
      if (coefficients.length == 1) {
        keepExcess(guide.row(y), energy.row(y), bandNoise[band], variance.row(y), from, to);
      } else {
        float[] values = coefficients[0].row(y);
        wiener(values, guide.row(y), energy.row(y), 2 * bandNoise[band], variance.row(y), from, to);
      }
    }
    tile.give(energy);
  }

  /** Keeps the share of the nearby energy that lies above the noise. */
  private void keepExcess(
      float[] values, float[] energy, float noise, float[] variances, int from, int to) {
    for (int i = from; i < to; i++) {
      float floor = noise * (variances[i] + margin);
      values[i] *= 1 - floor / Math.max(energy[i], floor);
    }
  }

  /** The signal is the pilot's square plus its nearby energy, which bridges its zero crossings. */
  private void wiener(
      float[] values,
      float[] pilot,
      float[] energy,
      float noise,
      float[] variances,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float signal = pilot[i] * pilot[i] + energy[i];
      values[i] *= signal / (signal + noise * (variances[i] + margin));
    }
  }
}
