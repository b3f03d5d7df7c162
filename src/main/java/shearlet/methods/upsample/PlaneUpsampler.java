package shearlet.methods.upsample;

import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.filters.Interpolation;
import shearlet.kernel.filters.Resampler;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.Enlargement;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.transforms.subdivision.ShearLine;

/**
 * Enlarges the intensities of a plane: doubles it, and resamples that. Once doubled, an image is so
 * smooth that a second doubling gains next to nothing over a polynomial.
 */
final class PlaneUpsampler {
  /** The input, the doubled image and the rolling rows. */
  private static final int PATCHES = 8;

  private final FilledPlane filled;
  private final float unit;
  private final Plane normalised;
  private final ShearWeights weights;

  PlaneUpsampler(FilledPlane filled, NoiseFloor floor) {
    this.filled = filled;
    unit = floor.unit;
    // A power of two and no offset, so that the input's samples come back exactly.
    normalised = filled.rescaled(0, 1 / unit);
    weights = new ShearWeights(floor);
  }

  void upsample(Enlargement grid, Sink sink, Job job) {
    Resampler resampler =
        new Resampler(grid.x.fromFiner(2), grid.y.fromFiner(2), Interpolation.QUINTIC);
    int margin = Tiling.divideUp(resampler.reach(), 2);
    int halo = margin + Doubling.REACH + ShearWeights.REACH;
    Sink masked = filled.keepMissing(sink, grid.x, grid.y, Float.NaN);
    new Tiling(filled.bounds(), halo, PATCHES, job)
        .wider()
        .run(
            (tile, box) -> {
              Patch image = tile.load(normalised, box.grow(halo));
              Patch fine = tile.finer(2, 2).take();
              Box doubled = box.grow(margin);
              Doubling doubling = new Doubling(tile, image, doubled);
              doubling.write(
                  weights.rows(tile, image, doubled.grow(Doubling.REACH), doubling.weights),
                  fine,
                  unit);
              resampler.resample(fine, grid.covering(box), masked);
            });
  }

  /** Writes the angle of each pixel's heaviest shear, and by what share it outweighs no shear. */
  void map(PixelShape shape, List<Sink> sinks, Job job) {
    int halo = 1 + ShearWeights.REACH;
    new Tiling(filled.bounds(), halo, 4 + Direction.ALL.size(), job)
        .run(
            (tile, box) -> {
              Box near = box.grow(1);
              List<Patch> all = Lists.map(Direction.ALL, direction -> tile.take());
              IntStream.range(near.y, near.bottom())
                  .forEach(weights.rows(tile, tile.load(normalised, box.grow(halo)), near, all));
              List<Patch> out = Lists.generate(sinks.size(), i -> tile.take());
              box.forEach((x, y) -> choose(all, x, y, shape, out));
              for (int i = 0; i < sinks.size(); i++) {
                filled.keepMissing(sinks.get(i)).write(box, out.get(i));
              }
            });
  }

  private static void choose(List<Patch> all, int x, int y, PixelShape shape, List<Patch> out) {
    double vertical = weight(all, Direction.VERTICAL, x, y);
    double horizontal = weight(all, Direction.HORIZONTAL, x, y);
    double heaviest = 0;
    out.get(0).set(x, y, Float.NaN);
    out.get(1).set(x, y, 0);
    for (Direction direction : Direction.ALL) {
      ShearLine line = direction.line;
      double weight = weight(all, direction, x, y);
      double straight = direction.ofStraight(vertical, horizontal, Math::min);
      if (weight > straight && weight > heaviest) {
        heaviest = weight;
        out.get(0).set(x, y, (float) shape.angle(line.dx, line.dy));
        out.get(1).set(x, y, (float) (1 - straight / weight));
      }
    }
  }

  /** Four times the mean of the weights at the midpoints around a pixel. */
  private static double weight(List<Patch> all, Direction direction, int x, int y) {
    Patch own = all.get(direction.index());
    int left = x - direction.halfX();
    int top = y - direction.halfY();
    return (double) own.get(x, y) + own.get(left, y) + own.get(x, top) + own.get(left, top);
  }
}
