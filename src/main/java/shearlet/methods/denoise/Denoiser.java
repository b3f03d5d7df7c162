package shearlet.methods.denoise;

import shearlet.kernel.Box;
import shearlet.kernel.Cascade;
import shearlet.kernel.Dyadic;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Tile;
import shearlet.kernel.Tiling;
import shearlet.methods.noise.Correlation;
import shearlet.methods.noise.VarianceTable;

/**
 * Two passes through the shift-invariant bank. The first keeps coefficients whose neighbourhood
 * stands above the noise; the second is a Wiener filter piloted by that result. The low-pass is
 * never touched and no variance-stabilising transform is made, so mean intensities stay.
 *
 * <p>Between the passes, the low-pass of a grid is halved and denoised in the same way.
 */
final class Denoiser {
  private static final int PATCHES = 14;
  private static final Cascade SMOOTHING = Cascade.binomial(2);

  private final VarianceTable variances;
  private final float[][] pilotNoise;
  private final float[][] finalNoise;

  /** Receives, tile by tile, the noise that was found. */
  interface Removal {
    void take(Tile tile, Box box, Patch noise);
  }

  Denoiser(VarianceTable variances, Correlation correlation) {
    this.variances = variances;
    pilotNoise = Pass.PILOT.bandNoise(correlation);
    finalNoise = Pass.FINAL.bandNoise(correlation);
  }

  /** Finds the noise in a normalised plane. */
  void denoise(Plane image, Removal removal, Job job) {
    denoise(image, 0, 2, removal, job);
  }

  /** Works on the scales from {@code first} up to {@code end}, which share a grid. */
  private void denoise(Plane image, int first, int end, Removal removal, Job job) {
    Patch pilot = new Patch(image.bounds());
    Patch coarse = new Patch(Dyadic.half(image.bounds()));
    int firstHalo = Pass.PILOT.halo(first, end);
    new Tiling(firstHalo, PATCHES)
        .run(
            image.bounds(),
            job.part(0.25),
            (tile, box) -> {
              Patch[] lows = {tile.load(image, box.grow(firstHalo))};
              Patch variance = variance(tile, lows[0], box);
              pilot.write(
                  box, Pass.PILOT.filter(tile, first, end, lows, box, variance, pilotNoise));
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
    int halo = Pass.FINAL.halo(first, end);
    new Tiling(halo, PATCHES)
        .run(
            image.bounds(),
            job.part(last ? 0.75 : 0.6),
            (tile, box) -> {
              Box needed = box.grow(halo);
              Patch found = Dyadic.doubled(tile, coarseNoise, needed);
              Patch[] lows = {tile.load(image, needed), tile.load(pilot, needed)};
              Tile.mix(lows[1], 1, lows[1], -1, found, needed);
              Tile.mix(found, 1, found, 1, lows[0], box);
              Patch kept =
                  Pass.FINAL.filter(
                      tile, first, end, lows, box, variance(tile, lows[1], box), finalNoise);
              Tile.mix(found, 1, found, -1, kept, box);
              tile.give(lows);
              removal.take(tile, box, found);
            });
  }

  /** The variance that the local brightness implies, spread as far as an atom gathers it. */
  private Patch variance(Tile tile, Patch image, Box box) {
    Box near = box.grow(SMOOTHING.reach());
    Patch pointwise = SMOOTHING.apply(tile, image, near);
    variances.apply(pointwise, near);
    Patch spread = SMOOTHING.apply(tile, pointwise, box);
    tile.give(pointwise);
    return spread;
  }
}
