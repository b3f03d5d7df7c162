package shearlet.parts.morphology;

import java.util.Arrays;

/** Union-find over the numbers from 0. A set's root is its lowest member, whatever the order. */
public final class DisjointSets {
  private int[] parents;
  private int size;

  public DisjointSets(int count) {
    parents = new int[Math.max(count, 16)];
    Arrays.setAll(parents, i -> i);
    size = count;
  }

  /** Adds a set of one new member, and gives its number. */
  public int add() {
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, size + size / 2);
    }
    parents[size] = size;
    return size++;
  }

  public int size() {
    return size;
  }

  public int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two members' sets, and gives the root of the whole. */
  public int join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parents[Math.max(a, b)] = Math.min(a, b);
    return Math.min(a, b);
  }
}
