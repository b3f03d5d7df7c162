package shearlet.methods.denoise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Tile;
import shearlet.parts.noise.Correlation;
import shearlet.transforms.bank.Octave;

/** One way through the bank: its directions, neighbourhoods and thresholds at each scale. */
final class Pass {
  /** Keeps coefficients whose neighbourhood stands above the noise. */
  static final Pass PILOT =
      new Pass(
          new int[] {2, 4, 4, 4, 4},
          new double[] {2.6, 2, 2, 2, 2},
          scale -> Gaussian.binomial(2, scale < 2 ? 5 : 3));

  /** A Wiener filter. It counts less than the whole noise, since the pilot has lost some signal. */
  static final Pass FINAL =
      new Pass(
          new int[] {4, 8, 8, 8, 8},
          new double[] {0.35, 0.35, 0.5, 0.5, 0.5},
          scale -> Gaussian.binomial(2));

  /**
   * For the differences between planes, which hold little but noise and gain little from
   * directions.
   */
  static final Pass QUICK_PILOT =
      new Pass(
          new int[] {1, 1, 1, 1, 1},
          new double[] {2, 2, 2, 2, 2},
          scale -> Gaussian.binomial(2, 3));

  static final Pass QUICK_FINAL =
      new Pass(
          new int[] {2, 4, 4, 4, 4},
          new double[] {0.5, 0.5, 0.5, 0.5, 0.5},
          scale -> Gaussian.binomial(2));

  static final int SCALES = 5;

  /**
   * The photons a pixel that one photon makes under an atom of the finest scale. It is added to the
   * brightness, since among few photons a large coefficient is much likelier than in normal noise.
   */
  private static final float ONE_PHOTON = 0.25f;

  private final List<Octave> octaves = new ArrayList<>();
  private final List<Cascade> neighbourhoods = new ArrayList<>();
  private final double[] thresholds;

  private Pass(int[] directions, double[] thresholds, IntFunction<Cascade> neighbourhood) {
    this.thresholds = thresholds;
    for (int scale = 0; scale < SCALES; scale++) {
      octaves.add(new Octave(scale, directions[scale]));
      neighbourhoods.add(neighbourhood.apply(scale));
    }
  }

  /** How far outside a box the scales from {@code first} up to {@code end} read. */
  int halo(int first, int end) {
    int halo = 0;
    for (int scale = end - 1; scale >= first; scale--) {
      Octave octave = octaves.get(scale);
      halo =
          octave.splitReach()
              + Math.max(halo, octave.filterReach() + neighbourhoods.get(scale).reach());
    }
    return halo;
  }

  /**
   * By scale and band, the multiple of a pixel's noise variance that a coefficient is compared
   * with.
   */
  float[][] bandNoise(Correlation correlation, double share) {
    float[][] noise = new float[SCALES][];
    for (int scale = 0; scale < SCALES; scale++) {
      List<PowerResponse> bands = octaves.get(scale).bands();
      noise[scale] = new float[bands.size()];
      for (int band = 0; band < bands.size(); band++) {
        noise[scale][band] =
            (float) (share * thresholds[scale] * correlation.variance(bands.get(band)));
      }
    }
    return noise;
  }

  /**
   * Returns the first image with its bands shrunk, and leaves the images' low-passes in their
   * place. The quantum is what one photon adds to a pixel.
   */
  Patch filter(
      Tile tile,
      int first,
      int end,
      Patch[] lows,
      Box box,
      Patch variance,
      float quantum,
      float[][] bandNoise) {
    Patch total = tile.zeros(box);
    int margin = halo(first, end);
    for (int scale = first; scale < end; scale++) {
      Octave octave = octaves.get(scale);
      margin -= octave.splitReach();
      Patch[] details = lows.clone();
      for (int i = 0; i < lows.length; i++) {
        lows[i] = octave.split(tile, details[i], box.grow(margin));
      }
      float photon = Math.scalb(ONE_PHOTON * quantum * quantum, -2 * scale);
      Shrinkage shrinkage =
          new Shrinkage(tile, neighbourhoods.get(scale), variance, photon, bandNoise[scale]);
      Patch edited = octave.filter(tile, details, box, shrinkage);
      total.add(1, edited, box);
      tile.give(edited);
    }
    total.add(1, lows[0], box);
    return total;
  }
}
