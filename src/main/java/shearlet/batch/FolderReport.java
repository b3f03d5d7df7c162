package shearlet.batch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shearlet.image.Storage;
import shearlet.io.files.FileNames;
import shearlet.io.files.PendingFile;
import shearlet.io.reports.Csv;
import shearlet.kernel.lists.Lists;
import shearlet.running.Command;
import shearlet.running.Outcome;

/** The files that describe a whole folder: its summary, and each of its tables gathered. */
final class FolderReport {
  private static final Pattern OF_SERIES = Pattern.compile("(.+)-series(\\d{1,9})(-[a-z]+)?\\.csv");

  private final Inputs inputs;
  private final Path source;
  private final Path target;
  private final String name;

  /**
   * For each folder of results that was listed, the series that each encoded stem has tables of.
   */
  private final Map<Path, Map<String, SortedSet<Integer>>> series = new HashMap<>();

  FolderReport(Inputs inputs, Path source, Path target, Shard shard) {
    this.inputs = inputs;
    this.source = source;
    this.target = target;
    name = "shearlet-summary" + shard.suffix();
  }

  /** Writes the summary, and gathers the tables of some inputs whose main results end so. */
  void write(Summary summary, Command command, List<Path> files, String ending) throws IOException {
    // Earlier summaries are kept: they may be the only record of inputs that this run skipped.
    String ofRun = name;
    for (int run = 2; Files.exists(csv(ofRun)) || Files.exists(csv(ofRun + "-bands")); run++) {
      ofRun = name + "-run" + run;
    }
    try (PendingFile pending = PendingFile.of(csv(ofRun), Csv.bytes(summary.table()))) {
      pending.commit(false);
    }
    for (String role : command.tables()) {
      // Scripts rely on a table of bands for each run, and would count rows twice otherwise.
      boolean byRun = role.equals(Outcome.BANDS);
      Path file =
          csv((byRun ? ofRun : name) + "-" + (role.equals(Storage.MAIN) ? command.name : role));
      List<String> lacking = new ArrayList<>();
      GatheredTable table =
          gather(role, files, ending, result -> !byRun || summary.done.contains(result), lacking);
      if (!table.isEmpty()) {
        table.write(file);
        summary.gathered.put(role, file);
        summary.noteLacking(file, lacking);
      } else if (!summary.done.isEmpty()) {
        // It describes results that this run has replaced or added to.
        Files.deleteIfExists(file);
      }
    }
  }

  private Path csv(String stem) {
    return target.resolve(stem + ".csv");
  }

  /** Adds the results that have no such table to a list. */
  private GatheredTable gather(
      String role, List<Path> files, String ending, Predicate<String> wanted, List<String> lacking)
      throws IOException {
    GatheredTable gathered = new GatheredTable();
    for (Path input : files) {
      Path relative = source.relativize(input);
      Path namesake = target.resolve(relative);
      for (String stem : stems(input, namesake)) {
        Path table =
            FileNames.sibling(
                namesake, stem + (role.equals(Storage.MAIN) ? "" : "-" + role) + ".csv");
        Path result = FileNames.sibling(namesake, stem + ending);
        String shown = FileNames.display(relative.resolveSibling(result.getFileName()));
        // The main result is named last, so without it a table is from a run that was cut short.
        if (Files.exists(result) && wanted.test(shown)) {
          if (Files.isRegularFile(table) && !Provenance.namesake(table, input).isPresent()) {
            gathered.add(table, FileNames.display(relative), shown);
          } else {
            lacking.add(shown);
          }
        }
      }
    }
    return gathered;
  }

  /** An input's own stem, and those of its series. */
  private List<String> stems(Path input, Path namesake) throws IOException {
    String stem = inputs.stem(input);
    Path folder = namesake.toAbsolutePath().resolveSibling(".");
    Map<String, SortedSet<Integer>> listed = series.get(folder);
    if (listed == null) {
      listed = list(folder);
      series.put(folder, listed);
    }
    List<String> numbered =
        Lists.map(
            listed.getOrDefault(stem, Collections.emptySortedSet()),
            number -> stem + "-series" + number);
    return Lists.concat(
        Collections.singletonList(stem),
        Lists.filter(numbered, each -> !inputs.isTaken(input, each)));
  }

  private static Map<String, SortedSet<Integer>> list(Path folder) throws IOException {
    Map<String, SortedSet<Integer>> found = new HashMap<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Matcher parts = OF_SERIES.matcher(FileNames.encoded(file));
          if (parts.matches()) {
            found
                .computeIfAbsent(parts.group(1), stem -> new TreeSet<>())
                .add(Integer.parseInt(parts.group(2)));
          }
        }
      }
    }
    return found;
  }
}
