package shearlet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.command.CommandService;
import shearlet.scijava.ShearletService;
import shearlet.testing.Cli;
import shearlet.testing.Drawings;
import shearlet.testing.NeedsDisplay;
import shearlet.testing.Pixels;
import shearlet.testing.ProcessResult;
import shearlet.testing.Scripts;

/** Runs the manual's examples, which are the code blocks marked sh, ijm, groovy, python or java. */
class ManualIT {
  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> matches(String regex, Path page) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page).replace("\r\n", "\n"))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      blocks.addAll(matches("(?ms)^```" + language + "\n(.*?)^```", page));
    }
    assertFalse(blocks.isEmpty(), language);
    return blocks;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksAndClassNamesLeadSomewhere(Path page) throws IOException {
    for (String link : matches("\\]\\(([^)#]+)[^)]*\\)", page)) {
      assertTrue(Files.exists(page.resolveSibling(link)), link);
    }
    String sources = String.join(" ", Cli.listing(Path.of("src")));
    for (String test : matches("`([A-Z]\\w+(?:Test|IT))\\b", page)) {
      assertSays(sources, "/" + test + ".java");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void commandLinesRun() throws Exception {
    Path launcher =
        Files.writeString(
            folder.resolve("shearlet"), "#!/bin/sh\nexec \"$JAVA\" -jar \"$JAR\" \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    Map<String, String> environment =
        Map.of(
            "JAVA",
            ProcessResult.JAVA,
            "JAR",
            ProcessResult.CLI.toString(),
            "SLURM_ARRAY_TASK_ID",
            "1",
            "SLURM_ARRAY_TASK_COUNT",
            "8",
            "SLURM_CPUS_PER_TASK",
            "2");
    for (String block : blocks("sh")) {
      Path own = Files.createTempDirectory(folder, "example");
      Files.createSymbolicLink(own.resolve("shearlet"), launcher);
      for (String image : List.of("image.tif", "images/a_dapi.tif")) {
        Cli.ok("sample", own.resolve(image), "--width=96", "--height=80");
      }
      ProcessResult done = ProcessResult.in(own, environment, "bash", "-eu", "-c", block);
      assertEquals(0, done.status(), block + done.output());
    }
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void macrosRun() throws Exception {
    Cli.ok("sample", folder.resolve("images/a_dapi.tif"), "--width=96", "--height=80");
    String fresh = "\nclose('*'); run('Shearlet Test Image...', 'width=200 height=160');\n";
    ProcessResult.macro(
            folder,
            fresh
                + String.join(fresh, blocks("ijm"))
                    .replace("/data/", folder.toString().replace('\\', '/') + "/"))
        .completed();
    assertTrue(Files.exists(folder.resolve("masks/a_dapi.tif")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"groovy", "python"})
  void scriptsRun(String language) throws IOException {
    try (Context context = new Context(ShearletService.class, CommandService.class)) {
      for (String block : blocks(language)) {
        ImagePlus image =
            new ImagePlus("disc", new FloatProcessor(64, 64, Pixels.of(Drawings.disc(64, 20))));
        // Fiji fills in the #@ lines before an interpreter sees the script.
        assertNotNull(
            Scripts.evaluate(
                language,
                block.replaceAll("(?m)^#@.*", ""),
                Map.of(
                    "shearlets",
                    context.service(ShearletService.class),
                    "commands",
                    context.service(CommandService.class),
                    "imp",
                    image)));
      }
    }
  }

  @Test
  void programsRun() throws Exception {
    for (String block : blocks("java")) {
      Path source = Files.writeString(folder.resolve("Example.java"), block);
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, null, "-cp", ProcessResult.CLI.toString(), source.toString()));
      ProcessResult done =
          ProcessResult.in(
              folder,
              Map.of(),
              ProcessResult.JAVA,
              "-cp",
              ProcessResult.CLI + File.pathSeparator + folder,
              "Example");
      assertEquals(0, done.status(), done.output());
    }
  }
}
