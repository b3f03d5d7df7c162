package shearlet.methods.edges;

import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.RollingCache;

/** A slice with the one before and the one after it, and differences at its voxels. */
final class Neighbourhood {
  final Patch here;
  private final Patch before;
  private final Patch after;

  Neighbourhood(RollingCache<Patch> slices, int z) {
    before = slices.get(z - 1);
    here = slices.get(z);
    after = slices.get(z + 1);
  }

  /** The difference between the two neighbours along an axis. */
  float slope(int axis, int x, int y) {
    return beside(axis, 1, x, y) - beside(axis, -1, x, y);
  }

  /** The dot product of this gradient and another, up to a factor. */
  double slopesDot(Neighbourhood other, int x, int y, double[] spacing) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += slope(axis, x, y) * other.slope(axis, x, y) / (spacing[axis] * spacing[axis]);
    }
    return sum;
  }

  /**
   * The second derivative along the gradient; the factors are one over the squared steps of y and
   * z.
   */
  float bend(int x, int y, float perY, float perZ) {
    float centre = 2 * here.get(x, y);
    float slopeY = slope(1, x, y);
    float slopeZ = slope(2, x, y);
    float u = slope(0, x, y);
    float v = perY * slopeY;
    float w = perZ * slopeZ;
    float pure =
        u * u * (here.get(x - 1, y) + here.get(x + 1, y) - centre)
            + v * v * (here.get(x, y - 1) + here.get(x, y + 1) - centre)
            + w * w * (before.get(x, y) + after.get(x, y) - centre);
    float mixed =
        u * v * (slope(0, x, y + 1) - slope(0, x, y - 1))
            + u * w * (slope(2, x + 1, y) - slope(2, x - 1, y))
            + v * w * (slope(2, x, y + 1) - slope(2, x, y - 1));
    return (pure + mixed / 2) / (u * u + v * slopeY + w * slopeZ + Float.MIN_NORMAL);
  }

  /** Whether the sign changes towards a neighbour that is further from zero. */
  boolean isNearestToZero(int x, int y) {
    float own = here.get(x, y);
    for (int k = 0; k < 6; k++) {
      float other = beside(k / 2, 1 - 2 * (k % 2), x, y);
      if (own >= 0 ? other < 0 && own <= -other : other >= 0 && -own < other) {
        return true;
      }
    }
    return false;
  }

  private float beside(int axis, int step, int x, int y) {
    return axis == 0
        ? here.get(x + step, y)
        : axis == 1 ? here.get(x, y + step) : (step > 0 ? after : before).get(x, y);
  }
}
