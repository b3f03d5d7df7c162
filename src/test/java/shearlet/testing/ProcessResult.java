package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with all that it printed. */
public record ProcessResult(int status, String output) {
  public static final Path HOME = Path.of("target/Shearlet_MRA-home").toAbsolutePath();
  public static final Path CLI = Path.of("target/shearlet-cli.jar").toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String END = "end of macro";

  /** Far more than any test needs; only a modal dialog or a hang gets there. */
  private static final int PATIENCE_MINUTES = 2;

  public static ProcessResult in(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("shearlet-test", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue(ended, "still running after: " + output);
      return new ProcessResult(process.exitValue(), output);
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Runs a macro in real ImageJ with the plugins of a home; {@code dir} names the folder in it. */
  public static ProcessResult macro(Path home, Path folder, String javaOption, String macro)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("test.ijm"),
            "dir = getArgument() + File.separator;\n" + macro + "\nprint('" + END + "');");
    return in(
        folder,
        Map.of(),
        JAVA,
        javaOption,
        "-Duser.home=" + folder,
        "-Dplugins.dir=" + home,
        "-cp",
        HOME.resolve("ij.jar"),
        "ij.ImageJ",
        "-port0",
        "-batch",
        file,
        folder);
  }

  public static ProcessResult macro(Path folder, String macro)
      throws IOException, InterruptedException {
    return macro(HOME, folder, "-Xmx1g", macro);
  }

  /** What a macro printed, which must have reached its end. */
  public String completed() {
    assertSays(output, END);
    return output;
  }

  /** What a macro printed, which must have been stopped without a stack trace. */
  public String stopped() {
    assertFalse(output.contains(END) || output.contains("\tat "), output);
    return output;
  }
}
