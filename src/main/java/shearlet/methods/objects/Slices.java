package shearlet.methods.objects;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.filters.Volume;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.BitPlane;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.morphology.Terrain;
import shearlet.settings.ObjectSettings;

/** The selected part of one plane or of a stack's planes, and which of its pixels are usable. */
final class Slices {
  /** In {@link BitPlane#around}: a pixel and the four that share a side with it. */
  private static final int CROSS = 0b010_111_010;

  /** The selection's box, moved to the origin. */
  final Box bounds;

  final int depth;
  private final IntFunction<PreparedImage> images;
  private final PixelShape shape;

  /** For each slice that was read: its missing, unselected and padded pixels, if it has any. */
  private final @Nullable BitPlane[] unusable;

  /** Takes the whole planes, and their selection's box. */
  Slices(Box area, int depth, IntFunction<PreparedImage> images, PixelShape shape) {
    bounds = Box.ofSize(area.width, area.height);
    this.depth = depth;
    this.images = images;
    this.shape = shape;
    unusable = new BitPlane[depth];
  }

  /** Without a frame or a field stop, which would pass for an object, or make the view one. */
  static PreparedImage inView(PreparedImage image, ObjectSettings settings, Estimation estimation) {
    return estimation.inView(image, settings.sign());
  }

  /** Reads each slice once. */
  <T> List<T> map(BiFunction<PreparedImage, Job, T> step, Job job) {
    return job.mapPlanes(
        depth,
        bounds.area(),
        (each, z) -> {
          PreparedImage prepared = images.apply(z).selected(each);
          unusable[z] = prepared.hasMissing() ? unusable(prepared, each.part(0)) : null;
          return step.apply(prepared, each);
        });
  }

  /** The sides of a voxel on a level's grid, in widths of its pixels. Levels do not halve Z. */
  double[] spacing(int level) {
    return new double[] {
      1, shape.height / shape.width, depth > 1 ? Math.scalb(shape.depth / shape.width, -level) : 1
    };
  }

  /** The diameter of a disc or ball of so many voxels of a level, in the image's pixels. */
  double diameter(double voxels, int level) {
    double[] spacing = spacing(level);
    double disc = Math.sqrt(4 * voxels * spacing[1] / (Math.PI * depth));
    double ball = depth > 1 ? StrictMath.cbrt(6 * voxels * spacing[1] * spacing[2] / Math.PI) : 0;
    return Math.scalb(Math.max(disc, ball), level);
  }

  /** Takes the unusable pixels out of the heights of some rows of a level. */
  void exclude(Volume heights, Box rows, int level) {
    for (int z = 0; z < depth; z++) {
      BitPlane bits = unusable[z];
      Patch slice = heights.slice(z);
      if (bits != null) {
        rows.forEach(
            (x, y) -> {
              if (bits.get(x << level, y << level)) {
                slice.set(x, y - rows.y, Terrain.OUTSIDE);
              }
            });
      }
    }
  }

  /** Takes the unusable pixels out of a row of labels. */
  void exclude(int[] labels, int y, int z) {
    BitPlane bits = unusable[z];
    int[] runs = bits == null ? new int[0] : bits.runs(y);
    for (int i = 0; i < runs.length; i += 2) {
      Arrays.fill(labels, runs[i], runs[i + 1], 0);
    }
  }

  /**
   * Whether a run lies at the frame, in the first or last of several slices, or beside an unusable
   * pixel.
   */
  boolean isOnTheBorder(int z, int y, int from, int to) {
    if (!bounds.grow(-1).contains(new Box(from, y, to - from, 1))
        || (depth > 1 && (z == 0 || z == depth - 1))) {
      return true;
    }
    BitPlane bits = unusable[z];
    return bits != null
        && IntStream.range(from, to).anyMatch(x -> (bits.around(x, y) & CROSS) != 0);
  }

  private BitPlane unusable(PreparedImage prepared, Job job) {
    BitPlane bits = new BitPlane(bounds);
    job.forEach(
        bounds.height,
        y -> {
          Region.Shape usable = prepared.usable(new Box(0, y, bounds.width, 1));
          for (int x = 0; x < bounds.width; x++) {
            bits.set(x, y, !usable.contains(x, y));
          }
        });
    return bits;
  }
}
