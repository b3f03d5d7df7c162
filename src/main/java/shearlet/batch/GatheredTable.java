package shearlet.batch;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shearlet.io.files.PendingFile;
import shearlet.io.reports.Csv;
import shearlet.io.reports.CsvReader;
import shearlet.kernel.lists.Lists;

/**
 * One kind of table of a folder's results in one file. It is copied from the results' own files, so
 * it takes in those of earlier runs, and only one row is in memory at a time.
 */
final class GatheredTable {
  /** The cells that come before the rows of each file. */
  private final Map<Path, List<String>> parts = new LinkedHashMap<>();

  /** Images with other channels or axes have other columns. */
  private final Set<String> columns = new LinkedHashSet<>();

  private boolean marked;
  private long bytes;

  /** Takes a table's file, with the names of its input and of the main result. */
  void add(Path file, String input, String result) throws IOException {
    try (CsvReader table = new CsvReader(file)) {
      columns.addAll(table.columns);
      marked |= table.marked || (input + result).chars().anyMatch(c -> c >= 0x80);
    }
    bytes += Files.size(file);
    parts.put(file, Arrays.asList(Csv.quoted(input), Csv.quoted(result)));
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Replaces any file of that name. */
  void write(Path target) throws IOException {
    try (PendingFile pending = new PendingFile(target, bytes)) {
      try {
        Writer out = new BufferedWriter(Channels.newWriter(pending.channel, "UTF-8"));
        out.write(marked ? String.valueOf(Csv.MARK) : "");
        List<String> all = Lists.concat(Arrays.asList("Input", "Result"), new ArrayList<>(columns));
        out.write(Csv.line(Lists.map(all, Csv::quoted)));
        for (Map.Entry<Path, List<String>> part : parts.entrySet()) {
          copy(part.getKey(), part.getValue(), out);
        }
        out.flush();
      } catch (IOException e) {
        throw pending.failure(e);
      }
      pending.commit(true);
    }
  }

  private void copy(Path file, List<String> names, Writer out) throws IOException {
    try (CsvReader table = new CsvReader(file)) {
      int[] places = columns.stream().mapToInt(table.columns::indexOf).toArray();
      for (List<String> row = table.next(); !row.isEmpty(); row = table.next()) {
        List<String> cells = new ArrayList<>(names);
        for (int place : places) {
          cells.add(place >= 0 && place < row.size() ? row.get(place) : "NaN");
        }
        out.write(Csv.line(cells));
      }
    }
  }
}
