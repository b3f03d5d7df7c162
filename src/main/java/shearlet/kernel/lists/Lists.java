package shearlet.kernel.lists;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Makes lists from others, in their order. Each result is new, and may be changed. */
public final class Lists {
  private Lists() {}

  /** The values for 0 to count - 1. */
  public static <T> List<T> generate(int count, IntFunction<T> value) {
    List<T> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(value.apply(i));
    }
    return values;
  }

  public static <T> List<T> map(int[] items, IntFunction<T> value) {
    return generate(items.length, i -> value.apply(items[i]));
  }

  public static <S, T> List<T> map(Collection<S> items, Function<? super S, ? extends T> value) {
    List<T> values = new ArrayList<>(items.size());
    for (S item : items) {
      values.add(value.apply(item));
    }
    return values;
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> kept) {
    List<T> some = new ArrayList<>();
    for (T item : items) {
      if (kept.test(item)) {
        some.add(item);
      }
    }
    return some;
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> value) {
    double[] values = new double[items.size()];
    int next = 0;
    for (T item : items) {
      values[next++] = value.applyAsDouble(item);
    }
    return values;
  }
}
