package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shearlet.image.Axes;
import shearlet.io.source.Source;
import shearlet.testing.Cli;
import shearlet.testing.FileKinds;
import shearlet.testing.Pixels;

/** Files as Python, Bio-Formats and ImageJ write them. */
class FileKindsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("shearlet.testing.FileKinds#names")
  void everyPlaneIsRead(String kind) throws IOException {
    FileKinds.assertPlanes(FileKinds.write(kind, folder.resolve("a.tif")), 0, 6);
  }

  @Test
  void tifffilesAxesAndAZStepAloneAreKept() throws IOException {
    try (Source shaped = ImageFiles.open(FileKinds.write("shaped", folder.resolve("a.tif")));
        Source ome = ImageFiles.open(FileKinds.write("ome", folder.resolve("b.tif")))) {
      Axes axes = shaped.stack().axes();
      assertEquals(List.of(2, 1, 3), List.of(axes.channels, axes.slices, axes.frames));
      assertEquals(2.5, ome.stack().layout.calibration().z.step);
    }
  }

  @Test
  void onePageWithAStaleCountIsOnePlane() throws IOException {
    FileKinds.assertPlanes(
        FileKinds.tiffs()
            .described("ImageJ=1.54\nimages=40\nslices=40\n")
            .write(folder.resolve("a.tif"), 1, FileKinds.VALUES),
        0,
        1);
  }

  @Test
  void eachSeriesCanBeChosenOrAllBeDone() throws IOException {
    Path file =
        FileKinds.tiffs()
            .described(
                "<OME>"
                    + FileKinds.omeImage(2, "<TiffData IFD='0' PlaneCount='2'/>")
                    + FileKinds.omeImage(3, "<TiffData IFD='2' PlaneCount='3'/>")
                    + "</OME>")
            .write(folder.resolve("a.tif"), 5, FileKinds.VALUES);
    Cli.run("denoise", file, folder.resolve("b.tif")).assertFailed(1, "series");
    Cli.ok("denoise", file, folder.resolve("b.tif"), "--strength=0", "--series=2");
    FileKinds.assertPlanes(folder.resolve("b.tif"), 2, 3);
    Cli.ok("denoise", file, folder.resolve("out/a.tif"), "--strength=0", "--series=all");
    FileKinds.assertPlanes(folder.resolve("out/a-series1.tif"), 0, 2);
    FileKinds.assertPlanes(folder.resolve("out/a-series2.tif"), 2, 3);
  }

  @Test
  void aSetOfFilesIsDoneOnceAndAMissingPartIsNamed() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    String parts =
        IntStream.range(0, 2)
            .mapToObj(
                z ->
                    "<TiffData FirstZ='"
                        + z
                        + "' IFD='0' PlaneCount='1'><UUID FileName='z"
                        + z
                        + ".ome.tif'>urn:uuid:"
                        + z
                        + "</UUID></TiffData>")
            .collect(Collectors.joining());
    for (int z : new int[] {0, 1}) {
      FileKinds.tiffs()
          .described("<OME UUID='urn:uuid:" + z + "'>" + FileKinds.omeImage(2, parts) + "</OME>")
          .write(
              set.resolve("z" + z + ".ome.tif"), 1, (x, y, page) -> FileKinds.VALUES.at(x, y, z));
    }
    FileKinds.assertPlanes(set.resolve("z1.ome.tif"), 0, 2);
    Cli.ok("denoise", set, folder.resolve("out"));
    assertEquals(
        1,
        Cli.listing(folder.resolve("out")).stream().filter(name -> name.endsWith(".tif")).count());
    Files.delete(set.resolve("z1.ome.tif"));
    Cli.run("denoise", set.resolve("z0.ome.tif"), folder.resolve("b.tif"))
        .assertFailed(1, "z1.ome.tif");
  }

  @Test
  void omeResultsHaveAPageForEachPlaneAndTheirCoefficientsReconstruct() throws IOException {
    Path source = folder.resolve("a.tif");
    Path bands = folder.resolve("bands.ome.tif");
    Cli.ok("sample", source, "--width=40", "--height=30", "--frames=2");
    Cli.ok("decompose", source, bands, "--scales=1");
    Cli.ok("reconstruct", bands, folder.resolve("back.tif"));
    Pixels.assertReconstructed(source, folder.resolve("back.tif"));
    Cli.ok("denoise", source, folder.resolve("b.ome.tif"));
    ij.io.FileInfo[] pages = ij.io.Opener.getTiffFileInfo(folder.resolve("b.ome.tif").toString());
    assertEquals(2, pages.length);
    assertSays(
        pages[0].description, "SizeT=\"2\"", "PhysicalSizeX=\"0.2\"", "shearlet.command = denoise");
  }
}
