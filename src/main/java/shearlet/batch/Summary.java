package shearlet.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.image.Table;
import shearlet.running.Figures;

/** What became of each input of a batch. */
public final class Summary {
  /** The fate of one input. */
  public enum Status {
    DONE,
    SKIPPED,
    FAILED
  }

  private final List<Entry> entries = new ArrayList<>();

  Summary() {}

  void add(String input, Status status, String result, String message, @Nullable Figures figures) {
    entries.add(new Entry(input, status, result, message, figures));
  }

  public int count(Status status) {
    return (int) entries.stream().filter(entry -> entry.status == status).count();
  }

  /** A row an input; its figures are medians over its planes. */
  public Table table() {
    List<String> names =
        entries.stream()
            .flatMap(entry -> entry.medians.keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    List<String> columns = new ArrayList<>(Arrays.asList("Input", "Status", "Result", "Message"));
    names.forEach(
        name -> columns.add(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)));
    Table table = new Table(columns);
    for (Entry entry : entries) {
      table.add(
          Arrays.asList(
              entry.input,
              entry.status.name().toLowerCase(Locale.ROOT),
              entry.result,
              entry.message),
          names.stream()
              .mapToDouble(name -> entry.medians.getOrDefault(name, Double.NaN))
              .toArray());
    }
    return table;
  }

  @Override
  public String toString() {
    return count(Status.DONE)
        + " done, "
        + count(Status.SKIPPED)
        + " skipped, "
        + count(Status.FAILED)
        + " failed";
  }

  private static final class Entry {
    private final String input;
    private final Status status;
    private final String result;
    private final String message;
    private final Map<String, Double> medians = new LinkedHashMap<>();

    Entry(String input, Status status, String result, String message, @Nullable Figures figures) {
      this.input = input;
      this.status = status;
      this.result = result;
      this.message = message;
      if (figures != null) {
        figures.names().forEach(name -> medians.put(name, figures.median(name)));
      }
    }
  }
}
