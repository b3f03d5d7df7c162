package shearlet.imagej;

import java.nio.file.Paths;
import java.util.StringJoiner;
import shearlet.batch.FileCall;
import shearlet.commands.Catalogue;
import shearlet.options.OptionLine;

/** The entry for a macro's {@code call()}, which works in plain ImageJ without a display. */
public final class Calls {
  private Calls() {}

  /**
   * Runs a command as the command line does, on two files or two folders. An input or output that
   * the command does not take is left empty. A failure is logged and stops the macro.
   *
   * @return a line for each input, with the figures that were estimated; or the command's report
   */
  public static String run(String command, String input, String output, String options) {
    StringJoiner lines = new StringJoiner("\n");
    ProgressTask.run(
        "Shearlet " + command,
        Caller.program(),
        job ->
            new FileCall(Catalogue.named(command), OptionLine.parse(options), BioFormats::openAny)
                .run(Paths.get(input), Paths.get(output), job, (line, failed) -> lines.add(line)));
    return lines.toString();
  }
}
