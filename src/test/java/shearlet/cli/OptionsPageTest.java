package shearlet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import shearlet.batch.Batch;
import shearlet.batch.FileTask;
import shearlet.commands.Catalogue;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.running.Command;

/** Holds docs/options.md to the declarations, and leaves a corrected copy in target. */
class OptionsPageTest {
  private static final String FIRST_HEADING = "\n## ";

  /** The options that three commands or more have. */
  private static final List<Option<?>> SHARED =
      Catalogue.commands().stream()
          .flatMap(command -> command.options().stream())
          .filter(
              option ->
                  Catalogue.commands().stream()
                          .filter(command -> command.options().contains(option))
                          .count()
                      >= 3)
          .distinct()
          .toList();

  private static String shared(Command command) {
    List<String> keys =
        command.options().stream()
            .filter(SHARED::contains)
            .map(option -> "`" + option.key + "`")
            .toList();
    return keys.isEmpty()
        ? ""
        : "\nAlso the [shared options](#shared-options) " + String.join(", ", keys) + ".\n";
  }

  private static String table(List<Option<?>> options) {
    return options.stream()
        .map(
            option ->
                String.format(
                    "| `%s` | %s | `%s` | %s | %s%s |\n",
                    option.key,
                    option.label(),
                    option.defaultText,
                    option.accepts().replace("*", "\\*"),
                    option.help().replace("*", "\\*"),
                    !option.isIn(Host.FILES)
                        ? " In ImageJ's windows only."
                        : !option.isIn(Host.WINDOWS) ? " With files only." : ""))
        .collect(
            Collectors.joining(
                "",
                "\n| Option | In the dialog | Default | Takes | Meaning |\n| --- | --- | --- | --- | --- |\n",
                ""));
  }

  @Test
  void theReferenceSaysWhatTheCommandsDeclare() throws IOException {
    String page = Files.readString(Path.of("docs/options.md")).replace("\r\n", "\n");
    StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf(FIRST_HEADING)));
    for (Command command : Catalogue.commands()) {
      expected.append(
          FIRST_HEADING
              + command.name
              + "\n\n**"
              + Catalogue.label(command)
              + "** "
              + command.summary
              + "\n"
              + table(
                  command.options().stream().filter(option -> !SHARED.contains(option)).toList())
              + shared(command));
    }
    expected.append(FIRST_HEADING + "Shared options\n" + table(SHARED));
    expected.append(FIRST_HEADING + "Reading files\n" + table(List.of(FileTask.SERIES)));
    expected.append(FIRST_HEADING + "Writing files\n" + table(FileTask.OPTIONS));
    expected.append(FIRST_HEADING + "Folders\n" + table(Batch.OPTIONS));
    expected.append(FIRST_HEADING + "The command line\n" + table(List.of(Flags.THREADS)));
    Files.writeString(Path.of("target/options.md"), expected);
    assertEquals(expected.toString(), page, "Copy target/options.md to docs.");
  }
}
