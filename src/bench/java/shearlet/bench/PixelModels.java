package shearlet.bench;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import shearlet.kernel.filters.Cascade;
import shearlet.kernel.filters.Gaussian;
import shearlet.kernel.filters.Grid;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/**
 * The two models of pixels on one thread: patches, with an array for each row, and grids, with one
 * for a whole volume.
 */
public class PixelModels extends Settings {
  private static final int PLANE = 2048;
  private static final int CROP = 128;
  private static final int DEPTH = 32;
  private static final double WIDTH = 2.5;

  private final Job job = Job.unwatched(1);
  private final Cascade smoothing = Gaussian.smoothing(WIDTH);
  private final Grid plane = grid(Planes.pixels("cells", PLANE, 1), PLANE, 1);
  private final Grid crop = grid(Planes.pixels("cells", CROP, 1), CROP, 1);
  private final Grid volume = grid(Planes.pixels("volume", CROP, 1), CROP, DEPTH).smoothed(1, 1, 1);
  private final Patch planePatch = slice(plane, 0);
  private final Patch cropPatch = slice(crop, 0);
  private final Patch[] slices =
      IntStream.range(0, DEPTH).mapToObj(z -> slice(volume, z)).toArray(Patch[]::new);

  private static Grid grid(float[] pixels, int side, int depth) {
    Grid grid = new Grid(side, side, depth);
    System.arraycopy(pixels, 0, grid.values, 0, grid.values.length);
    return grid;
  }

  private static Patch slice(Grid grid, int z) {
    Patch patch = new Patch(Box.ofSize(grid.size[0], grid.size[1]));
    patch
        .bounds()
        .forEach(
            (x, y) -> patch.set(x, y, grid.values[z * grid.strides[2] + y * grid.size[0] + x]));
    return patch;
  }

  private Patch smoothed(Patch image) {
    Patch result = new Patch(image.bounds());
    int reach = smoothing.reach();
    new Tiling(reach, 2)
        .run(
            image.bounds(),
            job,
            (tile, box) ->
                result.write(box, smoothing.apply(tile, tile.load(image, box.grow(reach)), box)));
    return result;
  }

  @Benchmark
  public Object smoothPlaneAsPatch() {
    return smoothed(planePatch);
  }

  @Benchmark
  public Object smoothPlaneAsGrid() {
    return plane.smoothed(WIDTH, WIDTH, 0);
  }

  @Benchmark
  public Object smoothCropAsPatch() {
    return smoothed(cropPatch);
  }

  @Benchmark
  public Object smoothCropAsGrid() {
    return crop.smoothed(WIDTH, WIDTH, 0);
  }

  /** The watershed's step: counts the inner voxels that have no higher neighbour. */
  @Benchmark
  public int summitsInPatches() {
    int count = 0;
    for (int z = 1; z < DEPTH - 1; z++) {
      for (int y = 1; y < CROP - 1; y++) {
        for (int x = 1; x < CROP - 1; x++) {
          float inRow = Math.max(slices[z].get(x - 1, y), slices[z].get(x + 1, y));
          float inColumn = Math.max(slices[z].get(x, y - 1), slices[z].get(x, y + 1));
          float inDepth = Math.max(slices[z - 1].get(x, y), slices[z + 1].get(x, y));
          count += slices[z].get(x, y) >= Math.max(inRow, Math.max(inColumn, inDepth)) ? 1 : 0;
        }
      }
    }
    return count;
  }

  @Benchmark
  public int summitsInGrid() {
    float[] values = volume.values;
    int area = volume.strides[2];
    int count = 0;
    for (int z = 1; z < DEPTH - 1; z++) {
      for (int y = 1; y < CROP - 1; y++) {
        for (int i = z * area + y * CROP + 1; i < z * area + (y + 1) * CROP - 1; i++) {
          float inRow = Math.max(values[i - 1], values[i + 1]);
          float inColumn = Math.max(values[i - CROP], values[i + CROP]);
          float inDepth = Math.max(values[i - area], values[i + area]);
          count += values[i] >= Math.max(inRow, Math.max(inColumn, inDepth)) ? 1 : 0;
        }
      }
    }
    return count;
  }
}
