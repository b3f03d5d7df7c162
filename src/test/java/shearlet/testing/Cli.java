package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import shearlet.cli.Main;
import shearlet.io.files.FileNames;

/** One run of the command line, in this JVM. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Cli(status, out.toString(), err.toString());
  }

  public static Cli ok(Object... arguments) {
    Cli done = run(arguments);
    assertEquals(0, done.status, done.err);
    return done;
  }

  /** Checks the exit status, and that the error has these parts and no stack trace. */
  public void assertFailed(int expected, String... parts) {
    assertEquals(expected, status, out + err);
    assertSays(err, parts);
    assertFalse(err.contains("\tat ") || err.contains("fault of its own"), err);
  }

  /** The names in a folder and its subfolders, hidden ones too. */
  public static List<String> listing(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> FileNames.display(folder.relativize(file)))
          .sorted()
          .toList();
    }
  }
}
