package shearlet.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shearlet.running.Command;
import shearlet.running.Resources;
import shearlet.running.options.UsageException;

/** The commands and their menu labels, read from the jar's own copy of {@code plugins.config}. */
public final class Catalogue {
  private static final Pattern ENTRY =
      Pattern.compile("^[^#\"]*\"([^\"]+)\".*\\(\"(\\w+Command)\"\\)", Pattern.MULTILINE);
  private static final Map<Command, String> LABELS = new LinkedHashMap<>();

  static {
    Matcher entries = ENTRY.matcher(Resources.text(Catalogue.class, "plugins.config"));
    while (entries.find()) {
      LABELS.put(instantiate(entries.group(2)), entries.group(1));
    }
  }

  private Catalogue() {}

  /** In the order of the menu. */
  public static List<Command> commands() {
    return new ArrayList<>(LABELS.keySet());
  }

  public static String label(Command command) {
    return Objects.requireNonNull(LABELS.get(command));
  }

  /** The command with that name, or with that class name as {@code plugins.config} gives it. */
  public static Command named(String name) {
    return commands().stream()
        .filter(
            command ->
                command.name().equals(name) || command.getClass().getSimpleName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "Unknown command '"
                        + name
                        + "'. The commands are "
                        + commands().stream().map(Command::name).collect(Collectors.joining(", "))
                        + "."));
  }

  private static Command instantiate(String simpleName) {
    try {
      return Class.forName("shearlet.commands." + simpleName)
          .asSubclass(Command.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "plugins.config names " + simpleName + ", which is not a command.", e);
    }
  }
}
