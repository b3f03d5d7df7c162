package shearlet.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.io.RegionFiles;
import shearlet.io.files.FileNames;
import shearlet.io.source.Source;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.UsageException;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;

/** A command with its options, ready to turn one file into another. */
public final class FileTask {
  private static final Option<Boolean> OVERWRITE =
      Option.flag("overwrite", false)
          .described("Overwrite existing results", "Replaces results that exist.");
  private static final Option<Boolean> RESUME =
      Option.flag("resume", false)
          .described("Skip what is done", "Skips inputs whose result exists.");

  /** The options of every command that writes files. */
  public static final List<Option<?>> OPTIONS = Option.list(OVERWRITE, RESUME);

  private static final int ONLY_SERIES = -1;
  private static final int ALL_SERIES = 0;

  /** For the commands that read files. */
  public static final Option<Integer> SERIES =
      Option.integer("series", Option.AUTO, 1, Integer.MAX_VALUE)
          .orElse("all", ALL_SERIES)
          .orElse(Option.AUTO, ONLY_SERIES)
          .described(
              "Series",
              "Which image of a file that holds several. With all, each gives a result named NAME-seriesN; auto is all for a folder.");

  private final Command command;
  private final int series;
  private final Values values;
  private final OverwritePolicy existing;
  private final Opener opener;

  /** Takes the command's own options and {@link #OPTIONS}, mixed. */
  FileTask(Command command, Map<String, String> texts, Opener opener) {
    this.command = command;
    this.opener = opener;
    Map<String, String> own = new LinkedHashMap<>(texts);
    Values policy = Values.takeFrom(own, OPTIONS);
    if (policy.get(OVERWRITE) && policy.get(RESUME)) {
      throw new UsageException("Choose overwrite or resume, not both.");
    }
    existing =
        policy.get(OVERWRITE)
            ? OverwritePolicy.OVERWRITE
            : policy.get(RESUME) ? OverwritePolicy.SKIP : OverwritePolicy.REFUSE;
    series =
        command.takesImage()
            ? Values.takeFrom(own, Collections.singletonList(SERIES)).get(SERIES)
            : ONLY_SERIES;
    values = command.values(Host.FILES, own);
  }

  /** The extension of the main result, with its dot. */
  String extension() {
    return command.kind == Command.Kind.IMAGE_TO_TABLE ? ".csv" : ".tif";
  }

  /** The same, if images are to be OME-TIFF. */
  String extension(boolean ome) {
    return ome && extension().equals(".tif") ? ".ome.tif" : extension();
  }

  boolean resumes() {
    return existing == OverwritePolicy.SKIP;
  }

  /** What follows the stem in the name of the file whose presence says that an input is done. */
  String ending(boolean ome) {
    return command.onlyTable(values).map(role -> "-" + role + ".csv").orElse(extension(ome));
  }

  /** Hears of each result. Its series counts from 1, and is 0 unless the file gives several. */
  interface Listener {
    /** The outcome is empty if the result was there. */
    void finished(int series, Path result, Optional<Outcome> outcome);

    /** One of several series; the others go on. */
    void failed(int series, Throwable cause);
  }

  /** Makes the image of a command that takes none; false if it was there. */
  boolean make(Path output, Job job) throws IOException {
    checkName(output);
    try (ResultFiles results = new ResultFiles(output, false, file -> false, existing)) {
      return !isDone(results) && run(null, null, results, job).isPresent();
    }
  }

  /** Runs on a file that the user has named. */
  void runOnFile(Path input, Path output, Job job, Listener listener) throws IOException {
    checkName(output);
    run(
        input,
        output,
        new Surroundings(file -> isSameFile(file, input), false, false),
        job,
        listener);
  }

  /** What a file's neighbours in a folder mean for its results. By itself a file has none. */
  static class Surroundings {
    final Predicate<Path> isInput;
    final boolean isFolder;
    final boolean allOme;

    Surroundings(Predicate<Path> isInput, boolean isFolder, boolean allOme) {
      this.isInput = isInput;
      this.isFolder = isFolder;
      this.allOme = allOme;
    }

    /** Whether another input's result has this name. */
    boolean isClaimed(Path result) {
      return false;
    }

