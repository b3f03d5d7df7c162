package shearlet.kernel.pixels;

import java.util.Arrays;
import java.util.stream.IntStream;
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
    int[] outside =
        IntStream.concat(IntStream.range(box.x, insideFrom), IntStream.range(insideTo, box.right()))
            .toArray();
    int[] sources = Arrays.stream(outside).map(x -> index(x, bounds.width)).toArray();
    boolean[] flips = new boolean[outside.length];
    IntStream.range(0, flips.length).forEach(i -> flips[i] = isFlipped(outside[i], bounds.width));
    for (int y = box.y; y < box.bottom(); y++) {
      boolean flipped = isFlipped(y, bounds.height);
      Patch even = flipped ? reflected : direct;
      Patch odd = flipped ? direct : reflected;
      int sourceY = index(y, bounds.height);
      float[] evenRow = even.row(sourceY);
      float[] oddRow = odd.row(sourceY);
      float[] row = into.row(y);
      if (insideTo > insideFrom) {
        System.arraycopy(
            evenRow, even.column(insideFrom), row, into.column(insideFrom), insideTo - insideFrom);
      }
      for (int i = 0; i < outside.length; i++) {
        row[into.column(outside[i])] =
            flips[i] ? oddRow[odd.column(sources[i])] : evenRow[even.column(sources[i])];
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
