package shearlet.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shearlet.io.ImageFiles;
import shearlet.io.files.FileNames;
import shearlet.io.source.Source;
import shearlet.kernel.tiles.Job;
import shearlet.options.Option;
import shearlet.options.UsageException;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Outcome;

/** Runs a command on every image of a folder. A bad file is reported, and the rest go on. */
public final class Batch {
  private static final Option<Optional<Pattern>> FILTER =
      Option.optional("filter", "all", "a pattern with * and ?", Batch::pattern)
          .described(
              "Names like",
              "Takes only files whose name fits, such as *_dapi.tif; without * or ?, names that contain the text.");
  private static final Option<Boolean> SUBFOLDERS =
      Option.flag("subfolders", false)
          .described(
              "Include subfolders", "Goes into subfolders, and gives the results the same ones.");
  private static final Option<Shard> SHARD =
      Option.text("shard", "1/1", "i/n", Shard::new)
          .described(
              "Shard", "Takes the i-th of n shares of the files, for a cluster's array jobs.");

  private enum Format {
    IMAGEJ,
    OME
  }

  private static final Option<Format> FORMAT =
      Option.choice("format", Format.class)
          .described(
              "Save as",
              "ImageJ TIFF, or OME-TIFF named NAME.ome.tif, of which other programs see every plane past 4 GB too.");

  /** The options that only folders have. */
  public static final List<Option<?>> OPTIONS = Option.list(FILTER, SUBFOLDERS, FORMAT, SHARD);

  private final Command command;
  private final Values choice;
  private final FileTask task;
  private UnaryOperator<String> wording = message -> message;

  /** Hears of each input when it is finished with. */
  @FunctionalInterface
  public interface Listener {
    void finished(String line, boolean failed);
  }

  /** Takes the command's own options, {@link FileTask#OPTIONS} and {@link #OPTIONS}, mixed. */
  public Batch(Command command, Map<String, String> texts, Opener opener) {
    if (!command.takesImage()) {
      throw new UsageException(
          "The command " + command.name + " takes no images, so it cannot run on a folder.");
    }
    this.command = command;
    Map<String, String> rest = new LinkedHashMap<>(texts);
    choice = Values.takeFrom(rest, OPTIONS);
    task = new FileTask(command, rest, opener);
  }

  /** Has the messages about single files reworded, as for someone who knows only the dialog. */
  public Batch wordedBy(UnaryOperator<String> change) {
    wording = change;
    return this;
  }

  /**
   * Runs on two files or on two folders. For one file there is no summary file, and a failure is
   * thrown unless it is that of one series among several.
   */
  Summary runOnEither(Path source, Path target, Job job, Listener listener) throws IOException {
    ImageFiles.refuseZarr(source);
    if (Files.isDirectory(source)) {
      return run(source, target, job, listener);
    }
    if (!Files.exists(source)) {
      throw new NoSuchFileException(source.toString());
    }
    if (Files.isDirectory(target) || !OPTIONS.stream().allMatch(choice::isDefault)) {
      throw new UsageException(
          "Give two files or two folders; filter, subfolders, format and shard need folders.");
    }
    Summary summary = new Summary();
    task.runOnFile(source, target, job, new Report(summary, source.getFileName(), listener));
    return summary;
  }

  /** Throws unless the images' folder exists and the results can have their own. */
  public void check(Path source, Path target) throws IOException {
    ImageFiles.refuseZarr(source);
    if (!Files.isDirectory(source)) {
      throw new NoSuchFileException(source.toString());
    }
    if (FileTask.isSameFile(source, target) || Files.isRegularFile(target)) {
      throw new UsageException(
          "The results need a folder of their own, which is not the input folder or a file.");
    }
  }

  /**
   * Writes the results and a summary CSV, which lists what was finished even if the job is
   * cancelled.
   */
  public Summary run(Path source, Path target, Job job, Listener listener) throws IOException {
    check(source, target);
    boolean ome = choice.get(FORMAT) == Format.OME;
    Inputs inputs =
        new Inputs(
            source,
            target,
            choice.get(SUBFOLDERS),
            ome,
            (file, stem) ->
                task.resumes()
                    && isOfANamesake(
                        file, target.resolve(source.relativize(file)), stem, task.ending(ome)));
    Set<Path> wanted =
        inputs.files.stream()
            .filter(file -> inputs.failure(file).isPresent() || isWanted(file))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (wanted.isEmpty()) {
      throw new IOException(
          "There are no images in "
              + source
              + " to work on. Check the folder, the option filter and the option subfolders.");
    }
    Summary summary = new Summary();
    List<Path> share = choice.get(SHARD).of(new ArrayList<>(wanted));
    try {
      for (int i = 0; i < share.size(); i++) {
        job.checkCancelled();
        String count = "[" + (i + 1) + "/" + share.size() + "] ";
        Path relative = source.relativize(share.get(i));
        process(
            new InFolder(inputs, wanted, share.get(i)),
            target.resolve(relative),
            new Report(
                summary, relative, (line, failed) -> listener.finished(count + line, failed)),
            job.part(1.0 / share.size()));
      }
    } finally {
      // Without shards, the tables of files that the filter leaves out count too.
      new FolderReport(inputs, source, target, choice.get(SHARD))
          .write(
              summary, command, choice.isDefault(SHARD) ? inputs.files : share, task.ending(ome));
    }
    return summary;
  }

