package shearlet.kernel.pixels;

import shearlet.kernel.geometry.Box;

/** The border rule: a plane continues as its reflection in its first and last samples. */
public final class Mirror {
  private Mirror() {}

  /** The index in [0, size) that position i shows. */
  public static int index(int i, int size) {
    if (i >= 0 && i < size) {
      return i;
    }
    int period = Math.max(2 * size - 2, 1);
    int phase = Math.floorMod(i, period);
    return phase < size ? phase : period - phase;
  }

  /** Reads any box of the mirrored plane. */
  public static void read(Plane plane, Box box, Patch into) {
    read(plane, plane, box, into);
  }

  /**
   * Reads any box of a plane whose reflection is another plane's. A sheared band is such a plane:
   * in a mirror it shows as the band of the opposite shear.
   */
  public static void read(Plane plane, Plane opposite, Box box, Patch into) {
    Box bounds = plane.bounds();
    if (bounds.contains(box)) {
      plane.read(box, into);
      return;
    }
    Box shown = shownBy(box, bounds);
    Patch direct = into;
    if (!box.contains(shown)) {
      direct = new Patch(shown);
    }
    plane.read(shown, direct);
    Patch reflected = opposite.equals(plane) ? direct : opposite.read(shown);
    int insideFrom = Math.min(Math.max(0, box.x), box.right());
    int insideTo = Math.max(Math.min(bounds.width, box.right()), insideFrom);
    for (int y = box.y; y < box.bottom(); y++) {
      boolean flipped = isFlipped(y, bounds.height);
      Patch even = flipped ? reflected : direct;
      Patch odd = flipped ? direct : reflected;
      int sourceY = index(y, bounds.height);
      if (insideTo > insideFrom) {
        System.arraycopy(
            even.row(sourceY),
            even.column(insideFrom),
            into.row(y),
            into.column(insideFrom),
            insideTo - insideFrom);
      }
      for (int x = box.x; x < box.right(); x++) {
        if (x == insideFrom && insideTo > insideFrom) {
          x = insideTo - 1;
          continue;
        }
        Patch source = isFlipped(x, bounds.width) ? odd : even;
        into.set(x, y, source.get(index(x, bounds.width), sourceY));
      }
    }
  }

  private static boolean isFlipped(int i, int size) {
    return Math.floorMod(i, Math.max(2 * size - 2, 1)) >= size;
  }

  /** The smallest box inside the bounds that holds all that a box of the mirrored plane shows. */
  public static Box shownBy(Box box, Box bounds) {
    int[] columns = shownRange(box.x, box.right(), bounds.width);
    int[] rows = shownRange(box.y, box.bottom(), bounds.height);
    return new Box(columns[0], rows[0], columns[1] - columns[0] + 1, rows[1] - rows[0] + 1);
  }

  private static int[] shownRange(int from, int to, int size) {
    int[] range = {size, 0};
    for (int i = from; i < to; i++) {
      range[0] = Math.min(range[0], index(i, size));
      range[1] = Math.max(range[1], index(i, size));
    }
    return range;
  }
}
