package shearlet.transforms.convergence;

import java.util.Arrays;

/**
 * The least cost of moving a grid's surpluses to its deficits, at 1 a unit and step. By duality
 * that is the largest sum of surplus times c over all c whose differences are at most 1.
 */
final class Transport {
  private final int width;
  private final long[] surplus;

  /** The flow from each cell to the right (even index) and downwards (odd index). */
  private final long[] flow;

  private long work;

  /** Takes over a grid, row by row, that sums to zero. */
  Transport(long[] surplus, int width) {
    this.width = width;
    this.surplus = surplus;
    flow = new long[2 * surplus.length];
  }

  /** The cost of one easy plan: along the rows to the heaviest column, then down it. */
  static long easyCost(long[] surplus, int width) {
    int heaviest = 0;
    for (int i = 0; i < surplus.length; i++) {
      heaviest = Math.abs(surplus[i]) > Math.abs(surplus[heaviest]) ? i : heaviest;
    }
    long cost = 0;
    long down = 0;
    for (int start = 0; start < surplus.length; start += width) {
      long total = Arrays.stream(surplus, start, start + width).sum();
      long carried = 0;
      for (int x = 0; x < width; x++) {
        carried += surplus[start + x];
        cost += Math.abs(x < heaviest % width ? carried : total - carried);
      }
      down += total;
      cost += Math.abs(down);
    }
    return cost;
  }

  /** Successive shortest paths, which keep the plan optimal for what has been moved so far. */
  long leastCost() {
    while (Arrays.stream(surplus).anyMatch(amount -> amount > 0)) {
      int[] previous = new int[surplus.length];
      int[] distance = shortestPaths(previous);
      for (int cell = 0; cell < surplus.length; cell++) {
        if (surplus[cell] < 0) {
          deliver(cell, previous, distance);
        }
      }
    }
    return Arrays.stream(flow).map(Math::abs).sum();
  }

  /** How many cells were visited. */
  long work() {
    return work;
  }

  private int[] shortestPaths(int[] previous) {
    int[] distance = new int[surplus.length];
    Arrays.setAll(distance, cell -> surplus[cell] > 0 ? 0 : Integer.MAX_VALUE / 2);
    Arrays.fill(previous, -1);
    for (boolean changed = true; changed; work += 2L * surplus.length) {
      changed = false;
      for (int cell = 0; cell < surplus.length; cell++) {
        changed |= cell % width > 0 && relax(cell - 1, cell, distance, previous);
        changed |= cell >= width && relax(cell - width, cell, distance, previous);
      }
      for (int cell = surplus.length - 1; cell >= 0; cell--) {
        changed |= cell % width < width - 1 && relax(cell + 1, cell, distance, previous);
        changed |= cell + width < surplus.length && relax(cell + width, cell, distance, previous);
      }
    }
    return distance;
  }

  private boolean relax(int from, int to, int[] distance, int[] previous) {
    int through = distance[from] + (along(from, to) < 0 ? -1 : 1);
    if (through >= distance[to]) {
      return false;
    }
    distance[to] = through;
    previous[to] = from;
    return true;
  }

  private void deliver(int target, int[] previous, int[] distance) {
    long amount = -surplus[target];
    int source = target;
    for (; previous[source] >= 0; source = previous[source]) {
      long present = along(previous[source], source);
      // A step that was counted as a refund is one only while there is flow to cancel.
      if (distance[source] < distance[previous[source]] || present < 0) {
        amount = Math.min(amount, Math.max(0, -present));
      }
    }
    amount = Math.min(amount, surplus[source]);
    for (int cell = target; previous[cell] >= 0; cell = previous[cell]) {
      flow[edge(previous[cell], cell)] += cell > previous[cell] ? amount : -amount;
    }
    surplus[source] -= amount;
    surplus[target] += amount;
  }

  private long along(int from, int to) {
    return to > from ? flow[edge(from, to)] : -flow[edge(from, to)];
  }

  private int edge(int from, int to) {
    return 2 * Math.min(from, to) + (Math.abs(to - from) == width ? 1 : 0);
  }
}
