package shearlet.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.transforms.atoms.BSpline;
import shearlet.transforms.atoms.Hessian;
import shearlet.transforms.atoms.Rung;

/** The two smoothings, and the two forms of the Hessian, on one thread at 2048 x 2048. */
public class Kernels extends Settings {
  private static final int SIDE = 2048;
  private static final Rung RUNG = Rung.of(2);

  private final Job job = Job.unwatched(1);
  private final Patch image = Tiling.load(ImgPlanes.plane(Planes.cells(SIDE, 1), 0), job);
  private final Patch result = new Patch(image.bounds());

  /** A standard deviation in pixels. */
  @State(Scope.Benchmark)
  public static class Width {
    @Param({"1.5", "4", "16"})
    public double pixels;
  }

  @Benchmark
  public Object gaussian(Width width) {
    return smoothed(Gaussian.smoothing(width.pixels));
  }

  @Benchmark
  public Object spline(Width width) {
    return smoothed(BSpline.smoothing(width.pixels));
  }

  @Benchmark
  public Object hessianByRows() {
    new Tiling(image.bounds(), RUNG.step, 3, job)
        .run(
            (tile, box) -> {
              Patch smooth = tile.load(image, box.grow(RUNG.step));
              Patch mean = tile.take();
              Patch spread = tile.take();
              int from = tile.column(box.x);
              for (int y = box.y; y < box.bottom(); y++) {
                RUNG.hessian.eigenvalues(
                    tile, smooth, y, mean.row(y), spread.row(y), from, from + box.width);
              }
              mean.add(1, spread, box);
              result.write(box, mean);
            });
    return result;
  }

  /** In the same tiles, so that both forms work in the cache. */
  @Benchmark
  public Object hessianOfVolume() {
    new Tiling(image.bounds(), 1, 3, job)
        .run(
            (tile, box) -> {
              Patch smooth = image.crop(box).read(box.shift(-box.x, -box.y));
              Volume[] found =
                  Hessian.eigenvalues(
                      new Volume(1, z -> smooth), RUNG.width, new double[] {1, 1, 1});
              result.write(box, found[0].slice(0).shift(box.x, box.y));
            });
    return result;
  }

  private Patch smoothed(Cascade smoothing) {
    new Tiling(image.bounds(), smoothing.reach(), 2, job)
        .run(
            (tile, box) ->
                result.write(
                    box,
                    smoothing.apply(tile, tile.load(image, box.grow(smoothing.reach())), box)));
    return result;
  }
}
