import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import shearlet.commands.Catalogue;
import shearlet.kernel.text.Numbers;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.running.Command;

/** A step of the build: a SciJava command for each command, with a parameter for each option. */
public final class TypedCommands {
  private static final String CLASS =
      """
      package shearlet.scijava;

      import org.scijava.plugin.Parameter;

      @org.scijava.plugin.Plugin(
          type = org.scijava.command.Command.class, headless = true, description = %s)
      public final class %s extends TypedCommand {
      %s
        @Override
        public void run() {
      %s    run(%s, %s);
        }
      }
      """;

  /** Fiji must not fill {@code img} with the active image, which would override the given one. */
  private static final String IMAGES =
      """
        @Parameter(required = false) private ij.ImagePlus image;
        @Parameter(required = false, autoFill = false)
        private net.imglib2.RandomAccessibleInterval<?> img;
      """;

  private static final String FIELD =
      """
        @Parameter(required = false, persist = false, label = %s, description = %s, choices = {%s})
        private %s %s = %s;
      """;

  private TypedCommands() {}

  /** Takes the folder for the sources, and that of the compiled classes. */
  public static void main(String[] arguments) throws IOException {
    Path sources = Files.createDirectories(Path.of(arguments[0]));
    List<String> javac = new ArrayList<>(List.of("--release", "8", "-Xlint:-options", "-nowarn"));
    javac.addAll(List.of("-processor", "org.scijava.annotations.AnnotationProcessor"));
    javac.addAll(List.of("-cp", System.getProperty("java.class.path"), "-d", arguments[1]));
    for (Command command : Catalogue.commands()) {
      String name =
          Arrays.stream(command.name.split("-"))
              .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
              .collect(Collectors.joining("", "Shearlet", ""));
      javac.add(
          Files.writeString(sources.resolve(name + ".java"), source(command, name)).toString());
    }
    System.exit(
        ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)));
  }

  private static String source(Command command, String name) {
    StringBuilder fields = new StringBuilder(command.takesImage() ? IMAGES : "");
    StringBuilder body = new StringBuilder();
    for (Option<?> option : command.optionsIn(Host.FILES)) {
      List<String> choices = option.type() == String.class ? option.choices() : List.of();
      fields.append(
          FIELD.formatted(
              quoted(option.label()),
              quoted(option.help()),
              choices.stream().map(TypedCommands::quoted).collect(Collectors.joining(", ")),
              option.type().getSimpleName(),
              option.key,
              initial(option)));
      body.append(
          "    set(%s, %s, %s);\n".formatted(quoted(option.key), option.key, initial(option)));
    }
    String image = command.takesImage() ? "img != null ? img : image" : "null";
    return CLASS.formatted(
        quoted(command.summary), name, fields, body, quoted(command.name), image);
  }

  /** SciJava would put 0 for a number that is null, so a default such as auto is NaN, or 0. */
  private static String initial(Option<?> option) {
    boolean number = !Double.isNaN(Numbers.parse(option.defaultText));
    if (option.type() == Double.class) {
      return number ? option.defaultText + "d" : "Double.NaN";
    }
    if (option.type() == Integer.class) {
      return number ? option.defaultText : "0";
    }
    return option.type() == Boolean.class ? option.defaultText : quoted(option.defaultText);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
