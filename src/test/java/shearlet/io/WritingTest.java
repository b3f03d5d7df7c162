package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertSays;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Axes;
import shearlet.image.Layout;
import shearlet.image.Table;
import shearlet.io.files.PendingFile;
import shearlet.io.reports.Csv;
import shearlet.io.source.Source;
import shearlet.io.tiff.TiffWriter;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Patch;
import shearlet.testing.Cli;

class WritingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24, 32})
  void imageJOpensAResultWithAllThatItsInputHad(int depth) {
    int channels = depth == 24 ? 1 : 2;
    ImagePlus input = IJ.createHyperStack("in", 19, 11, channels, 3, 2, depth);
    for (int i = 1; i <= input.getStackSize(); i++) {
      input.getStack().getProcessor(i).putPixelValue(i, 4, 100 + i);
      input.getStack().setSliceLabel("plane " + i + " µ", i);
    }
    Calibration scale = input.getCalibration();
    scale.pixelWidth = 0.0625;
    scale.pixelHeight = 0.125;
    scale.pixelDepth = 2;
    scale.frameInterval = 1.5;
    scale.xOrigin = 3;
    scale.setUnit("µm");
    scale.setTimeUnit("min");
    input.setProperty("Info", "objective = 63x");
    if (input instanceof CompositeImage composite) {
      composite.setChannelLut(LUT.createLutFromColor(Color.MAGENTA), 2);
    }
    new FileSaver(input).saveAsTiff(folder.resolve("in.tif").toString());

    Cli.ok(
        "denoise",
        folder.resolve("in.tif"),
        folder.resolve("out.tif"),
        "--strength=0",
        "--type=same");

    ImagePlus output = IJ.openImage(folder.resolve("out.tif").toString());
    assertArrayEquals(input.getDimensions(), output.getDimensions());
    assertEquals(depth, output.getBitDepth());
    for (int i = 1; i <= input.getStackSize(); i++) {
      assertArrayEquals(
          input.getStack().getProcessor(i).convertToFloat().getFloatArray(),
          output.getStack().getProcessor(i).convertToFloat().getFloatArray());
      assertEquals("plane " + i + " µ", output.getStack().getSliceLabel(i));
    }
    Calibration found = output.getCalibration();
    assertEquals(
        List.of(0.0625, 0.125, 2.0, 1.5, 3.0, "µm", "min"),
        List.of(
            found.pixelWidth,
            found.pixelHeight,
            found.pixelDepth,
            found.frameInterval,
            found.xOrigin,
            found.getUnit(),
            found.getTimeUnit()));
    assertSays(
        output.getInfoProperty(), "shearlet.command = denoise", "strength=0", "objective = 63x");
    if (channels > 1) {
      assertEquals(Color.MAGENTA.getRGB(), output.getLuts()[1].getRGB(255));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FLOAT", "RGB"})
  void everyFailedWriteNamesTheUsersFileOnce(Encoding encoding) throws IOException {
    Path file = folder.resolve("result.tif");
    Patch pixels = new Patch(Box.ofSize(4, 4));
    Layout layout =
        new Layout(new Axes(4, 4, 1, 1, 1), encoding).inColours(encoding == Encoding.RGB ? 3 : 1);
    String message = "The file " + file + " could not be written.";
    try (PendingFile pending = new PendingFile(file, 0)) {
      TiffWriter writer = new TiffWriter(pending, layout, null);
      pending.channel.close();
      assertEquals(
          message,
          assertThrows(
                  UncheckedIOException.class, () -> writer.sink(0).write(pixels.bounds(), pixels))
              .getCause()
              .getMessage());
      assertEquals(
          message,
          assertThrows(IOException.class, () -> writer.finish(layout.stored())).getMessage());
      assertEquals(
          message,
          assertThrows(IOException.class, () -> new TiffWriter(pending, layout, null))
              .getMessage());
    }
  }

  /** Only one pixel is written, so the file is sparse where the disk allows it. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStackPastFourGigabytesOpensAgain() throws IOException {
    Path file = folder.resolve("large.tif");
    Layout layout = new Layout(new Axes(1024, 1024, 1, 1100, 1), Encoding.FLOAT);
    Patch pixel = new Patch(new Box(1000, 900, 1, 1));
    pixel.set(1000, 900, 7);
    try (PendingFile pending = new PendingFile(file, 0)) {
      TiffWriter writer = new TiffWriter(pending, layout, null);
      writer.sink(1099).write(pixel.bounds(), pixel);
      writer.finish(layout);
      pending.commit(false);
    }
    assertAbove(0x1p32, Files.size(file));
    try (Source source = ImageFiles.open(file)) {
      assertEquals(7, source.stack().plane(1099).read(pixel.bounds()).get(1000, 900));
    }
    assertEquals(7, IJ.openVirtual(file.toString()).getStack().getProcessor(1100).getf(1000, 900));
  }

  @Test
  void aFileAppearsWholeOrNotAtAll() throws IOException {
    Path target = folder.resolve("a.tif");
    try (PendingFile abandoned = PendingFile.of(target, new byte[9])) {
      assertEquals(9, abandoned.channel.size());
      assertFalse(Files.exists(target));
    }
    assertEquals(List.of(), Cli.listing(folder));
    try (PendingFile late = PendingFile.of(target, new byte[9])) {
      Files.writeString(target, "someone else's");
      assertThrows(FileAlreadyExistsException.class, () -> late.commit(false));
    }
    assertEquals("someone else's", Files.readString(target));
    assertSays(
        assertThrows(
                IOException.class, () -> new PendingFile(folder.resolve("b.tif"), Long.MAX_VALUE))
            .getMessage(),
        "the disk has");
  }

  @Test
  void csvHasDecimalPointsInAnyLocaleAndTextStaysText() {
    Table table = new Table(List.of("Name", "Value"));
    List.of("=1+1", "-a", "@b", "say \"a, b\"")
        .forEach(name -> table.rows.add(List.of(Table.Cell.of(name), Table.Cell.of(-1234.5))));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(
          List.of(
              "\"Name\",\"Value\"",
              "\"'=1+1\",-1234.5",
              "\"'-a\",-1234.5",
              "\"'@b\",-1234.5",
              "\"say \"\"a, b\"\"\",-1234.5"),
          new String(Csv.bytes(table), StandardCharsets.UTF_8).lines().toList());
    } finally {
      Locale.setDefault(before);
    }
  }
}
