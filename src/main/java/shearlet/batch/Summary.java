package shearlet.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Table;
import shearlet.io.files.FileNames;
import shearlet.kernel.lists.Lists;
import shearlet.running.Figures;
import shearlet.running.Outcome;

/** What became of each input of a batch. */
public final class Summary {
  /** The fate of one input. */
  public enum Status {
    DONE,
    SKIPPED,
    FAILED
  }

  private final List<Entry> entries = new ArrayList<>();

  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

  /** The files of the gathered tables, by role. */
  final Map<String, Path> gathered = new LinkedHashMap<>();

  /** The results that this run made. */
  final Set<String> done = new HashSet<>();

  private String firstFailure = "";
  private String remarks = "";

  Summary() {}

  void add(String input, Status status, String result, String message, @Nullable Outcome outcome) {
    Hyperstack stack = outcome == null ? null : outcome.input().orElse(null);
    String word = status.name().toLowerCase(Locale.ROOT);
    String name = stack == null ? "" : stack.layout.name();
    if (counts.merge(status, 1, Integer::sum) == 1 && status == Status.FAILED) {
      firstFailure = message;
    }
    if (status == Status.DONE) {
      done.add(result);
    }
    String unit = stack == null ? "" : stack.layout.calibration().x.unit;
    // Every command that estimates something for each plane says what it set aside there.
    if (outcome == null || stack == null || !outcome.figures.names().contains("set_aside")) {
      entries.add(
          new Entry(
              Arrays.asList(input, word, result, message),
              name,
              unit,
              Double.NaN,
              outcome == null ? null : outcome.figures));
      return;
    }
    // Some commands take the colours of RGB apart, and others together.
    boolean apart = outcome.figures.values("set_aside").length == stack.axes().planes();
    Hyperstack counted = apart ? stack.coloursApart() : stack;
    int channels = counted.pictureAxes().channels;
    for (int channel = 0; channel < channels; channel++) {
      int own = channel;
      entries.add(
          new Entry(
              Arrays.asList(input, word, result, message),
              name,
              unit,
              counted.position(channel)[0] + 1,
              outcome.figures.only(picture -> picture % channels == own)));
    }
  }

  /** The file into which a folder's tables of one role were gathered, if there were any. */
  public Optional<Path> gathered(String role) {
    return Optional.ofNullable(gathered.get(role));
  }

  /** Takes the results whose rows a gathered table lacks. */
  void noteLacking(Path table, List<String> results) {
    if (!results.isEmpty()) {
      remarks +=
          String.format(
              ". %s has no rows for %s of the results, such as %s, which were made without that table; overwrite them to get it",
              FileNames.name(table), results.size(), results.get(0));
    }
  }

  /** The message of the first input or series that failed. */
  String firstFailure() {
    return firstFailure;
  }

  public int count(Status status) {
    return counts.getOrDefault(status, 0);
  }

  /** A row for each channel of each result, whose figures are medians over its planes. */
  public Table table() {
    List<String> names =
        entries.stream()
            .flatMap(entry -> entry.medians.keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    List<String> columns = new ArrayList<>(Arrays.asList("Input", "Status", "Result", "Message"));
    names.forEach(
        name -> columns.add(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)));
    boolean sized = names.contains("length") || names.contains("covered_area");
    columns.addAll(sized ? Collections.singletonList("Unit") : Collections.emptyList());
    boolean named = entries.stream().anyMatch(entry -> !entry.name.isEmpty());
    columns.addAll(named ? Arrays.asList("Name", "C") : Collections.singletonList("C"));
    Table table = new Table(columns);
    for (Entry entry : entries) {
      List<Table.Cell> row = Lists.map(entry.texts, Table.Cell::of);
      names.forEach(name -> row.add(Table.Cell.of(entry.medians.getOrDefault(name, Double.NaN))));
      if (sized) {
        row.add(Table.Cell.of(entry.unit));
      }
      if (named) {
        row.add(Table.Cell.of(entry.name));
      }
      row.add(Table.Cell.of(entry.channel));
      table.addRow(row);
    }
    return table;
  }

  @Override
  public String toString() {
    return String.format(
        "%s done, %s skipped, %s failed%s",
        count(Status.DONE), count(Status.SKIPPED), count(Status.FAILED), remarks);
  }

  private static final class Entry {
    /** Input, status, result and message. */
    private final List<String> texts;

    private final String name;
    private final String unit;
    private final double channel;
    private final Map<String, Double> medians = new LinkedHashMap<>();

    Entry(List<String> texts, String name, String unit, double channel, @Nullable Figures figures) {
      this.texts = texts;
      this.name = name;
      this.unit = unit;
      this.channel = channel;
      if (figures != null) {
        figures.names().forEach(key -> medians.put(key, figures.median(key)));
      }
    }
  }
}
