package shearlet.parts.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where two hills meet. */
public final class Border {
  public static final Comparator<Border> HIGHEST_FIRST =
      (one, other) -> Float.compare(other.pass, one.pass);

  /** The hills' numbers, the lower one first. */
  final int one;

  final int other;
  private float pass = Terrain.OUTSIDE;
  private int length;
  private long sum;

  private Border(int one, int other) {
    this.one = one;
    this.other = other;
  }

  /** The height of the highest way from one hill to the other. */
  public float pass() {
    return pass;
  }

  /** The mean along it of what the terrain has on borders. */
  public double mean() {
    return (double) Hill.QUANTUM * sum / length;
  }

  /** Borders in the making, one for each pair of hills. */
  static final class Table {
    private final Map<Long, Border> borders = new HashMap<>();

    /** Adds one face between two voxels. */
    void add(int one, int other, float height, float value) {
      add(one, other, height, 1, (long) (value / Hill.QUANTUM));
    }

    /** Adds a border whose hills have new numbers, unless they are now one. */
    void add(int one, int other, Border part) {
      if (one != other) {
        add(one, other, part.pass, part.length, part.sum);
      }
    }

    private void add(int one, int other, float height, int length, long sum) {
      int low = Math.min(one, other);
      int high = Math.max(one, other);
      // An odd factor keeps the keys distinct, and spreads them for Long's hash.
      long key = (((long) low << Integer.SIZE) + high) * 0x9E3779B97F4A7C15L;
      Border border = borders.get(key);
      if (border == null) {
        border = new Border(low, high);
        borders.put(key, border);
      }
      border.pass = Math.max(border.pass, height);
      border.length += length;
      border.sum += sum;
    }

    List<Border> toList() {
      return new ArrayList<>(borders.values());
    }
  }
}
