package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Cli;
import shearlet.testing.FileKinds;

/** Two OME sets in one folder that were written with the same names, of which one was renamed. */
class RenamedSetsTest {
  @TempDir Path folder;

  /** Two files, as the slices of one image or as two positions; day 2 has planes 2 and 3. */
  private void writeSets(boolean positions, boolean binaryOnly) throws IOException {
    for (int day = 0; day < 2; day++) {
      String run =
          "<TiffData IFD='0' FirstZ='%d'><UUID FileName='c%d.ome.tif'>urn:uuid:"
              + day
              + "-%2$d</UUID></TiffData>";
      String images =
          positions
              ? FileKinds.omeImage(1, run.formatted(0, 0))
                  + FileKinds.omeImage(1, run.formatted(0, 1))
              : FileKinds.omeImage(2, run.formatted(0, 0) + run.formatted(1, 1));
      String pointer = "<BinaryOnly MetadataFile='c0.ome.tif' UUID='urn:uuid:" + day + "-0'/>";
      for (int part = 0; part < 2; part++) {
        int plane = 2 * day + part;
        FileKinds.tiffs()
            .described(
                "<OME UUID='urn:uuid:"
                    + day
                    + "-"
                    + part
                    + "'>"
                    + (binaryOnly && part == 1 ? pointer : images)
                    + "</OME>")
            .write(
                in().resolve((day == 0 ? "" : "day2_") + "c" + part + ".ome.tif"),
                1,
                (x, y, page) -> FileKinds.VALUES.at(x, y, plane));
      }
    }
  }

  private Path in() throws IOException {
    return Files.createDirectories(folder.resolve("in"));
  }

  private List<String> copyAll() throws IOException {
    Cli.ok("denoise", in(), folder.resolve("out"), "--strength=0");
    return Cli.listing(folder.resolve("out")).stream()
        .filter(name -> name.endsWith(".tif"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachSetIsReadFromItsOwnFiles(boolean binaryOnly) throws IOException {
    writeSets(false, binaryOnly);
    FileKinds.assertPlanes(in().resolve("c1.ome.tif"), 0, 2);
    FileKinds.assertPlanes(in().resolve("day2_c1.ome.tif"), 2, 2);
    assertEquals(List.of("c0.ome.tif", "day2_c0.ome.tif"), copyAll());
    FileKinds.assertPlanes(folder.resolve("out/day2_c0.ome.tif"), 2, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyPositionIsDoneOnce(boolean binaryOnly) throws IOException {
    writeSets(true, binaryOnly);
    List<String> results = copyAll();
    assertEquals(4, results.size());
    for (int plane = 0; plane < 4; plane++) {
      FileKinds.assertPlanes(folder.resolve("out").resolve(results.get(plane)), plane, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"day2_c1, day2_c0", "day2_c0, day2_c1"})
  void aPartOfTheOtherSetIsRefused(String lost, String left) throws IOException {
    writeSets(false, true);
    Files.delete(in().resolve(lost + ".ome.tif"));
    Cli.run("denoise", in(), folder.resolve("out")).assertFailed(1, left, "belongs to another set");
  }
}
