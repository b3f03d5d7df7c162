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
  private static final List<String> UPWARDS =
      List.of(
          "kernel",
          "transforms",
          "methods",
          "api",
          "commands",
          "io",
          "batch",
          "imagej",
          "scijava",
          "cli");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "shearlet." + layer + "..").toArray(String[]::new);
  }

  @Test
  void importsPointDownOnly() {
    noClasses().should().resideOutsideOfPackages(packages(UPWARDS)).check(CLASSES);
    for (int i = 1; i < UPWARDS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(UPWARDS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(UPWARDS.subList(i, UPWARDS.size())))
          .check(CLASSES);
    }
    slices().matching("shearlet.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void nothingBelowTheHostsKnowsImageJOrAwt() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(UPWARDS.subList(0, UPWARDS.indexOf("io"))))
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
  void everyPackageSaysWhatItIsFor() throws IOException {
    try (Stream<Path> folders =
        Files.walk(Path.of("src/main/java/shearlet")).skip(1).filter(Files::isDirectory)) {
      assertEquals(
          List.of(),
          folders.filter(folder -> !Files.exists(folder.resolve("package-info.java"))).toList());
    }
  }
}
