package shearlet.kernel.filters;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;

/** Smooth values for missing pixels, from a pyramid of the means of the known ones. */
final class GapFill {
  private final Patch half;

  GapFill(Plane plane, Job job) {
    half = filledHalf(plane, job);
  }

  /** Replaces the values of a box that are not finite. */
  void mend(Box box, Patch patch) {
    mend(half, box, patch);
  }

  private static void mend(Patch half, Box box, Patch patch) {
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        if (!Float.isFinite(patch.get(x, y))) {
          patch.set(x, y, enlarged(half, x, y));
        }
      }
    }
  }

  private static float enlarged(Patch half, int x, int y) {
    int farX = Math.max(0, Math.min(x / 2 + 2 * (x % 2) - 1, half.bounds().width - 1));
    int farY = Math.max(0, Math.min(y / 2 + 2 * (y % 2) - 1, half.bounds().height - 1));
    return (float)
        ((9.0 * half.get(x / 2, y / 2)
                + 3.0 * half.get(farX, y / 2)
                + 3.0 * half.get(x / 2, farY)
                + half.get(farX, farY))
            / 16);
  }

  private static Patch filledHalf(Plane plane, Job job) {
    Box bounds = plane.bounds();
    Patch half =
        new Patch(Box.ofSize(Tiling.divideUp(bounds.width, 2), Tiling.divideUp(bounds.height, 2)));
    job.part(0)
        .forEach(
            half.bounds().height,
            y -> {
              Patch pair = plane.read(new Box(0, 2 * y, bounds.width, 2).intersect(bounds));
              for (int x = 0; x < half.bounds().width; x++) {
                half.set(x, y, finiteMean(pair, new Box(2 * x, 2 * y, 2, 2).intersect(bounds)));
              }
            });
    if (half.bounds().area() > 1) {
      mend(filledHalf(half, job), half.bounds(), half);
    } else if (Float.isNaN(half.get(0, 0))) {
      half.set(0, 0, 0);
    }
    return half;
  }

  private static float finiteMean(Patch patch, Box box) {
    double sum = 0;
    int count = 0;
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        if (Float.isFinite(patch.get(x, y))) {
          sum += patch.get(x, y);
          count++;
        }
      }
    }
    return (float) (sum / count);
  }
}
