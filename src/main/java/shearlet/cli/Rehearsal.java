package shearlet.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Runs the commands once on a test image. The launcher has the JVM archive the classes that this
 * loads, which makes every later start quicker.
 */
public final class Rehearsal {
  private static final String[] COMMANDS = {
    "edges --output=mask --table",
    "edges --find=steps --output=mask",
    "ridges --output=mask",
    "objects --table",
    "denoise",
    "destripe",
    "upsample",
    "upsample --factor=3",
    "filter --gains=1,2",
    "filter --threshold=3",
    "decompose"
  };

  private Rehearsal() {}

  /** Takes an empty folder to write in. */
  public static void main(String[] arguments) {
    String sample = Paths.get(arguments[0], "sample.tif").toString();
    run("sample --height=512", sample);
    for (String command : COMMANDS) {
      run(command + " --overwrite", sample, Paths.get(arguments[0], "result.tif").toString());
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
