package shearlet.methods.upsample;

import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.filters.Interpolation;
import shearlet.kernel.filters.Resampler;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tile;
import shearlet.kernel.tiles.Tiling;

/** Enlarges the intensities of a plane: doubles it once or twice, and resamples that. */
final class PlaneUpsampler {
  /** The memory of one doubling, in patches of its input. */
  private static final int PATCHES = 14;

  private final Enlargement grid;
  private final int doublings;
  private final Resampler resampler;

  PlaneUpsampler(Enlargement grid) {
    this.grid = grid;
    doublings = Upsampling.doublings(Math.max(grid.x.factor, grid.y.factor));
    resampler =
        new Resampler(
            grid.x.fromFiner(1 << doublings),
            grid.y.fromFiner(1 << doublings),
            Interpolation.QUINTIC);
  }

  void upsample(FilledPlane filled, Sink sink, Job job) {
    // A power of two and no offset, so that the input's samples come back exactly.
    float unit = filled.unit();
    Plane normalised = filled.rescaled(0, 1 / unit);
    Sink masked = filled.keepMissing(sink, grid.x, grid.y, Float.NaN);
    new Tiling(filled.bounds(), halo(doublings), doublings == 1 ? PATCHES : 5 * PATCHES, job)
        .wider()
        .run(
            (tile, box) -> {
              Patch fine =
                  doubled(tile, tile.load(normalised, box.grow(halo(doublings))), box, doublings);
              fine.scale(box.scaled(1 << doublings, 1 << doublings).grow(halo(0)), unit);
              resampler.resample(fine, grid.covering(box), masked);
            });
  }

  /** How far beyond a box that many doublings and the resampling read, in input pixels. */
  private int halo(int times) {
    return times == 0 ? resampler.reach() : Doubling.REACH + Tiling.divideUp(halo(times - 1), 2);
  }

  private Patch doubled(Tile tile, Patch image, Box box, int times) {
    if (times == 0) {
      return image;
    }
    Tile finer = tile.finer(2, 2);
    Patch out = finer.take();
    Doubling.apply(tile, image, box.grow(halo(times) - Doubling.REACH), out);
    return doubled(finer, out, box.scaled(2, 2), times - 1);
  }
}
