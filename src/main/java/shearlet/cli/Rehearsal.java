package shearlet.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Runs the commands once on a small image. The launcher has the JVM archive the classes that this
 * loads, which makes every later start quicker.
 */
public final class Rehearsal {
  private static final String[] COMMANDS = {
    "edges --output=mask --table",
    "ridges --output=mask",
    "objects --table",
    "denoise",
    "destripe",
    "upsample",
    "filter --gains=1,2 --threshold=3",
    "decompose"
  };

  private Rehearsal() {}

  /** Takes an empty folder to write in. */
  public static void main(String[] arguments) {
    String sample = Paths.get(arguments[0], "sample.tif").toString();
    run("sample --width=160 --height=160", sample);
    for (int i = 0; i < COMMANDS.length; i++) {
      run(COMMANDS[i], sample, Paths.get(arguments[0], i + ".tif").toString());
    }
  }

  private static void run(String command, String... files) {
    String[] words =
        Stream.concat(Arrays.stream(command.split(" ")), Arrays.stream(files))
            .toArray(String[]::new);
    StringWriter said = new StringWriter();
    if (Main.run(words, new PrintWriter(said), new PrintWriter(said)) != 0) {
      throw new IllegalStateException(command + " failed: " + said);
    }
  }
}
