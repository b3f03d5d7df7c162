package shearlet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import ij.IJ;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.plugin.Parameter;
import shearlet.api.HostedShearlets;
import shearlet.batch.Batch;
import shearlet.batch.FileTask;
import shearlet.commands.Catalogue;
import shearlet.imagej.Calls;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.running.Command;
import shearlet.scijava.DefaultShearletService;
import shearlet.scijava.ModulePreparation;
import shearlet.testing.Cli;
import shearlet.testing.Pixels;

/**
 * What released programs and saved files rely on. Lines and files may be added here, never changed.
 */
class PromisesTest {
  private static final Path RESOURCES = Path.of("src/test/resources/promises");

  private static Stream<String> menusAndFlags() throws IOException {
    List<String> lines = new ArrayList<>();
    Pattern.compile("(?m)^Plugins[^\"]*\"([^\"]{2,})\"")
        .matcher(Files.readString(Path.of("plugins.config")))
        .results()
        .forEach(entry -> lines.add("menu " + entry.group(1)));
    Stream.concat(Batch.OPTIONS.stream(), FileTask.OPTIONS.stream())
        .forEach(option -> lines.add("batch " + option.key + "=" + option.defaultText));
    for (Command command : Catalogue.commands()) {
      String label = Catalogue.label(command);
      for (Option<?> option : command.optionsIn(Host.WINDOWS)) {
        lines.add("macro " + label + " " + option.key + "=" + option.defaultText);
        Stream.concat(option.choices().stream().skip(1), typedWords(command, option))
            .forEach(choice -> lines.add("macro " + label + " " + option.key + " takes " + choice));
      }
      Pattern.compile("(?m)^ +(?:-h, )?(--\\w+)")
          .matcher(Cli.ok(command.name, "--help").out())
          .results()
          .forEach(flag -> lines.add("flag " + command.name + " " + flag.group(1)));
    }
    return lines.stream();
  }

  /** Upsample's factor is typed, so its words are tried. */
  private static Stream<String> typedWords(Command command, Option<?> option) {
    if (!command.name.equals("upsample") || !option.key.equals("factor")) {
      return Stream.empty();
    }
    return Stream.of("4", "8", "cubic", "isotropic")
        .map(
            word ->
                command
                    .values(Host.WINDOWS, Map.of("factor", word, "across", "z"))
                    .all()
                    .get("factor"));
  }

  /** Java 8 leaves out the bound of a type parameter. */
  private static String signature(Method method) {
    String text = method.toGenericString();
    for (TypeVariable<Method> type : method.getTypeParameters()) {
      String bounded = type.getName() + " extends " + type.getBounds()[0].getTypeName();
      text = text.replace(" <" + type.getName() + "> ", " <" + bounded + "> ");
    }
    return text;
  }

  private static Stream<String> signatures() {
    return Stream.concat(
            new ClassFileImporter()
                    .withImportOption(location -> !location.contains("/test-classes/"))
                    .importPackages("shearlet.api", "shearlet.scijava")
                    .stream()
                    .<Class<?>>map(JavaClass::reflect),
            Stream.of(Calls.class))
        .filter(
            type ->
                Modifier.isPublic(type.getModifiers())
                    && type != HostedShearlets.class
                    && type != DefaultShearletService.class
                    && type != ModulePreparation.class)
        .flatMap(
            type ->
                Stream.of(
                        Arrays.stream(type.getDeclaredMethods()).map(PromisesTest::signature),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredFields())
                            .map(
                                field ->
                                    (field.isAnnotationPresent(Parameter.class)
                                            ? "public parameter "
                                            : "")
                                        + field.toGenericString()))
                    .flatMap(members -> members))
        .filter(member -> member.startsWith("public "))
        // What takes or gives an internal type is there for the commands.
        .filter(member -> !member.matches(".*shearlet\\.(?!api|scijava|imagej\\.Calls).*"))
        .map(
            member ->
                member
                    .replaceFirst("public", "java")
                    .replaceAll("\\b(java|net\\.imglib2)(\\.[a-z]\\w*)*\\.", ""));
  }

  @Test
  void whatWasOfferedIsStillOffered() throws IOException {
    Set<String> offered =
        Stream.concat(menusAndFlags(), signatures()).collect(Collectors.toCollection(TreeSet::new));
    Files.write(Path.of("target/offered.txt"), offered);
    List<String> promised = Files.readAllLines(RESOURCES.resolve("offered.txt"));
    assertEquals(
        List.of(),
        promised.stream().filter(line -> !offered.contains(line)).toList(),
        "broken promises");
    assertEquals(
        List.of(),
        offered.stream().filter(line -> !promised.contains(line)).toList(),
        "new promises; if they are meant, add them to offered.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"invariant", "tree", "tree-path"})
  void coefficientsOfFormatOneStillReconstruct(String name, @TempDir Path folder) {
    Cli.ok(
        "reconstruct", RESOURCES.resolve("format-1/" + name + ".tif"), folder.resolve("back.tif"));
    Pixels.assertReconstructed(
        RESOURCES.resolve("format-1/source.tif"), folder.resolve("back.tif"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"invariant", "tree", "tree-path"})
  void coefficientsOfFormatOneTakeGainsAndAThreshold(String name, @TempDir Path folder) {
    Path bands = RESOURCES.resolve("format-1/" + name + ".tif");
    double[] deviations =
        Stream.of("--gains=1", "--gains=2", "--threshold=3")
            .mapToDouble(
                option -> {
                  Cli.ok("reconstruct", bands, folder.resolve("back.tif"), option, "--overwrite");
                  return IJ.openImage(folder.resolve("back.tif").toString())
                      .getRawStatistics()
                      .stdDev;
                })
            .toArray();
    assertAbove(deviations[0], deviations[1]);
    assertBelow(deviations[0], deviations[2]);
  }
}
