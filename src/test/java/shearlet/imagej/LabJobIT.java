package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Table;
import shearlet.io.reports.CsvReader;
import shearlet.testing.Cli;
import shearlet.testing.NeedsDisplay;
import shearlet.testing.ProcessResult;

/** Macros that fill one table from several images, in real ImageJ. */
@ExtendWith(NeedsDisplay.class)
class LabJobIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Objects, Objects", "Edges, Curves", "Ridges, Network", "Decompose, Bands"})
  void appendKeepsTheRowsOfEarlierRuns(String command, String table) throws Exception {
    String macro =
        """
        for (i = 0; i < 3; i++) {
          run('Shearlet Test Image...', 'width=120 height=100');
          if (i < 2) run('Shearlet %s...', 'table append'); else run('Shearlet %1$s...', 'table');
          if (i == 0) one = Table.size('Shearlet %s');
          print('times', Table.size('Shearlet %2$s') / one);
        }
        """;
    String log = ProcessResult.macro(folder, macro.formatted(command, table)).completed();
    assertEquals(
        List.of("times 1", "times 2", "times 1"),
        log.lines().filter(line -> line.startsWith("times")).toList());
  }

  @Test
  void theExampleGivesTheTableOfDenoisingAndRedirectingAFolder() throws Exception {
    Path images = folder.resolve("my images");
    Cli.ok("sample", images.resolve("a [1].tif"), "--width=150", "--height=120", "--noise=3");
    Cli.ok("sample", images.resolve("b.tif"), "--width=130", "--height=120", "--seed=2");
    Cli.ok("denoise", images, folder.resolve("clean"));
    Cli.ok(
        "objects",
        folder.resolve("clean"),
        folder.resolve("out"),
        "--table",
        "--redirect=" + images);
    Files.copy(Path.of("macros/Measure_Folder.ijm"), folder.resolve("example.ijm"));
    ProcessResult.macro(folder, "runMacro(dir + 'example.ijm', dir + 'my images');").completed();
    Table expected = CsvReader.table(folder.resolve("out/shearlet-summary-objects.csv"));
    Table found = CsvReader.table(images.resolve("objects.csv"));
    assertAbove(4, expected.rows.size());
    assertArrayEquals(expected.column("Total_C1"), found.column("Total_C1"));
    // Whole sums show that the raw images were measured, since denoised ones have fractions.
    assertTrue(
        Arrays.stream(found.column("Total_C1")).allMatch(total -> total == Math.rint(total)));
    assertEquals(
        List.of("a [1].tif", "b.tif"),
        found.rows.stream().map(row -> row.get(0).text).distinct().toList());
  }
}
