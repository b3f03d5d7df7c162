package shearlet.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.testing.FileKinds;
import shearlet.testing.Tiffs;

/** Where the pixel size, the Z step and the frame interval of a plain TIFF come from. */
class CalibrationRulesTest {
  @TempDir Path folder;

  private StackCalibration of(Tiffs tiffs) throws IOException {
    return FileKinds.layout(tiffs.write(folder.resolve("a.tif"), 1, FileKinds.VALUES))
        .calibration();
  }

  private static void assertPixel(
      double width, double height, String unit, StackCalibration found) {
    assertEquals(width, found.x.step, 1e-12);
    assertEquals(height, found.y.step, 1e-12);
    assertEquals(unit, found.x.unit);
    assertFalse(found.z.known);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 50000, 25000, '', 0.2, 0.4, micron",
    "2, 200, 200, '', 0.005, 0.005, inch",
    "2, 72, 72, '', 1, 1, pixel",
    "3, 1, 1, '', 1, 1, pixel",
    "1, 5, 5, '', 1, 1, pixel",
    "1, 2, 4, '', 0.5, 0.25, pixel",
    "1, 5, 5, unit=nm, 0.2, 0.2, nm",
    "3, 50000, 50000, unit=um, 0.2, 0.2, um",
    "3, 50000, 50000, images=1, 0.2, 0.2, micron"
  })
  void resolutionTagsCountOnlyWhereTheyAreAMeasurement(
      int tagUnit, int perX, int perY, String imageJ, double width, double height, String unit)
      throws IOException {
    Tiffs tiffs =
        FileKinds.tiffs()
            .tag(296, tagUnit)
            .field(282, FileKinds.RATIONAL, 1, perX, 1)
            .field(283, FileKinds.RATIONAL, 1, perY, 1);
    assertPixel(
        width, height, unit, of(tiffs.described(imageJ.isEmpty() ? "" : "ImageJ=1.54\n" + imageJ)));
  }

  @ParameterizedTest
  @CsvSource({"on, '1,25', um, 1.25, micron", "on, 650, nm, 0.65, micron", "off, 3, um, 1, pixel"})
  void imageXpressHasItsPixelSizeInTheDescription(
      String state, String size, String stated, double step, String unit) throws IOException {
    String properties =
        Map.of("state", state, "x", size, "y", size, "units", stated).entrySet().stream()
            .map(
                entry ->
                    "<prop id=\"spatial-calibration-%s\" value=\"%s\"/>"
                        .formatted(entry.getKey(), entry.getValue()))
            .collect(Collectors.joining());
    assertPixel(
        step,
        step,
        unit,
        of(FileKinds.tiffs().described("<MetaData>" + properties + "</MetaData>")));
  }

  /** The settings point at values in the pixels, which start at byte 8: 13/20, 13/10, and "um". */
  @ParameterizedTest
  @CsvSource({"1, 8, 0.65, 1.3, micron", "0, 8, 1, 1, pixel", "1, 900000, 1, 1, pixel"})
  void metaMorphsSettingsCountIfTheyAreOnAndCanBeRead(
      int calibrated, int offset, double width, double height, String unit) throws IOException {
    int[] words = {13, 20, 13, 10, 2, 'u' + ('m' << 8)};
    Path file =
        FileKinds.tiffs()
            .samples(32, Tiffs.UNSIGNED)
            .field(33628, 4, 4, 3, calibrated, 4, offset, 5, 16, 6, 24)
            .write(folder.resolve("a.tif"), 1, (x, y, page) -> words[x % words.length]);
    assertPixel(width, height, unit, FileKinds.layout(file).calibration());
  }

  @ParameterizedTest
  @CsvSource({"5, 1500, 6, 0.5, 0", "-5, 0, 6, 0.5, 0", "0, 1500, 1, 1, 1.5", "0, 0, 6, 1, 0"})
  void metaMorphsPlanesAreSlicesIfTheyHaveAStepAndElseFrames(
      int tenths, int milliseconds, int slices, double step, double interval) throws IOException {
    Layout layout =
        FileKinds.layout(FileKinds.metaMorph(folder.resolve("a.stk"), tenths, milliseconds));
    assertEquals(List.of(slices, 6 / slices), List.of(layout.axes().slices, layout.axes().frames));
    assertEquals(step, layout.calibration().z.step);
    assertEquals(tenths != 0, layout.calibration().z.known);
    assertEquals(interval, layout.calibration().t.step);
  }
}
