package shearlet.running;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;

/** Text files inside the jar. */
public final class Resources {
  private Resources() {}

  /** The version of this build. */
  public static String version() {
    return text(Resources.class, "version.txt").trim();
  }

  /** The file of that name in the package of a class. */
  public static String text(Class<?> neighbour, String name) {
    InputStream stream = Objects.requireNonNull(neighbour.getResourceAsStream(name), name);
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
      return reader.lines().collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
