package shearlet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("shearlet");

  /** From the bottom. Packages on one line stand side by side, and do not know each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("kernel"),
          List.of("transforms"),
          List.of("methods"),
          List.of("image"),
          List.of("running", "io"),
          List.of("commands", "api"),
          List.of("batch"),
          List.of("imagej", "cli"),
          List.of("scijava"));

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "shearlet." + name + "..").toArray(String[]::new);
  }

  private static Stream<String> from(int layer) {
    return LAYERS.stream().skip(layer).flatMap(List::stream);
  }

  @Test
  void importsPointDownOnly() {
    noClasses().should().resideOutsideOfPackages(packages(from(0))).check(CLASSES);
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      for (String name : LAYERS.get(i)) {
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(name)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(from(i).filter(other -> !other.equals(name))))
            .check(CLASSES);
      }
    }
    slices().matching("shearlet.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingBelowTheHostsKnowsImageJOrAwt() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                Stream.of(
                    "kernel", "transforms", "methods", "image", "running", "commands", "api")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "java.awt..", "javax.imageio..")
        .check(CLASSES);
  }

  @Test
  void theMenusNeedNeitherSciJavaNorPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("shearlet.scijava")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.scijava..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("shearlet.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void commandsAndTheApiReachNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("commands", "api")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("shearlet.io..")
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    try (Stream<Path> folders =
        Files.walk(Path.of("src/main/java/shearlet")).skip(1).filter(Files::isDirectory)) {
      assertEquals(
          List.of(),
          folders.filter(folder -> !Files.exists(folder.resolve("package-info.java"))).toList());
    }
  }
}
