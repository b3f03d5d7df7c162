package shearlet.methods.denoise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import shearlet.kernel.filters.Dyadic;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.VarianceTable;

/**
 * Two passes through the shift-invariant bank. The first keeps coefficients whose neighbourhood
 * stands above the noise; the second is a Wiener filter piloted by that result. The low-pass is
 * never touched and no variance-stabilising transform is made, so mean intensities stay.
 *
 * <p>Between the passes, the low-pass of a grid is halved and denoised in the same way.
 */
final class Denoiser {
  private static final int PATCHES = 14;

  private final Pass pilotPass;
  private final Pass finalPass;
  private final LocalVariance variances;
  private final float quantum;
  private final float[][] pilotNoise;
  private final float[][] finalNoise;

  /** Receives, tile by tile, the noise that was found. */
  interface Removal {
    void take(Tile tile, Box box, Patch noise);
  }

  /** Gives the variance of a pixel's noise on a box of the grid that starts with a scale. */
  interface LocalVariance {
    /** The guide is the best that is known of the image there, at least 4 pixels beyond the box. */
    Patch on(Tile tile, Patch guide, Box box, int scale);
  }

  /** For an image that holds that share of the pixels' noise variance. */
  Denoiser(
      LocalVariance variances,
      float quantum,
      Correlation correlation,
      double share,
      boolean quick) {
    this.quantum = quantum;
    this.variances = variances;
    pilotPass = quick ? Pass.QUICK_PILOT : Pass.PILOT;
    finalPass = quick ? Pass.QUICK_FINAL : Pass.FINAL;
    pilotNoise = pilotPass.bandNoise(correlation, share);
    finalNoise = finalPass.bandNoise(correlation, share);
  }

  /** Finds the noise in a normalised plane. */
  void denoise(Plane image, Removal removal, Job job) {
    denoise(image, 0, 2, removal, job);
  }

  /** Works on the scales from {@code first} up to {@code end}, which share a grid. */
  private void denoise(Plane image, int first, int end, Removal removal, Job job) {
    Patch pilot = new Patch(image.bounds());
    Patch coarse = new Patch(Dyadic.half(image.bounds()));
    int firstHalo = pilotPass.halo(first, end);
    new Tiling(image.bounds(), firstHalo, PATCHES, job.part(0.25))
        .run(
            (tile, box) -> {
              Patch[] lows = {tile.load(image, box.grow(firstHalo))};
              Patch variance = variances.on(tile, lows[0], box, first);
              pilot.write(
                  box,
                  pilotPass.filter(tile, first, end, lows, box, variance, quantum, pilotNoise));
              Dyadic.decimate(lows[0], box, coarse);
            });
    Patch coarseNoise = new Patch(coarse.bounds());
    boolean last = end == Pass.SCALES;
    if (!last) {
      denoise(
          coarse,
          end,
          end + 1,
          (tile, box, noise) -> coarseNoise.write(box, noise),
          job.part(0.15));
    }
    int halo = finalPass.halo(first, end);
    new Tiling(image.bounds(), halo, PATCHES, job.part(last ? 0.75 : 0.6))
        .run(
            (tile, box) -> {
              Box needed = box.grow(halo);
              Patch found = Dyadic.doubled(tile, coarseNoise, needed);
              Patch[] lows = {tile.load(image, needed), tile.load(pilot, needed)};
              lows[1].add(-1, found, needed);
              found.add(1, lows[0], box);
              Patch variance = variances.on(tile, lows[1], box, first);
              Patch kept =
                  finalPass.filter(tile, first, end, lows, box, variance, quantum, finalNoise);
              found.add(-1, kept, box);
              tile.give(lows);
              removal.take(tile, box, found);
            });
  }

  static LocalVariance byBrightness(VarianceTable table) {
    return (tile, guide, box, scale) -> table.around(tile, guide, box);
  }

  /** The same from the brightness of another image, once for all that are denoised with it. */
  static LocalVariance byBrightnessOf(Plane brightness, VarianceTable table, Job job) {
    Patch finest = new Patch(brightness.bounds());
    int halo = VarianceTable.REACH;
    new Tiling(brightness.bounds(), halo, 3, job)
        .run(
            (tile, box) ->
                finest.write(box, table.around(tile, tile.load(brightness, box.grow(halo)), box)));
    List<Patch> grids = new ArrayList<>(Collections.singletonList(finest));
    while (grids.size() < Pass.SCALES - 1) {
      grids.add(Dyadic.halved(grids.get(grids.size() - 1), job));
    }
    return (tile, guide, box, scale) -> tile.load(grids.get(Math.max(0, scale - 1)), box);
  }
}