  /** Whether the results of a stem were made from another file, as those of a.png for a.tif. */
  private static boolean isOfANamesake(Path file, Path placed, String stem, String ending) {
    return Stream.of(stem, stem + "-series1")
        .anyMatch(
            each ->
                Provenance.namesake(FileNames.sibling(placed, each + ending), file).isPresent());
  }

  private void process(InFolder around, Path namesake, Report report, Job job) {
    Path file = around.file;
    try {
      if (around.inputs.failure(file).isPresent()) {
        throw around.inputs.failure(file).get();
      }
      task.run(
          file,
          FileNames.sibling(namesake, around.inputs.stem(file) + task.extension(around.allOme)),
          around,
          job,
          report);
      report.close();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      report.failed(0, e);
    }
  }

  /** Tells the summary and the listener what becomes of one input. */
  private final class Report implements FileTask.Listener {
    private final Summary summary;
    private final Path relative;
    private final String name;
    private final Listener listener;
    private boolean silent = true;

    Report(Summary summary, Path relative, Listener listener) {
      this.summary = summary;
      this.relative = relative;
      name = FileNames.display(relative);
      this.listener = listener;
    }

    @Override
    public void finished(int series, Path result, Optional<Outcome> outcome) {
      String report = outcome.map(Outcome::report).orElse("");
      String shown = FileNames.display(relative.resolveSibling(result.getFileName()));
      if (outcome.isPresent()) {
        summary.addDone(name, shown, outcome.get());
      } else {
        summary.add(name, Summary.Status.SKIPPED, shown, "");
      }
      tell(
          series,
          outcome
              .map(done -> (("done " + done.figures.summary()).trim() + " " + report).trim())
              .orElse("skipped, as its result exists"),
          false);
    }

    @Override
    public void failed(int series, Throwable cause) {
      String message = wording.apply(Failures.explain(cause));
      summary.add(
          name, Summary.Status.FAILED, "", (series > 0 ? "Series " + series + ": " : "") + message);
      tell(series, message, true);
    }

    /** Reports an input without a result, whose series are done with other files of its set. */
    void close() {
      if (silent) {
        summary.add(name, Summary.Status.SKIPPED, "", "It is part of a set, which is done once.");
        tell(0, "skipped, as its set is done once", false);
      }
    }

    private void tell(int series, String text, boolean failed) {
      silent = false;
      listener.finished(name + (series > 0 ? ", series " + series : "") + ": " + text, failed);
    }
  }

  /** One file among those that the batch wants. */
  private final class InFolder extends FileTask.Surroundings {
    final Inputs inputs;
    private final Set<Path> wanted;
    final Path file;

    InFolder(Inputs inputs, Set<Path> wanted, Path file) {
      super(inputs::includes, true, choice.get(FORMAT) == Format.OME);
      this.inputs = inputs;
      this.wanted = wanted;
      this.file = file;
    }

    @Override
    boolean isClaimed(Path result) {
      return inputs.isTaken(
          file, FileNames.stem(result).replaceFirst(allOme ? "(?i)\\.ome$" : "^", ""));
    }

    /**
     * A series is done by the first of its files that is wanted, so that the shards of a cluster
     * agree. If it has none, the first file of the set takes it if it was named or is missing.
     */
    @Override
    boolean takes(Source set, int series, boolean named) {
      Set<Path> parts = set.parts(series);
      Optional<Path> first = firstWanted(parts);
      if (parts.isEmpty() || first.isPresent()) {
        return first.orElse(file).equals(file);
      }
      boolean lost = parts.stream().anyMatch(part -> !Files.exists(part) && isWanted(part));
      // A companion file holds no series itself, and stands for all of them.
      return firstWanted(set.parts())
          .map(lead -> (lost || named) && lead.equals(file))
          .orElse(true);
    }

    private Optional<Path> firstWanted(Set<Path> parts) {
      return parts.stream()
          .map(part -> file.resolveSibling(part.getFileName()))
          .filter(wanted::contains)
          .min(Inputs.ORDER);
    }
  }

  private boolean isWanted(Path file) {
    boolean named =
        choice
            .get(FILTER)
            .map(filter -> filter.matcher(FileNames.name(file)).matches())
            .orElse(true);
    return named && (ImageFiles.looksLikeImage(file) || filterNamesItsExtension(file));
  }

  /** Such a filter may ask for files that would not pass as images. */
  private boolean filterNamesItsExtension(Path file) {
    String typed = choice.all().getOrDefault(FILTER.key, "").toLowerCase(Locale.ROOT);
    return typed.endsWith("." + FileNames.extension(file));
  }

  private static Pattern pattern(String glob) {
    StringBuilder regex = new StringBuilder();
    String whole = glob.matches(".*[*?].*") ? glob : "*" + glob + "*";
    for (int c : whole.replaceAll("\\*+", "*").codePoints().toArray()) {
      String literal = Pattern.quote(new String(Character.toChars(c)));
      regex.append(c == '*' ? ".*" : c == '?' ? "." : literal);
    }
    return Pattern.compile(
        regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }
}
