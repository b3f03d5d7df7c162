package shearlet.fit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** How many things were found, how many were wanted, and how many pairs of them agree. */
record Matches(long found, long wanted, long pairs) {
  /** Two pixels of outlines agree up to this distance. */
  private static final int TOLERANCE = 2;

  /** Two objects agree if their intersection is more than half their union. */
  static Matches ofObjects(int[] found, int[] wanted) {
    Map<Integer, Integer> foundAreas = new HashMap<>();
    Map<Integer, Integer> wantedAreas = new HashMap<>();
    Map<List<Integer>, Integer> shared = new HashMap<>();
    for (int i = 0; i < found.length; i++) {
      foundAreas.merge(found[i], 1, Integer::sum);
      wantedAreas.merge(wanted[i], 1, Integer::sum);
      if (found[i] > 0 && wanted[i] > 0) {
        shared.merge(List.of(found[i], wanted[i]), 1, Integer::sum);
      }
    }
    foundAreas.remove(0);
    wantedAreas.remove(0);
    long pairs =
        shared.entrySet().stream()
            .filter(
                both ->
                    3L * both.getValue()
                        > foundAreas.get(both.getKey().get(0))
                            + wantedAreas.get(both.getKey().get(1)))
            .count();
    return new Matches(foundAreas.size(), wantedAreas.size(), pairs);
  }

  /** Pairs the pixels of a mask one to one with those of the labels' thin outlines. */
  static Matches ofOutlines(int[] mask, int[] labels, int width) {
    boolean[] outline = outline(labels, width);
    int[] partners = new int[mask.length];
    Arrays.fill(partners, -1);
    int[] visitedBy = partners.clone();
    int[] cameFrom = new int[mask.length];
    int[] pairedWith = partners.clone();
    long found = 0;
    long pairs = 0;
    for (int start = 0; start < mask.length; start++) {
      if (mask[start] > 0) {
        found++;
        int free = search(start, outline, width, partners, visitedBy, cameFrom);
        pairs += free < 0 ? 0 : 1;
        while (free >= 0) {
          int pixel = cameFrom[free];
          int released = pairedWith[pixel];
          partners[free] = pixel;
          pairedWith[pixel] = free;
          free = released;
        }
      }
    }
    return new Matches(
        found, IntStream.range(0, outline.length).filter(i -> outline[i]).count(), pairs);
  }

  /** Breadth first, along paths that trade partners, to an outline pixel that has none; or -1. */
  private static int search(
      int start, boolean[] outline, int width, int[] partners, int[] visitedBy, int[] cameFrom) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    int side = 2 * TOLERANCE + 1;
    for (Integer pixel = open.poll(); pixel != null; pixel = open.poll()) {
      for (int k = 0; k < side * side; k++) {
        int dx = k % side - TOLERANCE;
        int dy = k / side - TOLERANCE;
        int near = pixel + dy * width + dx;
        boolean inside = near >= 0 && near < outline.length && near % width == pixel % width + dx;
        if (inside
            && dx * dx + dy * dy <= TOLERANCE * TOLERANCE
            && outline[near]
            && visitedBy[near] != start) {
          visitedBy[near] = start;
          cameFrom[near] = pixel;
          if (partners[near] < 0) {
            return near;
          }
          open.add(partners[near]);
        }
      }
    }
    return -1;
  }

  /**
   * The pixels whose label differs from that to the left or above, without the corners of steps.
   */
  private static boolean[] outline(int[] labels, int width) {
    boolean[] on = new boolean[labels.length];
    for (int i = 0; i < on.length; i++) {
      on[i] =
          (i % width > 0 && labels[i] != labels[i - 1])
              || (i >= width && labels[i] != labels[i - width]);
    }
    for (int i = width; i < on.length - width; i++) {
      if (on[i] && on[i - 1] != on[i + 1] && on[i - width] != on[i + width]) {
        // It stays if it alone joins the pixel at its outer corner to the other two.
        int outer = i + (on[i - 1] ? 1 : -1) + (on[i - width] ? width : -width);
        on[i] = outer >= 0 && outer < on.length && on[outer];
      }
    }
    return on;
  }

  Matches plus(Matches other) {
    return new Matches(found + other.found, wanted + other.wanted, pairs + other.pairs);
  }

  /** The F-measure, where a false find costs so many misses; 1 if nothing was wanted or found. */
  double score(double cost) {
    return found + wanted == 0 ? 1 : (1 + cost) * pairs / (cost * found + wanted);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "F %.3f  found %7d  wanted %7d  agree %7d", score(1), found, wanted, pairs);
  }
}
