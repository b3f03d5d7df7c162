package shearlet.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.commands.Catalogue;
import shearlet.io.ImageFiles;
import shearlet.io.reports.CsvReader;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Cli;
import shearlet.testing.Drawings;
import shearlet.testing.FileKinds;
import shearlet.testing.Tiffs;

/**
 * One table for a folder, intensities from other files, and results that belong to their inputs.
 */
class FolderTablesTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  /** So many discs in a row, of that height over a ground of 10. */
  private static Path discs(Path file, int count, int height) throws IOException {
    Files.createDirectories(file.getParent());
    Random random = new Random(1);
    BufferedImage image = new BufferedImage(140, 50, BufferedImage.TYPE_BYTE_GRAY);
    for (int i = 0; i < 140 * 50; i++) {
      int x = i % 140;
      double disc = x / 30 < count ? Drawings.blob(x % 30 - 15, i / 140 - 25, 9) : 0;
      image.getRaster().setSample(x, i / 140, 0, 10 + height * disc + random.nextInt(4));
    }
    if (file.toString().endsWith(".png")) {
      ImageIO.write(image, "png", file.toFile());
      return file;
    }
    return new Tiffs(140, 50).write(file, 1, (x, y, page) -> image.getRaster().getSample(x, y, 0));
  }

  @BeforeEach
  void writeTwoImages() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    discs(in.resolve("a.png"), 1, 100);
    discs(in.resolve("=b, c.tif"), 2, 100);
  }

  private List<String> column(String file, int index) throws IOException {
    return CsvReader.table(out.resolve(file)).rows.stream()
        .map(row -> row.get(index).text)
        .toList();
  }

  private List<String> inputs(String file) throws IOException {
    return column(file, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "objects, --table, objects, -objects",
    "edges, --table, curves, -curves",
    "ridges, --table, network, -network",
    "orientation, --scale=2, orientation, ''",
    "orientation, --scale=2, histogram, -histogram",
    "decompose, --bands=drop, bands, -bands"
  })
  void everyTableIsGatheredRowForRow(String command, String option, String part, String suffix)
      throws IOException {
    Cli.ok(command, in, out, option);
    List<String> expected = new ArrayList<>();
    String ending =
        command.equals("orientation") ? ".csv" : part.equals("bands") ? "-bands.csv" : ".tif";
    for (String name : List.of("=b, c.tif", "a.png")) {
      String stem = name.substring(0, name.length() - 4);
      String guard = name.startsWith("=") ? "'" : "";
      List<String> lines = Files.readAllLines(out.resolve(stem + suffix + ".csv"));
      if (expected.isEmpty()) {
        expected.add("\"Input\",\"Result\"," + lines.get(0));
      }
      lines.stream()
          .skip(1)
          .forEach(
              line ->
                  expected.add(
                      "\"" + guard + name + "\",\"" + guard + stem + ending + "\"," + line));
    }
    assertEquals(expected, Files.readAllLines(out.resolve("shearlet-summary-" + part + ".csv")));
    assertSays(expected.get(0), "\"Unit\"");
  }

  @Test
  void shardsGatherTheirSharesAndResumingGathersAll() throws IOException {
    Cli.ok("objects", in, out, "--table", "--shard=1/2");
    Cli.ok("objects", in, out, "--table", "--shard=2/2");
    assertEquals(List.of("=b, c.tif", "=b, c.tif"), inputs("shearlet-summary-1-of-2-objects.csv"));
    assertEquals(List.of("a.png"), inputs("shearlet-summary-2-of-2-objects.csv"));
    discs(in.resolve("d.tif"), 1, 100);
    for (int run = 0; run < 2; run++) {
      Cli.ok("objects", in, out, "--table", "--resume");
      assertEquals(
          List.of("=b, c.tif", "=b, c.tif", "a.png", "d.tif"),
          inputs("shearlet-summary-objects.csv"));
    }
  }

  @Test
  void resultsWithoutATableOfTheirOwnAreNamed() throws IOException {
    Cli.ok("objects", in, out, "--filter=b,");
    assertSays(
        Cli.ok("objects", in, out, "--table", "--resume").out(),
        "no rows for 1 of the results, such as =b, c.tif");
    discs(in.resolve("a.tif"), 3, 100);
    Cli.run("objects", in, out, "--table").assertFailed(1, "a.tif exists");
    assertEquals(List.of("a.png"), inputs("shearlet-summary-objects.csv"));
  }

  @Test
  void seriesAreGatheredAndMissingColumnsAreNaN() throws IOException {
    String images =
        FileKinds.omeImage(1, "<TiffData IFD='0'/>") + FileKinds.omeImage(1, "<TiffData IFD='1'/>");
    Path plate = Files.createDirectories(folder.resolve("plate"));
    FileKinds.tiffs()
        .described("<OME>" + images + "</OME>")
        .write(plate.resolve("p.tif"), 2, FileKinds.VALUES);
    Cli.ok("orientation", plate, out);
    assertEquals(
        List.of("p-series1.csv", "p-series2.csv"), column("shearlet-summary-orientation.csv", 1));
    BufferedImage colour = new BufferedImage(140, 50, BufferedImage.TYPE_INT_RGB);
    colour.getGraphics().drawImage(ImageIO.read(in.resolve("a.png").toFile()), 0, 0, null);
    ImageIO.write(colour, "png", in.resolve("rgb.png").toFile());
    Cli.ok("objects", in, out, "--table");
    double[] blue = CsvReader.table(out.resolve("shearlet-summary-objects.csv")).column("Mean_C3");
    assertEquals(
        List.of(true, true, true, false), Arrays.stream(blue).mapToObj(Double::isNaN).toList());
  }

  @Test
  void theSummaryNamesTheUnitOfItsLengths() throws IOException {
    Cli.ok("edges", in, out, "--output=mask");
    assertSays(
        Files.readString(out.resolve("shearlet-summary.csv")),
        "\"Covered_area\",\"Unit\"",
        "\"pixel\"");
  }

  @ParameterizedTest
  @CsvSource({"objects, .tif", "orientation, .csv"})
  void resumingDoesNotTakeANamesakesResult(String command, String ending) throws IOException {
    Cli.ok(command, in, out);
    byte[] first = Files.readAllBytes(out.resolve("a" + ending));
    discs(in.resolve("a.tif"), 3, 100);
    assertSays(Cli.ok(command, in, out, "--resume").out(), "a.png: skipped", "a.tif: done");
    assertArrayEquals(first, Files.readAllBytes(out.resolve("a" + ending)));
    assertTrue(Files.exists(out.resolve("a_tif" + ending)));
    assertSays(Cli.ok(command, in, out, "--resume").out(), "0 done, 3 skipped");
    Cli.run(command, in.resolve("a.tif"), out.resolve("a" + ending), "--resume")
        .assertFailed(1, "was made from a.png");
  }

  @Test
  void overwritingRemovesAnOldTableAndNamesOtherLeftovers() throws IOException {
    Cli.ok("objects", in, out, "--table", "--rois");
    assertSays(
        Cli.ok("objects", in, out, "--overwrite").out(),
        "a-objects.csv was from an earlier run, and was removed",
        "a-rois.zip is from an earlier run");
    assertFalse(Cli.listing(out).stream().anyMatch(name -> name.endsWith("-objects.csv")));
  }

  @Test
  void redirectMeasuresInTheFileOfTheSameName() throws IOException {
    Path raw = folder.resolve("raw");
    discs(raw.resolve("a.tif"), 1, 200);
    discs(raw.resolve("=b, c.png"), 2, 50);
    Cli.ok("objects", in, out, "--table", "--redirect=" + raw);
    Cli.ok("objects", in, folder.resolve("plain"), "--table");
    double[] plain =
        CsvReader.table(folder.resolve("plain/shearlet-summary-objects.csv")).column("Mean_C1");
    assertArrayEquals(
        new double[] {11 + (plain[0] - 11) / 2, 11 + (plain[1] - 11) / 2, 11 + 2 * (plain[2] - 11)},
        CsvReader.table(out.resolve("shearlet-summary-objects.csv")).column("Mean_C1"),
        1);
    Cli.ok(
        "edges",
        in.resolve("a.png"),
        out.resolve("e.tif"),
        "--table",
        "--find=steps",
        "--redirect=" + raw.resolve("a.tif"));
    Cli.ok("edges", in.resolve("a.png"), out.resolve("f.tif"), "--table", "--find=steps");
    double own = CsvReader.table(out.resolve("f-curves.csv")).column("Intensity")[0];
    assertArrayEquals(
        new double[] {11 + 2 * (own - 11)},
        CsvReader.table(out.resolve("e-curves.csv")).column("Intensity"),
        1);
  }

  @Test
  void redirectRefusesWhatDoesNotFitAndIsNeverOverwritten() throws IOException {
    Path raw = discs(folder.resolve("raw/a.tif"), 1, 200);
    byte[] before = Files.readAllBytes(raw);
    Cli.run(
            "objects",
            in,
            raw.getParent(),
            "--table",
            "--overwrite",
            "--redirect=" + raw.getParent())
        .assertFailed(1, "would replace an input", "has none of =b, c.tif");
    assertArrayEquals(before, Files.readAllBytes(raw));
    Path small = FileKinds.tiffs().write(folder.resolve("small.tif"), 1, FileKinds.VALUES);
    Cli.run("ridges", raw, out.resolve("r.tif"), "--redirect=" + small)
        .assertFailed(1, "20 x 12", "140 x 50");
  }

  @Test
  void anErrorInOneFileLeavesTheOthersToBeDone() throws IOException {
    Opener opener =
        file -> {
          if (file.toString().endsWith(".tif")) {
            throw new NoSuchMethodError("a library's");
          }
          return ImageFiles.open(file);
        };
    Summary summary =
        new Batch(Catalogue.named("denoise"), Map.of(), opener)
            .run(in, out, Job.unwatched(1), (line, failed) -> {});
    assertEquals("1 done, 0 skipped, 1 failed", summary.toString());
    assertSays(summary.firstFailure, "NoSuchMethodError");
  }

  @Test
  void zarrIsSentToFiji() throws IOException {
    Path zarr = Files.createDirectories(in.resolve("plate.ome.zarr/0"));
    Files.writeString(zarr.resolve(".zarray"), "{}");
    Cli.run("denoise", zarr.getParent(), out).assertFailed(1, "Open it in Fiji");
    Cli.run("denoise", zarr, folder.resolve("x.tif")).assertFailed(1, "Open it in Fiji");
    Cli.run("denoise", in, out).assertFailed(1, "plate.ome.zarr: Zarr");
    Cli.run("denoise", in, out, "--subfolders", "--resume").assertFailed(1, "plate.ome.zarr: Zarr");
  }
}
