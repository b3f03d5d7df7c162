package shearlet.kernel.lists;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;

/** Values that are computed when first needed, and again if memory ran short in between. */
public final class SoftCache<T> {
  private final Map<Long, SoftReference<T>> kept = new HashMap<>();
  private final LongFunction<T> compute;

  public SoftCache(LongFunction<T> compute) {
    this.compute = compute;
  }

  public synchronized T get(long index) {
    SoftReference<T> reference = kept.get(index);
    T value = reference == null ? null : reference.get();
    if (value == null) {
      value = compute.apply(index);
      kept.put(index, new SoftReference<>(value));
    }
    return value;
  }
}
