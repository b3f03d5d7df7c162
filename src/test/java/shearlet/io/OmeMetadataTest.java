package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import shearlet.testing.Cli;
import shearlet.testing.FileKinds;

/**
 * What goes into an OME-TIFF comes out, as the JDK's XML parser reads it, and nothing else does.
 */
class OmeMetadataTest {
  private static final String LETTERS = "aZ09 |<>&\"'=\\\n\t\u00b5\u4e2d";

  @TempDir Path folder;

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  private static Element element(Document xml, String name, int index) {
    return (Element) xml.getElementsByTagName(name).item(index);
  }

  private Document result(Path input, String... command) throws Exception {
    Path output = folder.resolve(command[0] + ".ome.tif");
    Cli.ok(Stream.concat(Stream.of(command), Stream.of(input, output, "--overwrite")).toArray());
    return xml(
        new TiffDecoder(folder + File.separator, command[0] + ".ome.tif")
            .getTiffInfo()[0]
            .description);
  }

  private Path input(String description, int pages) throws IOException {
    return FileKinds.tiffs()
        .described(description)
        .write(folder.resolve("in.tif"), pages, FileKinds.VALUES);
  }

  private static String randomText(Random random) {
    return random
            .ints(1 + random.nextInt(12), 0, LETTERS.length())
            .mapToObj(i -> "&#" + (int) LETTERS.charAt(i) + ";")
            .collect(Collectors.joining())
        + (random.nextBoolean() ? " | 488 nm" : "");
  }

  /** An attribute, or in one case of three nothing. */
  private static String maybe(Random random, String attribute, Object... values) {
    return random.nextInt(3) == 0 ? "" : " " + attribute.formatted(values);
  }

  private static String randomDescription(Random random, int channels) {
    StringBuilder text =
        new StringBuilder("<OME><Image" + maybe(random, "Name='%s'", randomText(random)) + ">");
    text.append(
            "<Pixels DimensionOrder='XYCZT' SizeX='20' SizeY='12' SizeZ='2' SizeT='2' SizeC='"
                + channels
                + "'")
        .append(
            maybe(
                random,
                "PhysicalSizeX='%s' PhysicalSizeY='%s'",
                random.nextDouble(),
                random.nextDouble()))
        .append(
            maybe(random, "PhysicalSizeZ='%s'", random.nextBoolean() ? 1.0 : random.nextDouble()))
        .append(
            maybe(
                random,
                "TimeIncrement='%s' TimeIncrementUnit='%s'",
                random.nextDouble(),
                List.of("ns", "\u00b5s", "ms", "s", "min", "h", "d").get(random.nextInt(7))))
        .append('>');
    for (int channel = 0; channel < channels; channel++) {
      text.append("<Channel")
          .append(maybe(random, "Name='%s'", randomText(random)))
          .append(maybe(random, "Color='%s'", random.nextInt() | 0x1ff))
          .append(maybe(random, "EmissionWavelength='%s'", 400 + random.nextInt(3000) / 10.0))
          .append("/>");
    }
    return text + "<TiffData/></Pixels></Image></OME>";
  }

  private static void assertSameAttributes(Element given, Element found, String... names) {
    for (String name : names) {
      assertEquals(given.getAttribute(name), found.getAttribute(name), name);
    }
  }

  private static void assertSameChannel(Element given, Element found) {
    assertSameAttributes(given, found, "Name", "EmissionWavelength");
    // The schema's default is -1, which is white.
    assertEquals(
        given.getAttribute("Color").replaceFirst("^-1$", ""),
        found.getAttribute("Color").replaceFirst("^-1$", ""));
  }

  @Test
  void randomMetadataSurvivesACommandAndTheWayThroughCoefficients() throws Exception {
    Random random = new Random(24);
    for (int trial = 0; trial < 25; trial++) {
      int channels = 1 + random.nextInt(4);
      String description = randomDescription(random, channels);
      Document given = xml(description);
      Path input = input(description, 4 * channels);
      result(input, "decompose", "--scales=1");
      for (Document found :
          List.of(
              result(input, "filter"),
              result(folder.resolve("decompose.ome.tif"), "reconstruct"))) {
        assertSameAttributes(element(given, "Image", 0), element(found, "Image", 0), "Name");
        assertSameAttributes(
            element(given, "Pixels", 0),
            element(found, "Pixels", 0),
            "SizeC",
            "SizeZ",
            "SizeT",
            "PhysicalSizeX",
            "PhysicalSizeY",
            "PhysicalSizeZ",
            "TimeIncrement",
            "TimeIncrementUnit");
        for (int channel = 0; channel < channels; channel++) {
          assertSameChannel(element(given, "Channel", channel), element(found, "Channel", channel));
        }
      }
      assertSameChannel(
          element(given, "Channel", channels - 1),
          element(result(input, "upsample", "--channels=" + channels), "Channel", 0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "millimeter, us, 1000.0, \u00b5s",
    "Nanometres, milliseconds, 0.001, ms",
    "microns, hours, 1.0, h",
    "inches, sec, 25400.0, s"
  })
  void unitsAreKnownByAnySpelling(String length, String time, String microns, String symbol)
      throws Exception {
    Path input =
        input(
            "ImageJ=1.54\nimages=2\nframes=2\nfinterval=5\nunit=" + length + "\ntunit=" + time, 2);
    Element pixels = element(result(input, "filter"), "Pixels", 0);
    assertEquals(
        List.of(microns, "\u00b5m", "5.0", symbol),
        Stream.of("PhysicalSizeX", "PhysicalSizeXUnit", "TimeIncrement", "TimeIncrementUnit")
            .map(pixels::getAttribute)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "spacing=1, 1.0"})
  void aZStepIsKnownOrUnknownThroughImageJsTiffToo(String spacing, String step) throws Exception {
    Path input = input("ImageJ=1.54\nimages=3\nslices=3\nunit=um\n" + spacing, 3);
    Cli.ok("filter", input, folder.resolve("between.tif"));
    assertEquals(
        step,
        element(result(folder.resolve("between.tif"), "filter"), "Pixels", 0)
            .getAttribute("PhysicalSizeZ"));
    assertEquals(
        !step.isEmpty(),
        element(result(input, "upsample", "--across=z"), "Pixels", 0)
            .hasAttribute("PhysicalSizeZ"));
  }
}
