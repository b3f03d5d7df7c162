package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shearlet.image.Layout;
import shearlet.io.ImageFiles;
import shearlet.io.source.Source;

/** A small valid file of each kind that other programs write, all with the same pixels. */
public final class FileKinds {
  public static final int WIDTH = 20;
  public static final int HEIGHT = 12;
  public static final int RATIONAL = 5;
  public static final Tiffs.Values VALUES = (x, y, page) -> x + 3 * y + 40 * page;

  private FileKinds() {}

  public static Tiffs tiffs() {
    return new Tiffs(WIDTH, HEIGHT);
  }

  public static String omeImage(int slices, String planes) {
    return "<Image><Pixels DimensionOrder='XYZCT' Type='uint16' SizeX='20' SizeY='12' SizeC='1' SizeT='1' PhysicalSizeZ='2.5' SizeZ='"
        + slices
        + "'>"
        + planes
        + "</Pixels></Image>";
  }

  public static Path write(String kind, Path file) throws IOException {
    return switch (kind) {
      case "deflate" -> tiffs().compressed(Tiffs.DEFLATE).write(file, 6, VALUES);
      case "lzma" -> tiffs().compressed(Tiffs.LZMA).write(file, 6, VALUES);
      case "zstandard" -> tiffs().compressed(Tiffs.ZSTANDARD).write(file, 6, VALUES);
      case "tiled" -> tiffs().laidOut(true, true, ByteOrder.BIG_ENDIAN).write(file, 6, VALUES);
      case "long" -> tiffs().samples(64, Tiffs.SIGNED).write(file, 6, VALUES);
      case "imagej" ->
          tiffs().described("ImageJ=1.54\nimages=6\nchannels=2\nframes=3\n").write(file, 6, VALUES);
      case "ome" ->
          tiffs().described("<OME>" + omeImage(6, "<TiffData/>") + "</OME>").write(file, 6, VALUES);
      case "shaped" ->
          tiffs()
              .described("{\"shape\": [3, 2, 12, 20], \"axes\": \"TCYX\"}")
              .write(file, 6, VALUES);
      case "truncated" ->
          underOneDirectory(run().described("{\"shape\": [6, 12, 20], \"truncated\": true}"), file);
      case "metamorph" -> metaMorph(file, 5, 0);
      case "rgb" ->
          tiffs()
              .samples(8, Tiffs.UNSIGNED)
              .inColour(3)
              .compressed(Tiffs.DEFLATE)
              .write(file, 2, VALUES);
      case "rgb48" -> tiffs().inColour(3).write(file, 2, VALUES);
      default -> throw new IllegalArgumentException(kind);
    };
  }

  /** Six planes with a Z step in tenths of a micron, taken some milliseconds apart. */
  public static Path metaMorph(Path file, int tenths, int milliseconds) throws IOException {
    int day = 2459000;
    int[] planes =
        IntStream.range(0, 6)
            .flatMap(i -> IntStream.of(tenths, 10, day, i * milliseconds, day, 0))
            .toArray();
    return underOneDirectory(run().field(33629, RATIONAL, 6, planes), file);
  }

  /** The tags of one plane, for the pixels of six. */
  private static Tiffs run() {
    return new Tiffs(WIDTH, 6 * HEIGHT)
        .tag(257, HEIGHT)
        .tag(278, HEIGHT)
        .tag(279, 2L * WIDTH * HEIGHT);
  }

  private static Path underOneDirectory(Tiffs run, Path file) throws IOException {
    return run.write(file, 1, (x, y, page) -> VALUES.at(x, y % HEIGHT, y / HEIGHT));
  }

  public static Layout layout(Path file) throws IOException {
    try (Source source = ImageFiles.open(file)) {
      return source.stack().layout;
    }
  }

  public static Stream<String> names() {
    return Stream.of(
        "deflate",
        "lzma",
        "zstandard",
        "tiled",
        "long",
        "imagej",
        "ome",
        "shaped",
        "truncated",
        "metamorph",
        "rgb",
        "rgb48");
  }

  public static void assertPlanes(Path file, int first, int count) throws IOException {
    try (Source source = ImageFiles.open(file)) {
      assertEquals(count, source.stack().axes().planes());
      for (int plane = 0; plane < count; plane++) {
        int page = first + plane;
        assertArrayEquals(
            Pixels.of(Drawings.draw(WIDTH, HEIGHT, (x, y) -> VALUES.at((int) x, (int) y, page))),
            Pixels.of(source.stack().plane(plane)));
      }
    }
  }
}
