package shearlet.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.text.Numbers;
import shearlet.parts.estimation.Estimation;

/** The numbers that a command estimated or measured, by name and plane. */
public final class Figures implements Estimation.Listener {
  /** Longer series are recorded by their range, so that the Info text stays small. */
  private static final int MOST_LISTED = 64;

  private final Map<String, SortedMap<Integer, Double>> figures = new LinkedHashMap<>();

  private final Set<String> warnings = new TreeSet<>();

  Figures() {}

  @Override
  public synchronized void warn(String sentence) {
    warnings.add(sentence);
  }

  /** What the user should know of how the figures came about. */
  public synchronized String warnings() {
    return String.join(" ", warnings);
  }

  @Override
  public synchronized void note(String name, int plane, double value) {
    figures.computeIfAbsent(name, key -> new TreeMap<>()).put(plane, value);
  }

  public synchronized List<String> names() {
    return new ArrayList<>(figures.keySet());
  }

  /** A figure's value in each plane. */
  public synchronized double[] values(String name) {
    SortedMap<Integer, Double> values = figures.get(name);
    if (values == null) {
      throw new IllegalArgumentException(
          "The last command gave no figure '" + name + "'; it gave " + names() + ".");
    }
    return Lists.doubles(values.values(), value -> value);
  }

  /** The median over the planes that have a value. */
  public double median(String name) {
    return Quantiles.median(
        Arrays.stream(values(name)).filter(value -> !Double.isNaN(value)).toArray());
  }

  /** The figures of some pictures. */
  public synchronized Figures only(IntPredicate pictures) {
    Figures some = new Figures();
    figures.forEach(
        (name, values) ->
            values.entrySet().stream()
                .filter(entry -> pictures.test(entry.getKey()))
                .forEach(entry -> some.note(name, entry.getKey(), entry.getValue())));
    return some;
  }

  /** One short line, such as {@code noise=3.2 scale=1.5..1.7}. */
  public String summary() {
    return names().stream().map(name -> name + "=" + range(name)).collect(Collectors.joining(" "));
  }

  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : names()) {
      double[] values = values(name);
      texts.put(
          name,
          values.length > MOST_LISTED
              ? range(name)
              : Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(",")));
    }
    return texts;
  }

  private String range(String name) {
    double[] sorted = Arrays.stream(values(name)).sorted().toArray();
    return DoubleStream.of(sorted[0], sorted[sorted.length - 1])
        .mapToObj(Numbers::text)
        .distinct()
        .collect(Collectors.joining(".."));
  }
}
