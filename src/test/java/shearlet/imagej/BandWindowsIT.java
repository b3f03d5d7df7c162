package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static shearlet.testing.Checks.assertBelow;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Scrollbar;
import java.awt.event.AdjustmentEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import shearlet.testing.NeedsDisplay;
import shearlet.testing.Pixels;

@ExtendWith(NeedsDisplay.class)
@Timeout(180)
class BandWindowsIT {
  @TempDir static Path home;
  private ImagePlus bands;

  @BeforeAll
  static void start() {
    DialogDriver.start(home);
  }

  @BeforeEach
  void decompose() {
    IJ.run("Shearlet Test Image...", "width=120 height=100");
    DialogDriver.newest().setDisplayRange(80, 333);
    IJ.run("Shearlet Decompose...", "scales=3");
    bands = DialogDriver.newest();
  }

  @AfterEach
  void close() {
    bands.changes = false;
    IJ.run("Close All");
  }

  private void awaitDetails(int slice) throws InterruptedException {
    bands.setSlice(slice);
    double peak =
        Pixels.stream((float[]) bands.getStack().getPixels(slice))
            .map(Math::abs)
            .max()
            .orElseThrow();
    DialogDriver.await(
        "a range that suits slice " + slice,
        () ->
            bands.getDisplayRangeMin() == -bands.getDisplayRangeMax()
                && bands.getDisplayRangeMax() > 0.4 * peak
                && bands.getDisplayRangeMax() < 1.1 * peak);
  }

  private void awaitLowPass() throws InterruptedException {
    bands.setSlice(41);
    DialogDriver.await(
        "the source's range",
        () -> bands.getDisplayRangeMin() == 80 && bands.getDisplayRangeMax() == 333);
  }

  private List<Component> sliderParts() {
    return Arrays.stream(bands.getWindow().getComponents())
        .filter(BandSliders.class::isInstance)
        .flatMap(panel -> Arrays.stream(((Panel) panel).getComponents()))
        .toList();
  }

  private void slide(int part, int value, String label) throws Exception {
    Scrollbar slider = (Scrollbar) sliderParts().get(part);
    EventQueue.invokeAndWait(
        () ->
            slider.dispatchEvent(
                new AdjustmentEvent(
                    slider,
                    AdjustmentEvent.ADJUSTMENT_VALUE_CHANGED,
                    AdjustmentEvent.TRACK,
                    value)));
    DialogDriver.await(
        label, () -> ((Label) sliderParts().get(part - 1)).getText().startsWith(label));
  }

  @Test
  void twoSlidersStepThroughDirectionsAndScalesAndTheDirectionStays() throws Exception {
    DialogDriver.await("the sliders", () -> sliderParts().size() == 4);
    slide(3, 11, "Direction 41 deg");
    assertEquals(12, bands.getCurrentSlice());
    slide(1, 3, "Scale 3 of 3");
    assertEquals(32 + 6, bands.getCurrentSlice());
    slide(1, 4, "Low-pass");
    slide(1, 2, "Scale 2 of 3");
    assertEquals(16 + 12, bands.getCurrentSlice());
  }

  @Test
  void theDisplayFollowsTheSliderAndThePixelsStay() throws Exception {
    float[] before = ((float[]) bands.getStack().getPixels(35)).clone();
    awaitDetails(35);
    awaitLowPass();
    awaitDetails(2);
    assertArrayEquals(before, (float[]) bands.getStack().getPixels(35));
  }

  @Test
  void aFileThatWasSavedOnTheLowPassOpensOnALegibleBandAndCanBeBrowsedAsAVirtualStack(
      @TempDir Path folder) throws Exception {
    awaitLowPass();
    String file = folder.resolve("bands.tif").toString();
    IJ.runMacro("run('Tiff...', 'save=[" + file.replace('\\', '/') + "]');");
    assertBelow(0, IJ.openImage(file).getDisplayRangeMin());
    bands = IJ.openVirtual(file);
    bands.show();
    awaitDetails(35);
    awaitLowPass();
  }

  @Test
  void clearWritesZeroAndLeavesTheBackgroundColour() {
    Color background = Toolbar.getBackgroundColor();
    IJ.runMacro("setSlice(5); makeRectangle(10, 10, 30, 30); run('Clear', 'slice');");
    assertEquals(0, bands.getStack().getVoxel(20, 20, 4));
    assertNotEquals(0, bands.getStack().getVoxel(50, 50, 4));
    assertNotEquals(0, bands.getStack().getVoxel(20, 20, 5));
    assertEquals(background, Toolbar.getBackgroundColor());
  }
}
