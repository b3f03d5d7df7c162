package shearlet.methods.upsample.labels;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;

/**
 * Moves the outline between two labels at an even pace from its place in one slice to its place in
 * the next, so that cells that touch get no gaps.
 */
final class SharedOutlines {
  /** An outline that is farther away, in pixels, is taken to be another one. */
  static final int REACH = 64;

  /** Rounds the rim of an object that ends between two slices, over about so many pixels. */
  private static final float RIM = 0.5f;

  private static final float DIAGONAL = (float) Math.sqrt(2);

  private SharedOutlines() {}

  /** How far from one slice to the next each pixel changes its label, between 0 and 1. */
  static Patch changes(Patch before, Patch after, Box box) {
    Patch fromStart = distances(before, after);
    Patch fromEnd = distances(after, before);
    Patch changes = new Patch(box);
    box.forEach((x, y) -> changes.set(x, y, change(fromStart.get(x, y), fromEnd.get(x, y))));
    return changes;
  }

  /** With an outline in one slice only, the object is a cap that ends halfway. */
  private static float change(float fromStart, float fromEnd) {
    if (fromStart > REACH && fromEnd > REACH) {
      return 0.5f;
    }
    float start = fromStart > REACH ? fromEnd + RIM : fromStart;
    float end = fromEnd > REACH ? fromStart + RIM : fromEnd;
    return start / (start + end);
  }

  /**
   * For each pixel with two labels, the distance in one slice to the label that it has in the
   * other. Paths stay among the pixels with the same two labels, so one chamfer pass each way
   * serves all.
   */
  private static Patch distances(Patch slice, Patch other) {
    Box box = slice.bounds();
    Patch distances = new Patch(box);
    distances.fill(box, Float.POSITIVE_INFINITY);
    for (int step = 1; step >= -1; step -= 2) {
      for (int y = step > 0 ? box.y : box.bottom() - 1; box.contains(box.x, y); y += step) {
        for (int x = step > 0 ? box.x : box.right() - 1; box.contains(x, y); x += step) {
          if (slice.get(x, y) != 0
              && other.get(x, y) != 0
              && !LabelPlanes.same(slice.get(x, y), other.get(x, y))) {
            distances.set(x, y, nearest(slice, other, distances, x, y));
          }
        }
      }
    }
    return distances;
  }

  private static float nearest(Patch slice, Patch other, Patch distances, int x, int y) {
    float own = slice.get(x, y);
    float sought = other.get(x, y);
    float least = distances.get(x, y);
    Box around = new Box(x - 1, y - 1, 3, 3).intersect(slice.bounds());
    for (int v = around.y; v < around.bottom(); v++) {
      for (int u = around.x; u < around.right(); u++) {
        float length = u == x || v == y ? 1 : DIAGONAL;
        if (LabelPlanes.same(slice.get(u, v), sought)) {
          // The outline lies half a pixel before the label's own pixels.
          least = Math.min(least, length - 0.5f);
        } else if (LabelPlanes.same(slice.get(u, v), own)
            && LabelPlanes.same(other.get(u, v), sought)) {
          least = Math.min(least, length + distances.get(u, v));
        }
      }
    }
    return least;
  }
}
