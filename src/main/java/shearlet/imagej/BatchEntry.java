package shearlet.imagej;

import ij.IJ;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import shearlet.batch.Batch;
import shearlet.batch.FileTask;
import shearlet.batch.Summary;
import shearlet.commands.Catalogue;
import shearlet.io.reports.CsvReader;
import shearlet.kernel.lists.Lists;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.OptionLine;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Outcome;

/** Shearlet Batch: one dialog for the folders, then the command's own. */
final class BatchEntry {
  private static final String LABEL = "Shearlet Batch...";

  private static final Option<String> COMMAND =
      Option.choice(
              "command",
              Catalogue.commands().stream()
                  .filter(Command::takesImage)
                  .map(each -> each.name)
                  // The first is the default, on which macros that name no command rely.
                  .sorted(Comparator.comparing(name -> !name.equals("edges")))
                  .collect(Collectors.toList()))
          .described("Command", "The command to run on each image.");
  private static final Option<Path> SOURCE =
      Option.folder("source").described("Images in", "The folder of images.");
  private static final Option<Path> TARGET =
      Option.folder("target")
          .described("Results to", "The folder for the results, which is made if it is missing.");
  private static final List<Option<?>> OWN = Arrays.asList(COMMAND, SOURCE, TARGET);

  private BatchEntry() {}

  static void run(Caller caller) {
    ProgressTask.run(
        LABEL,
        caller,
        job -> {
          Map<String, String> texts =
              caller.isPerson() ? ask() : OptionLine.parse(caller.options());
          Values own = Values.takeFrom(texts, OWN);
          Command command = Catalogue.named(own.get(COMMAND));
          List<Option<?>> options = Lists.concat(folderOptions(), command.options());
          UnaryOperator<String> wording =
              message -> caller.isPerson() ? Option.inLabels(message, options) : message;
          Summary summary;
          try {
            summary =
                new Batch(command, texts, BioFormats::openAny)
                    .wordedBy(wording)
                    .run(own.get(SOURCE), own.get(TARGET), job, BatchEntry::tell);
          } catch (IOException e) {
            throw new IOException(wording.apply(Failures.explain(e)), e);
          }
          IJ.log("Shearlet Batch: " + summary);
          Tables.show("Shearlet Batch", summary.table(), false);
          summary
              .gathered
              .values()
              .forEach(file -> IJ.log("Shearlet Batch: all rows are in " + file));
          Path bands = summary.gathered.get(Outcome.BANDS);
          if (bands != null) {
            Tables.show("Shearlet Bands", CsvReader.table(bands), false);
          }
        });
  }

  private static void tell(String line, boolean failed) {
    IJ.showStatus(line);
    if (failed) {
      IJ.log("Shearlet Batch: " + line);
    }
  }

  private static List<Option<?>> folderOptions() {
    List<Option<?>> options = new ArrayList<>(OWN);
    options.addAll(Batch.OPTIONS);
    options.add(FileTask.SERIES);
    options.addAll(FileTask.OPTIONS);
    return options;
  }

  private static Values checked(Values folders) {
    Map<String, String> texts = folders.all();
    Values.takeFrom(texts, OWN);
    try {
      new Batch(Catalogue.named(folders.get(COMMAND)), texts, BioFormats::openAny)
          .check(folders.get(SOURCE), folders.get(TARGET));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folders;
  }

  private static Map<String, String> ask() {
    List<Option<?>> options = folderOptions();
    Values folders =
        new OptionsDialog(LABEL, "batch", "Runs a command on every image of a folder.", options)
            .ask(texts -> checked(new Values(options, texts)), null);
    Command command = Catalogue.named(folders.get(COMMAND));
    Values values =
        new OptionsDialog(
                Catalogue.label(command),
                "batch." + command.name,
                command.summary,
                command.optionsIn(Host.FILES))
            .ask(texts -> command.values(Host.FILES, texts), null);
    OptionsDialog.record(folders);
    OptionsDialog.record(values);
    Map<String, String> texts = folders.all();
    texts.putAll(values.all());
    return texts;
  }
}
