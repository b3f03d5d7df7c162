package shearlet.parts.flaws;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/** New values for some runs of a plane's pixels. */
final class Replacements {
  private final NavigableMap<Integer, List<Stretch>> rows = new TreeMap<>();

  private static final class Stretch {
    final int from;
    final int to;
    final float value;

    Stretch(int from, int to, float value) {
      this.from = from;
      this.to = to;
      this.value = value;
    }

    void write(int y, Box box, Patch into) {
      for (int x = Math.max(box.x, from); x < Math.min(box.right(), to); x++) {
        into.set(x, y, value);
      }
    }
  }

  void add(int from, int to, int y, float value) {
    rows.computeIfAbsent(y, row -> new ArrayList<>()).add(new Stretch(from, to, value));
  }

  /** The number of pixels, each counted once. */
  long count() {
    long count = 0;
    for (List<Stretch> row : rows.values()) {
      BitSet covered = new BitSet();
      row.forEach(stretch -> covered.set(stretch.from, stretch.to));
      count += covered.cardinality();
    }
    return count;
  }

  Plane applyTo(Plane plane) {
    if (rows.isEmpty()) {
      return plane;
    }
    return plane.edited(
        (box, into) ->
            rows.subMap(box.y, box.bottom())
                .forEach((y, row) -> row.forEach(stretch -> stretch.write(y, box, into))));
  }
}
