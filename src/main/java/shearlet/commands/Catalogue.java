package shearlet.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shearlet.kernel.lists.Lists;
import shearlet.options.UsageException;
import shearlet.running.Command;
import shearlet.running.Resources;

/** The commands and their menu labels, read from the jar's own copy of {@code plugins.config}. */
public final class Catalogue {
  private static final Pattern ENTRY =
      Pattern.compile("^[^#\"]*\"([^\"]+)\".*\\(\"(\\w+Command)\"\\)", Pattern.MULTILINE);

  /** The label of each class; a command is loaded when it is first asked for. */
  private static final Map<String, String> LABELS = new LinkedHashMap<>();

  private static final Map<String, Command> LOADED = new ConcurrentHashMap<>();

  static {
    Matcher entries = ENTRY.matcher(Resources.text(Catalogue.class, "plugins.config"));
    while (entries.find()) {
      LABELS.put(entries.group(2), entries.group(1));
    }
  }

  private Catalogue() {}

  /** In the order of the menu. */
  public static List<Command> commands() {
    return Lists.map(LABELS.keySet(), Catalogue::load);
  }

  public static String label(Command command) {
    return Objects.requireNonNull(LABELS.get(command.getClass().getSimpleName()));
  }

  /** The command with that name, or with that class name as {@code plugins.config} gives it. */
  public static Optional<Command> find(String name) {
    // Most classes are named after their command, and then no other is loaded.
    for (String type : LABELS.keySet()) {
      if (type.equals(name)
          || (type.equalsIgnoreCase(name + "Command") && load(type).name.equals(name))) {
        return Optional.of(load(type));
      }
    }
    return commands().stream().filter(command -> command.name.equals(name)).findFirst();
  }

  /** The same, or a message that lists the commands. */
  public static Command named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new UsageException(
                    String.format(
                        "Unknown command '%s'. The commands are %s.",
                        name,
                        commands().stream()
                            .map(each -> each.name)
                            .collect(Collectors.joining(", ")))));
  }

  private static Command load(String simpleName) {
    return LOADED.computeIfAbsent(simpleName, Catalogue::instantiate);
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
