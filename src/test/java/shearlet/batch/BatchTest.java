package shearlet.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.commands.Catalogue;
import shearlet.io.ImageFiles;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Cli;
import shearlet.testing.Tiffs;

class BatchTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void nameFolders() {
    in = folder.resolve("in");
    out = folder.resolve("new/out");
  }

  private void images(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(in.resolve(name).getParent());
      new Tiffs(24, 20)
          .write(in.resolve(name), 1, (x, y, page) -> (x > 12 ? 100 : 0) + name.length());
    }
  }

  private List<String> results() throws IOException {
    return Cli.listing(out).stream().filter(name -> !name.startsWith("shearlet-summary")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "ridges", "denoise", "upsample", "decompose", "subdivide"})
  void aBadFileIsNamedAndTheRestGoOn(String command) throws IOException {
    images("a b [1].tif", "c.tiff");
    Files.writeString(in.resolve("bad.tif"), "This is no image.");
    Files.writeString(in.resolve("._a.tif"), "resource fork");
    Files.writeString(in.resolve("notes.txt"), "not an input");
    Cli.run(command, in, out).assertFailed(1, "bad.tif", "not a TIFF");
    assertEquals(List.of("a b [1].tif", "c.tif", "shearlet-summary.csv"), Cli.listing(out));
    assertLinesMatch(
        List.of(
            "\"Input\",\"Status\",\"Result\",\"Message\".*",
            "\"a b \\[1].tif\",\"done\".*",
            "\"bad.tif\",\"failed\".*not a TIFF.*",
            "\"c.tiff\",\"done\",\"c.tif\".*"),
        Files.readAllLines(out.resolve("shearlet-summary.csv")));
  }

  @Test
  void resultsAreReplacedOnlyOnRequestAndARerunSkipsThem() throws IOException {
    images("a.tif", "b.tif");
    Files.writeString(Files.createDirectories(out).resolve("a.tif"), "earlier");
    Cli.run("edges", in, out).assertFailed(1, "a.tif", "overwrite", "resume");
    images("c.tif");
    assertSays(Cli.ok("edges", in, out, "--resume").out(), "1 done, 2 skipped, 0 failed");
    assertEquals("earlier", Files.readString(out.resolve("a.tif")));
    Cli.ok("edges", in, out, "--overwrite");
    assertEquals(24, IJ.openImage(out.resolve("a.tif").toString()).getWidth());
    assertEquals(6, Cli.listing(out).size());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void inputsAreNeverOverwrittenEvenThroughALink() throws IOException {
    images("a.tif");
    byte[] before = Files.readAllBytes(in.resolve("a.tif"));
    Cli.run("edges", in, Files.createSymbolicLink(folder.resolve("link"), in), "--overwrite")
        .assertFailed(2, "folder of their own");
    Cli.run("edges", in.resolve("a.tif"), folder.resolve("link/a.tif"), "--overwrite")
        .assertFailed(1, "replace an input");
    assertArrayEquals(before, Files.readAllBytes(in.resolve("a.tif")));
  }

  @Test
  void twoInputsNeverShareAResultsName() throws IOException {
    images("a.tif", "a.tiff", "a.png", "a_png.tif", "a-residual.tif");
    Cli.ok("denoise", in, out, "--residual");
    assertEquals(10, results().size());
  }

  @Test
  void filterAndSubfoldersChooseTheInputs() throws IOException {
    images("a_dapi.tif", "a_gfp.tif", "day 2/b_DAPI.tif", ".trash/c_dapi.tif");
    out = in.resolve("results");
    Cli.ok("edges", in, out, "--filter=*_dapi.tif");
    assertEquals(List.of("a_dapi.tif"), results());
    Cli.ok("edges", in, out, "--filter=dapi", "--subfolders", "--resume");
    assertEquals(List.of("a_dapi.tif", "day 2/b_DAPI.tif"), results());
    Cli.run("edges", in, out, "--filter=cy5").assertFailed(1, "no images");
  }

  @Test
  void shardsTogetherDoEachFileOnce() throws IOException {
    images("a.tif", "b.tif", "c.tif", "d.tif", "e.tif");
    for (int shard = 1; shard <= 3; shard++) {
      Cli.ok("edges", in, out, "--shard=" + shard + "/3");
      assertEquals(Math.min(5, 2 * shard), results().size());
      assertTrue(Files.exists(out.resolve("shearlet-summary-" + shard + "-of-3.csv")));
    }
    Cli.run("edges", in, out, "--shard=0/3").assertFailed(2, "from 1 to n");
  }

  @Test
  void orientationWritesTablesAndOnRequestAPlot() throws IOException {
    images("=a.tif");
    Cli.ok("orientation", in, out, "--plot");
    assertEquals(List.of("=a-histogram.csv", "=a-plot.png", "=a.csv"), results());
    assertSays(Files.readString(out.resolve("=a.csv")), "\"'=a.tif\",1,1,1,90,");
    assertEquals(181, Files.readAllLines(out.resolve("=a-histogram.csv")).size());
    assertAbove(300, ImageIO.read(out.resolve("=a-plot.png").toFile()).getWidth());
  }

  @Test
  void cancellingInTheMiddleOfAFileLeavesOnlyWholeResults() throws IOException {
    images("a.tif", "b.tif");
    // A second entry in the folder is the second result, still being written.
    Job job = Job.of(1, fraction -> {}, () -> Files.exists(out) && out.toFile().list().length > 1);
    Batch batch = new Batch(Catalogue.named("denoise"), Map.of(), ImageFiles::open);
    assertThrows(
        CancellationException.class,
        () -> batch.run(in, out, job, (line, failed) -> assertFalse(failed)));
    assertEquals(List.of("a.tif", "shearlet-summary.csv"), Cli.listing(out));
  }

  @Test
  void theEnergiesOfAFolderAreGatheredInATableForEachRun() throws IOException {
    images("a.tif", "b.tif");
    Cli.ok("decompose", in, out, "--scales=1", "--bands=drop");
    List<String> rows = Files.readAllLines(out.resolve("shearlet-summary-bands.csv"));
    assertEquals(1 + 2 * 17, rows.size());
    assertSays(rows.get(0), "\"Scale\",\"Period\",\"Angle\",\"Energy\",\"Share\"");
    assertSays(rows.get(1), "a.tif");
    assertSays(rows.get(18), "b.tif");
    images("c.tif");
    Cli.ok("decompose", in, out, "--scales=1", "--bands=drop", "--overview", "--resume");
    assertEquals(List.of("a-bands.csv", "b-bands.csv", "c-bands.csv", "c-overview.png"), results());
    assertEquals(1 + 17, Files.readAllLines(out.resolve("shearlet-summary-run2-bands.csv")).size());
  }
}
