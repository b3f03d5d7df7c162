package shearlet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("shearlet");

  /** From the bottom. Packages on one line stand side by side, and do not know each other. */
  private static final String LAYERS =
      """
      kernel
      transforms
      options
      settings
      parts
      image
      methods
      api
      running io
      commands
      batch
      imagej cli
      scijava""";

  private static final String KERNEL =
      """
      geometry statistics colour lists text
      pixels
      tiles
      filters""";

  private static final String PARTS =
      """
      morphology noise
      flaws linking
      estimation
      readout curves""";

  /** Objects finds the walls between cells with the atoms of ridges. */
  private static final String METHODS =
      """
      estimation
      bands denoise edges filter focus orientation phantom ridges stripes upsample
      curves objects texture""";

  private static final String IO =
      """
      files
      reports
      rois
      source
      tiff
      ome""";

  private static String[] packages(String parent, Stream<String> names) {
    return names.map(name -> parent + name + "..").toArray(String[]::new);
  }

  private static String[] packages(Stream<String> names) {
    return packages("shearlet.", names);
  }

  private static void assertLayers(String parent, String table) {
    List<List<String>> layers = table.lines().map(line -> List.of(line.split(" "))).toList();
    noClasses()
        .that()
        .resideInAPackage(parent + "*..")
        .should()
        .resideOutsideOfPackages(packages(parent, layers.stream().flatMap(List::stream)))
        .check(CLASSES);
    for (int i = 0; i < layers.size(); i++) {
      for (String name : layers.get(i)) {
        Stream<String> notBelow =
            layers.stream().skip(i).flatMap(List::stream).filter(other -> !other.equals(name));
        noClasses()
            .that()
            .resideInAPackage(parent + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(packages(parent, notBelow))
            .check(CLASSES);
      }
    }
  }

  @Test
  void importsPointDownOnly() {
    assertLayers("shearlet.", LAYERS);
    assertLayers("shearlet.kernel.", KERNEL);
    assertLayers("shearlet.parts.", PARTS);
    assertLayers("shearlet.methods.", METHODS);
    assertLayers("shearlet.io.", IO);
    slices().matching("shearlet.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theApiIsTheOnlyWayIntoAMethod() {
    noClasses()
        .that()
        .resideOutsideOfPackages("shearlet.api", "shearlet.methods..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("shearlet.methods..")
        .check(CLASSES);
  }

  @Test
  void everyClassOfTheKernelAndTheMethodsIsInARoom() {
    noClasses()
        .that()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage("shearlet.kernel", "shearlet.parts", "shearlet.methods")
        .check(CLASSES);
  }

  @Test
  void nothingBelowTheHostsKnowsImageJOrAwt() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                Stream.of(
                    "kernel",
                    "transforms",
                    "options",
                    "settings",
                    "parts",
                    "methods",
                    "image",
                    "running",
                    "commands",
                    "api")))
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
