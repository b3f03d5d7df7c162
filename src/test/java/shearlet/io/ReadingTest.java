package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.io.source.Source;
import shearlet.kernel.geometry.Box;
import shearlet.testing.Drawings;
import shearlet.testing.FileKinds;
import shearlet.testing.Pixels;
import shearlet.testing.Tiffs;

class ReadingTest {
  private static final int WIDTH = 37;
  private static final int HEIGHT = 21;

  @TempDir Path folder;

  private static void assertHolds(Path file, int planes, Tiffs.Values values) throws IOException {
    try (Source source = ImageFiles.open(file)) {
      assertEquals(planes, source.stack().axes().planes());
      for (int i = 0; i < planes; i++) {
        int plane = i;
        assertArrayEquals(
            Pixels.of(Drawings.draw(WIDTH, HEIGHT, (x, y) -> values.at((int) x, (int) y, plane))),
            Pixels.of(source.stack().plane(i)),
            file.toString());
      }
    }
  }

  private static double ramp(int x, int y, int page) {
    return x + 3 * y + 50 * page;
  }

  @ParameterizedTest
  @CsvSource({
    "8,1,0,255",
    "8,2,-128,127",
    "16,1,0,65535",
    "16,2,-32768,32767",
    "32,1,0,4294967295",
    "32,2,-2147483648,2147483647",
    "32,3,-1e9,1e9",
    "64,3,-1e9,1e9"
  })
  void everySampleTypeIsRightInEveryLayout(int bits, int format, double least, double most)
      throws IOException {
    Tiffs.Values values =
        (x, y, page) ->
            Math.floor(least + (most - least) * ((x + 5 * y + page) % 11) / 10)
                + (format == Tiffs.FLOATING ? 0.5 : 0);
    for (int compression : new int[] {Tiffs.PLAIN, Tiffs.DEFLATE, Tiffs.PACK_BITS}) {
      for (int variant = 0; variant < 8; variant++) {
        Path file =
            new Tiffs(WIDTH, HEIGHT)
                .samples(bits, format)
                .compressed(compression)
                .laidOut(
                    variant % 2 == 1,
                    variant / 2 % 2 == 1,
                    variant < 4 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .write(folder.resolve(compression + "-" + variant + ".tif"), 2, values);
        assertHolds(file, 2, values);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Tiffs.PLAIN, Tiffs.DEFLATE})
  void minIsWhiteChangesOnlyTheLook(int compression) throws IOException {
    Path file =
        new Tiffs(WIDTH, HEIGHT)
            .samples(8, Tiffs.UNSIGNED)
            .compressed(compression)
            .tag(262, 0)
            .write(folder.resolve("a.tif"), 1, ReadingTest::ramp);
    assertHolds(file, 1, ReadingTest::ramp);
    assertEquals((byte) 255, FileKinds.layout(file).display().luts(1).get(0)[0]);
  }

  @ParameterizedTest
  @CsvSource({"tiff,LZW,1", "tiff,LZW,3", "png,,1", "png,,3"})
  void greyAndColourFromTheJdksWritersKeepTheirValues(
      String format, String compression, int colours) throws IOException {
    BufferedImage image =
        new BufferedImage(
            WIDTH,
            HEIGHT,
            colours == 3 ? BufferedImage.TYPE_3BYTE_BGR : BufferedImage.TYPE_USHORT_GRAY);
    Tiffs.Values values = (x, y, band) -> ramp(x, y, band) * (colours == 3 ? 1 : 600);
    for (int i = 0; i < WIDTH * HEIGHT * colours; i++) {
      int x = i % WIDTH;
      int y = i / WIDTH % HEIGHT;
      int band = i / WIDTH / HEIGHT;
      image.getRaster().setSample(x, y, band, values.at(x, y, band));
    }
    Path file = folder.resolve("a." + format);
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (compression != null) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType(compression);
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    assertHolds(file, colours, values);
  }

  @Test
  void aGreyJpegIsNotGammaCorrected() throws IOException {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
    image
        .getRaster()
        .setSamples(
            0, 0, WIDTH, HEIGHT, 0, IntStream.generate(() -> 64).limit(WIDTH * HEIGHT).toArray());
    ImageIO.write(image, "jpeg", folder.resolve("a.jpg").toFile());
    assertHolds(folder.resolve("a.jpg"), 1, (x, y, page) -> 64);
  }

  @Test
  void aNearlyEmptyMaskIsNotTakenForAnImpossibleSize() throws IOException {
    Path file =
        new Tiffs(2000, 2000)
            .samples(8, Tiffs.UNSIGNED)
            .compressed(Tiffs.DEFLATE)
            .write(folder.resolve("a.tif"), 1, (x, y, page) -> x == 5 && y == 7 ? 255 : 0);
    try (Source source = ImageFiles.open(file)) {
      assertEquals(255, source.stack().plane(0).read(new Box(5, 7, 1, 1)).get(5, 7));
    }
  }

  @Test
  void omeGivesTheAxesAndThePixelSize() throws IOException {
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8"?><OME><Image><Pixels DimensionOrder="XYZTC"
          SizeX="37" SizeY="21" SizeZ="3" SizeC="2" SizeT="2" TimeIncrement="4.5"
          PhysicalSizeX="65" PhysicalSizeXUnit="nm" PhysicalSizeY="0.13" PhysicalSizeYUnit="µm"
          PhysicalSizeZ="0.5"><TiffData/></Pixels></Image></OME>""";
    Path file =
        new Tiffs(WIDTH, HEIGHT)
            .described(xml)
            .write(folder.resolve("a.ome.tif"), 12, ReadingTest::ramp);
    assertHolds(file, 12, (x, y, plane) -> ramp(x, y, plane % 2 * 6 + plane / 2));
    Layout layout = FileKinds.layout(file);
    assertEquals(
        List.of(2, 3, 2),
        List.of(layout.axes().channels, layout.axes().slices, layout.axes().frames));
    StackCalibration calibration = layout.calibration();
    assertEquals(
        List.of(0.065, 0.13, 0.5, 4.5, "µm"),
        List.of(
            calibration.x.step,
            calibration.y.step,
            calibration.z.step,
            calibration.t.step,
            calibration.x.unit));
  }

  @Test
  void imageJsSignedShortsLoseTheirOffset() throws IOException {
    ShortProcessor pixels = new ShortProcessor(WIDTH, HEIGHT);
    pixels.set(32768 - 5);
    ImagePlus image = new ImagePlus("a", pixels);
    image.getCalibration().setSigned16BitCalibration();
    new FileSaver(image).saveAsTiff(folder.resolve("a.tif").toString());
    assertHolds(folder.resolve("a.tif"), 1, (x, y, page) -> -5);
  }
}
