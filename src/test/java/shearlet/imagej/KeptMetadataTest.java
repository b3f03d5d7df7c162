package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Storage;
import shearlet.testing.Cli;
import shearlet.testing.CommandResult;

/** What Image > Scale keeps, results with the image's own values keep too. */
class KeptMetadataTest {
  @TempDir Path folder;

  private static ImagePlus scan() {
    ImagePlus image = IJ.createImage("scan", "16-bit ramp", 20, 20, 2);
    Calibration scale = image.getCalibration();
    scale.setFunction(Calibration.STRAIGHT_LINE, new double[] {-1024, 0.5}, "HU");
    scale.fps = 3;
    scale.loop = true;
    image.setProp("patient", "µ 17");
    return image;
  }

  private static ImagePlus inMemory(String line, ImagePlus source) {
    CommandResult result = CommandResult.of(line, Images.toStack(source));
    return Images.toImage("result", result.layout(), result.storage().arrays(Storage.MAIN));
  }

  private Cli onFiles(String line, String output) {
    IJ.saveAsTiff(scan(), folder.resolve("scan.tif").toString());
    String[] words = line.replace(" ", " --").split(" ");
    return Cli.ok(
        Stream.concat(
                Arrays.stream(words), Stream.of(folder.resolve("scan.tif"), folder.resolve(output)))
            .toArray());
  }

  private List<ImagePlus> inBothHosts(String line) {
    onFiles(line, "result.tif");
    return List.of(inMemory(line, scan()), IJ.openImage(folder.resolve("result.tif").toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "upsample type=same",
        "upsample across=z type=same",
        "upsample content=labels",
        "denoise type=same",
        "destripe type=same",
        "filter type=same",
        "focus type=same"
      })
  void inTheInputsTypeAllOfItStays(String line) {
    for (ImagePlus result : inBothHosts(line)) {
      Calibration scale = result.getCalibration();
      assertEquals(-974, scale.getCValue(100));
      assertEquals("HU", scale.getValueUnit());
      assertEquals(3, scale.fps);
      assertTrue(scale.loop);
      assertEquals("µ 17", result.getProp("patient"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"upsample", "edges output=mask", "objects"})
  void otherValuesGetNoDensityCalibration(String line) {
    for (ImagePlus result : inBothHosts(line)) {
      assertEquals(100, result.getCalibration().getCValue(100));
      assertEquals("Gray Value", result.getCalibration().getValueUnit());
    }
  }

  @Test
  void theUserHearsWhereTheCalibrationCannotBeKept() {
    Cli floats = onFiles("upsample", "a.tif");
    assertSays(floats.out() + floats.err(), "density calibration", "type=same");
    Cli ome = onFiles("upsample type=same", "b.ome.tif");
    assertSays(ome.out() + ome.err(), "density calibration", "plain TIFF");
  }

  @Test
  void aTableOfValuesAndAFunctionWithoutCoefficientsStay() {
    ImagePlus image = IJ.createImage("gel", "8-bit ramp", 20, 20, 1);
    image.getCalibration().setFunction(Calibration.UNCALIBRATED_OD, null, "OD");
    assertArrayEquals(
        image.getCalibration().getCTable(),
        inMemory("upsample type=same", image).getCalibration().getCTable());
    float[] table = new float[256];
    table[7] = 42;
    image.getCalibration().setCTable(table, "ng");
    assertArrayEquals(table, inMemory("upsample type=same", image).getCalibration().getCTable());
  }
}
