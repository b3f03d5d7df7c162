package shearlet.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertSays;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Arrow;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Cli;

/** The overlay and the selection of a TIFF, which ImageJ itself writes and reads here. */
class StoredRoisTest {
  @TempDir Path folder;

  private Path saved(int slices) {
    ImagePlus image = IJ.createImage("a", "16-bit ramp", 41, 31, slices);
    Roi nucleus = new OvalRoi(12, 8, 6, 4);
    nucleus.setName("nucleus");
    nucleus.setPosition(slices);
    Overlay overlay = new Overlay(nucleus);
    overlay.add(new Arrow(3, 4, 9, 9));
    overlay.drawLabels(true);
    image.setOverlay(overlay);
    image.setRoi(new Roi(10, 5, 20, 15));
    Path file = folder.resolve("in.tif");
    IJ.saveAsTiff(image, file.toString());
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void areEnlargedWithThePixels(int slices) {
    Path result = folder.resolve("out.tif");
    Cli.ok("upsample", saved(slices), result, "--factor=3", "--align=centre", "--type=same");

    ImagePlus large = IJ.openImage(result.toString());
    assertArrayEquals(new int[] {123, 93, 1, slices, 1}, large.getDimensions());
    assertEquals(
        IJ.openImage(saved(slices).toString()).getProcessor().get(20, 15),
        large.getStack().getProcessor(slices).get(61, 46));
    assertEquals(new Rectangle(30, 15, 60, 45), large.getRoi().getBounds());
    Overlay overlay = large.getOverlay();
    assertTrue(overlay.getDrawLabels());
    Rectangle2D box = overlay.get(0).getFloatBounds();
    assertArrayEquals(
        new double[] {36, 24, 18, 12},
        new double[] {box.getX(), box.getY(), box.getWidth(), box.getHeight()},
        0.01);
    assertEquals("nucleus", overlay.get(0).getName());
    assertEquals(slices > 1 ? slices : 0, overlay.get(0).getPosition());
    assertEquals(28, ((Arrow) overlay.get(1)).x2d, 1e-4);
    assertNull(overlay.get(1).getName());
    Cli.ok("upsample", result, folder.resolve("again.tif"));
  }

  @Test
  void anOmeTiffSaysThatItLeavesThemOut() {
    Cli done = Cli.ok("upsample", saved(1), folder.resolve("out.ome.tif"));
    assertSays(done.out() + done.err(), "no overlay", "plain TIFF");
  }

  @Test
  void damagedOnesCostAWarningAndNotThePixels() throws IOException {
    Path file = saved(1);
    // Every ROI starts with these four letters.
    Files.writeString(
        file,
        Files.readString(file, StandardCharsets.ISO_8859_1).replace("Iout", "????"),
        StandardCharsets.ISO_8859_1);
    Path result = folder.resolve("out.tif");
    Cli done = Cli.ok("upsample", file, result);
    assertSays(done.out() + done.err(), "no overlay", "damaged");
    assertEquals(82, IJ.openImage(result.toString()).getWidth());
  }
}
