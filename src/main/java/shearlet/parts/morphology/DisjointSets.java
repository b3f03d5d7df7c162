package shearlet.parts.morphology;

import java.util.Arrays;

/** Union-find over the numbers from 0. A set's root is its lowest member, whatever the order. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = new int[count];
    Arrays.setAll(parents, i -> i);
  }

  public int size() {
    return parents.length;
  }

  public int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parents[Math.max(a, b)] = Math.min(a, b);
  }
}
