package shearlet.kernel.tiles;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Values along an axis that are computed when a sweep first needs them, and forgotten behind it.
 * For one thread.
 */
public final class RollingCache<T> {
  private final int kept;
  private final IntFunction<T> compute;
  private final Map<Integer, T> recent = new LinkedHashMap<>();

  /** Keeps that many, and forgets the one that was computed longest ago. */
  public RollingCache(int kept, IntFunction<T> compute) {
    this.kept = kept;
    this.compute = compute;
  }

  public T get(int index) {
    T value = recent.get(index);
    if (value == null) {
      if (recent.size() == kept) {
        recent.remove(recent.keySet().iterator().next());
      }
      value = compute.apply(index);
      recent.put(index, value);
    }
    return value;
  }
}
