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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  public final Map<String, Path> gathered = new LinkedHashMap<>();

  /** The results that this run made. */
  final Set<String> done = new HashSet<>();

  /** The message of the first input or series that failed. */
  String firstFailure = "";

  private String remarks = "";

  Summary() {}

  /** Takes an input or series that was skipped or has failed. */
  void add(String input, Status status, String result, String message) {
    if (counts.merge(status, 1, Integer::sum) == 1 && status == Status.FAILED) {
      firstFailure = message;
    }
    entries.add(new Entry(input, status.name().toLowerCase(Locale.ROOT), result, message));
  }

  void addDone(String input, String result, Outcome outcome) {
    counts.merge(Status.DONE, 1, Integer::sum);
    done.add(result);
    Figures all = outcome.figures;
    // Every command that estimates something for each plane says what it set aside there.
    boolean byPlane = all.names().contains("set_aside");
    // Some commands take the colours of RGB apart, and others together.
    boolean apart = byPlane && all.values("set_aside").length == outcome.input().axes().planes();
    Hyperstack stack = apart ? outcome.input().coloursApart() : outcome.input();
    int channels = byPlane ? stack.pictureAxes().channels : 1;
    for (int channel : IntStream.range(0, channels).toArray()) {
      Entry entry = new Entry(input, "done", result, outcome.report());
      entry.name = stack.layout.name();
      entry.unit = stack.layout.calibration().x.unit;
      entry.channel = byPlane ? stack.position(channel)[0] + 1 : Double.NaN;
      Figures own = all.only(picture -> picture % channels == channel);
      own.names().forEach(key -> entry.medians.put(key, own.median(key)));
      entries.add(entry);
    }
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
      table.rows.add(row);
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
    final List<String> texts;

    final Map<String, Double> medians = new LinkedHashMap<>();
    String name = "";
    String unit = "";
    double channel = Double.NaN;

    Entry(String... texts) {
      this.texts = Arrays.asList(texts);
    }
  }
}
