package shearlet.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import shearlet.io.FileNames;
import shearlet.io.Source;
import shearlet.kernel.Job;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Host;
import shearlet.running.options.Option;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/** A command with its options, ready to turn one file into another. */
public final class FileTask {
  private static final Option<Boolean> OVERWRITE =
      Option.flag("overwrite", false)
          .described("Overwrite existing results", "Replaces results that exist.");
  private static final Option<Boolean> RESUME =
      Option.flag("resume", false)
          .described("Skip what is done", "Skips inputs whose result exists.");

  /** The options of every command that writes files. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(Arrays.asList(OVERWRITE, RESUME));

  private final Command command;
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
    values = command.values(Host.FILES, own);
  }

  /** The extension of the main result, with its dot. */
  String extension() {
    return command.kind() == Command.Kind.IMAGE_TO_TABLE ? ".csv" : ".tif";
  }

  /**
   * Runs on one file, or on none for a command that takes no image; empty if the result was there.
   */
  Optional<Outcome> run(@Nullable Path input, Path output, Job job) throws IOException {
    if (!FileNames.extension(output).matches(extension().equals(".tif") ? "tiff?" : "csv")) {
      throw new UsageException(
          "The result of "
              + command.name()
              + " is a "
              + extension()
              + " file; give the output a name that ends so.");
    }
    return run(input, output, file -> input != null && isSameFile(file, input), job);
  }

  Optional<Outcome> run(@Nullable Path input, Path output, Predicate<Path> isInput, Job job)
      throws IOException {
    try (ResultFiles results = new ResultFiles(output, isInput, existing)) {
      if (Files.exists(results.claim(Storage.MAIN, extension()))
          && existing == OverwritePolicy.SKIP) {
        return Optional.empty();
      }
      try (Source source = input == null ? null : opener.open(input)) {
        Outcome outcome =
            Run.execute(command, values, source == null ? null : source.stack(), results, job);
        results.commit(outcome);
        return Optional.of(outcome);
      }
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
