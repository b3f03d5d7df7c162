package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Cli;
import shearlet.testing.FileKinds;

/** A set as Micro-Manager writes it: a file for each position, and each describes them all. */
class OmePositionsTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeFourPositions() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
    String images =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    FileKinds.omeImage(
                            1,
                            "<TiffData IFD='0'><UUID FileName='Pos%d.ome.tif'>urn:uuid:%1$d</UUID></TiffData>"
                                .formatted(i))
                        .replace("<Image>", "<Image Name='Well B" + i + "'>"))
            .collect(Collectors.joining());
    for (int i = 0; i < 4; i++) {
      int position = i;
      FileKinds.tiffs()
          .described("<OME UUID='urn:uuid:" + i + "'>" + images + "</OME>")
          .write(
              in.resolve("Pos" + i + ".ome.tif"),
              1,
              (x, y, page) -> FileKinds.VALUES.at(x, y, position));
    }
  }

  private Cli copy(Path source, Path target, String... options) {
    return Cli.run(
        Stream.concat(Stream.of("denoise", source, target, "--strength=0"), Stream.of(options))
            .toArray());
  }

  private void assertResults(int... positions) throws IOException {
    IntFunction<String> name = i -> "Pos" + i + "-series" + (i + 1) + ".ome.tif";
    assertEquals(
        Arrays.stream(positions).mapToObj(name).toList(),
        Cli.listing(out).stream().filter(file -> file.endsWith(".tif")).toList());
    for (int position : positions) {
      FileKinds.assertPlanes(out.resolve(name.apply(position)), position, 1);
      assertEquals("Well B" + position, FileKinds.layout(out.resolve(name.apply(position))).name());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aMissingPositionIsNamedOnceAndTheOthersAreDone(int missing) throws IOException {
    Files.delete(in.resolve("Pos" + missing + ".ome.tif"));
    Cli first = copy(in, out);
    first.assertFailed(1, "Pos" + missing + ".ome.tif is missing");
    assertSays(first.out(), "3 done, 0 skipped, 1 failed");
    Files.delete(out.resolve("Pos3-series4.ome.tif"));
    assertSays(copy(in, out, "--resume").out(), "1 done, 2 skipped, 1 failed");
    assertResults(1 - missing, 2, 3);
  }

  @Test
  void aFilterTakesThePositionsThatItNames() throws IOException {
    Files.delete(in.resolve("Pos1.ome.tif"));
    assertEquals(0, copy(in, out, "--filter=Pos3*").status());
    assertResults(3);
    copy(in, folder.resolve("named"), "--filter=Pos3*", "--series=3");
    FileKinds.assertPlanes(folder.resolve("named/Pos3.ome.tif"), 2, 1);
  }

  @Test
  void shardsShareThePositions() throws IOException {
    copy(in, out, "--shard=2/2");
    assertResults(1, 3);
    copy(in, out, "--shard=1/2");
    assertResults(0, 1, 2, 3);
  }

  @Test
  void oneFileGivesItsOwnPositionUnlessOthersAreAskedFor() throws IOException {
    copy(in.resolve("Pos2.ome.tif"), out.resolve("own.tif"));
    FileKinds.assertPlanes(out.resolve("own.tif"), 2, 1);
    assertEquals("Well B2", FileKinds.layout(out.resolve("own.tif")).name());
    copy(in.resolve("Pos2.ome.tif"), out.resolve("first.tif"), "--series=1");
    FileKinds.assertPlanes(out.resolve("first.tif"), 0, 1);
    Files.delete(in.resolve("Pos1.ome.tif"));
    copy(in.resolve("Pos2.ome.tif"), out.resolve("all.tif"), "--series=all")
        .assertFailed(1, "3 done", "Pos1.ome.tif is missing");
    FileKinds.assertPlanes(out.resolve("all-series4.tif"), 3, 1);
  }

  @Test
  void aSeriesFindsTheRegionsThatAreNamedLikeItsFile() throws IOException {
    Path labels = Files.createDirectory(folder.resolve("labels"));
    FileKinds.tiffs().write(labels.resolve("Pos3.tif"), 1, (x, y, page) -> 77);
    Cli.ok("orientation", in, out, "--filter=Pos3*", "--regions=" + labels);
    assertSays(Files.readString(out.resolve("Pos3-series4.ome.csv")), "\"77\"");
  }

  @Test
  void tablesNameTheWell() throws IOException {
    Cli.ok("orientation", in, out);
    assertSays(
        Files.readString(out.resolve("Pos3-series4.ome.csv")),
        "\"Pos3.ome.tif #4 Well B3\",1,1,1,");
    List<String> summary = Files.readAllLines(out.resolve("shearlet-summary.csv"));
    assertTrue(summary.get(0).endsWith("\"Name\",\"C\""));
    assertTrue(summary.get(4).endsWith("\"Well B3\",1"));
  }
}