    /** Whether a series of a set is done with this file, which the user may have named. */
    boolean takes(Source set, int series, boolean named) {
      return true;
    }
  }

  void run(Path input, Path output, Surroundings around, Job job, Listener listener)
      throws IOException {
    ResultFiles whole = new ResultFiles(output, around.allOme, around.isInput, existing);
    if (existing == OverwritePolicy.SKIP && isDone(whole)) {
      Optional<String> other = Provenance.namesake(mainFile(whole), input);
      if (other.isPresent()) {
        throw new IOException(
            String.format(
                "The result %s was made from %s. Choose another output, or overwrite it.",
                FileNames.name(mainFile(whole)), other.get()));
      }
      listener.finished(0, mainFile(whole), Optional.empty());
      return;
    }
    try (Source source =
        command.takesLabels(values) ? opener.open(input).asLabels() : opener.open(input)) {
      Set<Path> parts = source.parts();
      Predicate<Path> isInput =
          around.isInput.or(file -> parts.stream().anyMatch(part -> isSameFile(file, part)));
      Function<Path, ResultFiles> files =
          main -> new ResultFiles(main, around.allOme, isInput, existing);
      if (source.seriesCount() == 1 || series > 0 || (series == ONLY_SERIES && !around.isFolder)) {
        if (around.takes(source, Math.max(0, series - 1), series > 0)) {
          Source.Reader<Hyperstack> image =
              () -> series > 0 ? source.stack(series - 1) : source.stack();
          runSeries(image, 0, source, files.apply(output), job, listener);
        }
        return;
      }
      int[] taken =
          IntStream.range(0, source.seriesCount())
              .filter(i -> around.takes(source, i, false))
              .toArray();
      for (int i : taken) {
        try {
          ResultFiles results = files.apply(numbered(output, i + 1, around));
          runSeries(
              () -> source.stack(i),
              i + 1,
              source,
              results,
              job.part(1.0 / taken.length),
              listener);
        } catch (CancellationException e) {
          throw e;
        } catch (IOException | RuntimeException | Error e) {
          listener.failed(i + 1, e);
        }
      }
    }
  }

  private void runSeries(
      Source.Reader<Hyperstack> image,
      int number,
      Source source,
      ResultFiles files,
      Job job,
      Listener listener)
      throws IOException {
    try (ResultFiles results = files) {
      listener.finished(
          number,
          mainFile(results),
          isDone(results) ? Optional.empty() : run(image.read(), source, results, job));
    }
  }

  private Optional<Outcome> run(
      @Nullable Hyperstack stack, @Nullable Source source, ResultFiles results, Job job)
      throws IOException {
    try (RegionFiles files = new RegionFiles()) {
      results.protect(file -> files.read.stream().anyMatch(other -> isSameFile(file, other)));
      Outcome outcome = Run.execute(command, values, stack, files, results, job);
      if (source != null && !source.note.isEmpty()) {
        outcome.figures.warn(source.note);
      }
      results.commit(outcome, source, command.tables());
      return Optional.of(outcome);
    }
  }

  private boolean isDone(ResultFiles results) throws IOException {
    return Files.exists(mainFile(results)) && existing == OverwritePolicy.SKIP;
  }

  /** Throws if it may not be written. */
  private Path mainFile(ResultFiles results) throws IOException {
    Optional<String> table = command.onlyTable(values);
    return results.claim(table.orElse(Storage.MAIN), table.isPresent() ? ".csv" : extension());
  }

  private static Path numbered(Path output, int number, Surroundings around) throws IOException {
    Path result =
        FileNames.sibling(
            output,
            FileNames.encoded(output)
                .replaceFirst("(?i)(\\.ome)?\\.[^.]*$", "-series" + number + "$0"));
    if (around.isClaimed(result)) {
      throw new IOException(
          "The result "
              + FileNames.name(result)
              + " would replace that of another input. Rename one of them.");
    }
    return result;
  }

  private void checkName(Path output) {
    if (!FileNames.extension(output).matches(extension().equals(".tif") ? "tiff?" : "csv")) {
      throw new UsageException(
          String.format(
              "The result of %s is a %s file; give the output a name that ends so.",
              command.name, extension()));
    }
  }

  static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
