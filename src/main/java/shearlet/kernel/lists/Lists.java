package shearlet.kernel.lists;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes lists from others, in their order. Each result is new, and may be changed. */
public final class Lists {
  private Lists() {}

  /** The values for 0 to count - 1. */
  public static <T> List<T> generate(int count, IntFunction<T> value) {
    return IntStream.range(0, count)
        .mapToObj(value)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static <T> List<T> map(int[] items, IntFunction<T> value) {
    return generate(items.length, i -> value.apply(items[i]));
  }

  public static <S, T> List<T> map(Collection<S> items, Function<? super S, ? extends T> value) {
    return items.stream().map(value).collect(Collectors.toCollection(ArrayList::new));
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> kept) {
    return items.stream().filter(kept).collect(Collectors.toCollection(ArrayList::new));
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  public static <T> double[] doubles(Collection<T> items, ToDoubleFunction<? super T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
