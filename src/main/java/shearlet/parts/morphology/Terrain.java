package shearlet.parts.morphology;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.filters.Volume;

/** Some rows of a landscape, through all its slices, with what is to be summed over its hills. */
public final class Terrain {
  /** The height of a voxel that belongs to no hill. */
  public static final float OUTSIDE = Float.NEGATIVE_INFINITY;

  final Volume heights;

  /** Its mean is taken along each border between hills. */
  final Volume onBorders;

  /** Each is summed over every hill. */
  final List<Volume> inHills;

  public Terrain(Volume heights, Volume onBorders, Volume... inHills) {
    this.heights = heights;
    this.onBorders = onBorders;
    this.inHills = Arrays.asList(inHills);
  }
}
