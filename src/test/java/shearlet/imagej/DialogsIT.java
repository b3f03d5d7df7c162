package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import ij.plugin.HyperStackConverter;
import ij.plugin.frame.Recorder;
import ij.process.FloatProcessor;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Rectangle;
import java.awt.TextField;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.commands.Catalogue;
import shearlet.options.Host;
import shearlet.running.Command;
import shearlet.testing.Cli;
import shearlet.testing.Drawings;
import shearlet.testing.NeedsDisplay;
import shearlet.testing.Pixels;

@ExtendWith(NeedsDisplay.class)
@Timeout(180)
class DialogsIT {
  private static final String EDGES = "Shearlet Edges...";

  @TempDir static Path home;
  private static Recorder recorder;
  private ImagePlus input;

  @BeforeAll
  static void start() {
    DialogDriver.start(home);
    recorder = new Recorder();
  }

  @BeforeEach
  void openAnImageAndForgetEarlierValues() {
    IJ.run("Close All");
    Catalogue.commands()
        .forEach(
            command ->
                command
                    .optionsIn(Host.WINDOWS)
                    .forEach(
                        option ->
                            Prefs.set(
                                "shearlet." + command.name + "." + option.key,
                                option.openingText())));
    IJ.run("Shearlet Test Image...", "width=120 height=100");
    input = DialogDriver.newest();
    Recorder.record = true;
  }

  private static String lastRecorded() {
    return recorder.getText().strip().lines().reduce((earlier, later) -> later).orElseThrow();
  }

  private static float[][] pixels() {
    return DialogDriver.newest().getProcessor().getFloatArray();
  }

  private void again(String macro) {
    WindowManager.setTempCurrentImage(input);
    int before = WindowManager.getImageCount();
    IJ.runMacro(macro);
    assertEquals(before + 1, WindowManager.getImageCount(), macro);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shearlet Edges... | Output;colour;Scale (pixels);2.25 | find=steps output=colour scale=2.25",
        "Shearlet Ridges... | Lines are;dark | output=strength polarity=dark",
        "Shearlet Orientation... | Noise level;3 | scale=auto noise=3",
        "Shearlet Denoise... | Strength;0.5;Result type;same | strength=0.5 type=same",
        "Directional Upsample... | Factor;4 | factor=4",
        "Shearlet Filter... | Gain 2 (4 to 8 px);2;Threshold (x noise);3 | gains=1,2 threshold=3",
        "Shearlet Decompose... | Transform;tree;Path;0, -1 | transform=tree path=[0, -1]",
        "Directional Subdivide... | Path;1 | path=1 square=true",
        "Shearlet Test Image... | Scene;fibres;Seed;7 | scene=fibres seed=7"
      })
  void theRecordersLineReplaysToTheSamePixels(String label, String entries, String options)
      throws Exception {
    Thread command = DialogDriver.choose(label);
    DialogDriver.answer(label, entries.split(";"));
    command.join();
    String line = lastRecorded();
    assertEquals("run(\"" + label + "\", \"" + options + "\");", line);
    float[][] first = pixels();
    again(line);
    assertArrayEquals(first, pixels());
  }

  @Test
  void reconstructsLineReplaysToo() throws Exception {
    IJ.run("Shearlet Decompose...", "scales=2");
    input = DialogDriver.newest();
    Recorder.record = true;
    theRecordersLineReplaysToTheSamePixels(
        "Shearlet Reconstruct...",
        "Action;drop;Angles (degrees);80:-80",
        "action=drop angles=80:-80");
  }

  @Test
  void dialogsRememberValuesAndMacrosNeverSeeThem() throws Exception {
    Thread command = DialogDriver.choose(EDGES);
    DialogDriver.answer(EDGES, "Output", "mask");
    command.join();
    again("run('" + EDGES + "');");
    assertEquals(32, DialogDriver.newest().getBitDepth());
    command = DialogDriver.choose(EDGES);
    GenericDialog dialog = DialogDriver.dialog(EDGES);
    assertEquals("mask", ((Choice) DialogDriver.control(dialog, "Output")).getSelectedItem());
    DialogDriver.press(dialog, DialogDriver.cancel(dialog));
    command.join();
  }

  @Test
  void everyDialogHasHelpAndCancelLeavesNothing() throws Exception {
    // Reconstruct takes only coefficients, and the other commands take any image.
    IJ.run("Shearlet Decompose...", "scales=1");
    for (Command each : Catalogue.commands()) {
      Thread command = DialogDriver.choose(Catalogue.label(each));
      GenericDialog dialog = DialogDriver.dialog(Catalogue.label(each));
      assertEquals("Help", dialog.getButtons()[3].getLabel());
      DialogDriver.press(dialog, DialogDriver.cancel(dialog));
      command.join();
      assertEquals(2, WindowManager.getImageCount());
    }
  }

  @Test
  void everyDialogFitsASmallScreenWithAllItsOptions() throws Exception {
    IJ.createImage("stack", "16-bit noise", 60, 50, 2, 3, 2).show();
    for (Command each : Catalogue.commands()) {
      if (each.name.equals("reconstruct")) {
        IJ.run("Shearlet Decompose...", "scales=6");
      }
      Thread command = DialogDriver.choose(Catalogue.label(each));
      GenericDialog dialog = DialogDriver.dialog(Catalogue.label(each));
      if (each.optionsIn(Host.WINDOWS).stream().anyMatch(option -> option.isAdvanced())) {
        DialogDriver.set(dialog, "More options", "true");
      }
      Dimension size = dialog.getPreferredSize();
      // A title bar and a task bar take the rest of 1024 x 768.
      assertTrue(size.height <= 690 && size.width <= 1024, each.name + " " + size);
      EventQueue.invokeAndWait(dialog::validate);
      assertEquals(List.of(), labelsTouchingAField(dialog), each.name);
      DialogDriver.press(dialog, DialogDriver.cancel(dialog));
      command.join();
      if (each.name.equals("reconstruct")) {
        DialogDriver.newest().close();
      }
    }
  }

  private static List<String> labelsTouchingAField(GenericDialog dialog) {
    List<String> touching = new ArrayList<>();
    for (Component field : dialog.getComponents()) {
      Rectangle room = field.getBounds();
      room.width += 8;
      for (Component other : dialog.getComponents()) {
        if (field instanceof TextField
            && other instanceof Label label
            && field.isVisible()
            && label.isVisible()
            && room.intersects(label.getBounds())) {
          touching.add(label.getText());
        }
      }
    }
    return touching;
  }

  @Test
  void thePreviewFollowsTheValuesAndLeavesTheImageAsItWas() throws Exception {
    float[][] before = pixels();
    Thread command = DialogDriver.choose(EDGES);
    GenericDialog dialog = DialogDriver.dialog(EDGES);
    DialogDriver.set(dialog, "Preview", "true");
    DialogDriver.await("a preview", () -> input.getOverlay() != null);
    DialogDriver.set(dialog, "Scale (pixels)", "2,5");
    DialogDriver.await(
        "OK to be refused",
        () -> !DialogDriver.ok(dialog).isEnabled() && input.getOverlay() == null);
    DialogDriver.set(dialog, "Scale (pixels)", "2.5");
    DialogDriver.await("a new preview", () -> input.getOverlay() != null);
    DialogDriver.press(dialog, DialogDriver.cancel(dialog));
    command.join();
    assertNull(input.getOverlay());
    assertArrayEquals(before, pixels());
    assertFalse(input.changes);
  }

  @Test
  void theChannelCanBeChangedDuringThePreview() throws Exception {
    ImageStack planes = new ImageStack();
    for (int pitch : new int[] {60, 40}) {
      Img<FloatType> discs =
          Drawings.draw(
              120,
              120,
              (x, y) -> 100 * Drawings.blob(x % pitch - pitch / 2, y % pitch - pitch / 2, 11));
      planes.addSlice(new FloatProcessor(120, 120, Pixels.of(Drawings.noisy(discs, 3, 1))));
    }
    ImagePlus two =
        HyperStackConverter.toHyperStack(new ImagePlus("two", planes), 2, 1, 1, "color");
    two.show();
    Thread command = DialogDriver.choose("Shearlet Objects...");
    GenericDialog dialog = DialogDriver.dialog("Shearlet Objects...");
    IntPredicate outlined =
        count -> Optional.ofNullable(two.getOverlay()).map(Overlay::size).orElse(0) == count;
    DialogDriver.set(dialog, "Preview", "true");
    DialogDriver.await("the first channel's preview", () -> outlined.test(4));
    assertEquals(
        Dialog.ModalExclusionType.APPLICATION_EXCLUDE, two.getWindow().getModalExclusionType());
    two.setC(2);
    DialogDriver.await("the second channel's preview", () -> outlined.test(9));
    assertEquals("2", ((TextField) DialogDriver.control(dialog, "Channels")).getText());
    DialogDriver.set(dialog, "Channels", "1");
    DialogDriver.await("the image to follow", () -> two.getC() == 1 && outlined.test(4));
    DialogDriver.press(dialog, DialogDriver.cancel(dialog));
    command.join();
  }

  @Test
  void aResultOpensOnTheSourcesPlaneWithThatPlanesRange() throws Exception {
    ImageStack planes = new ImageStack();
    for (int plane = 1; plane <= 2 * 3 * 2; plane++) {
      int height = 100 * plane;
      Img<FloatType> disc =
          Drawings.draw(64, 64, (x, y) -> height * Drawings.blob(x - 32, y - 32, 14));
      planes.addSlice(new FloatProcessor(64, 64, Pixels.of(Drawings.noisy(disc, 3, plane))));
    }
    ImagePlus source =
        HyperStackConverter.toHyperStack(new ImagePlus("discs", planes), 2, 3, 2, "color");
    source.show();
    source.setPosition(2, 3, 2);
    Thread command = DialogDriver.choose(EDGES);
    DialogDriver.answer(EDGES, "Channels", "all", "Slices", "1:2");
    command.join();
    ImagePlus result = WindowManager.getImage("discs-edges");
    assertArrayEquals(new int[] {2, 2, 2}, new int[] {result.getC(), result.getZ(), result.getT()});
    assertEquals(result.getRawStatistics().max, result.getDisplayRangeMax(), 1e-3);
  }

  @Test
  void bandsOpenOnTheSourcesChannelAndSliceAndASecondRunReplacesItsPictures() throws Exception {
    ImagePlus source = IJ.createImage("ramp", "32-bit noise", 40, 30, 2, 3, 1);
    source.show();
    source.setPosition(2, 3, 1);
    String label = "Shearlet Decompose...";
    for (int run = 0; run < 2; run++) {
      IJ.selectWindow(source.getID());
      Thread command = DialogDriver.choose(label);
      DialogDriver.answer(label, "Overview picture", "true", "Plot of energies by angle", "true");
      command.join();
    }
    ImagePlus result = WindowManager.getImage("ramp-decompose");
    assertArrayEquals(new int[] {2, 3, 1}, new int[] {result.getC(), result.getZ(), result.getT()});
    assertEquals(
        List.of("ramp-decompose-overview", "ramp-decompose-plot"),
        Arrays.stream(WindowManager.getImageTitles())
            .filter(title -> title.matches(".*(plot|overview).*"))
            .sorted()
            .toList());
    assertEquals(2, WindowManager.getImage("ramp-decompose-plot").getStackSize());
  }

  @Test
  void escapeCancelsAndLeavesNothingBehind() throws Exception {
    IJ.run("Shearlet Test Image...", "frames=100");
    ImagePlus series = DialogDriver.newest();
    Thread command = DialogDriver.choose("Shearlet Denoise...");
    DialogDriver.answer("Shearlet Denoise...");
    DialogDriver.await("the work to start", series::isLocked);
    EventQueue.invokeAndWait(
        () ->
            IJ.getInstance()
                .keyPressed(
                    new KeyEvent(
                        IJ.getInstance(),
                        KeyEvent.KEY_PRESSED,
                        0,
                        0,
                        KeyEvent.VK_ESCAPE,
                        KeyEvent.CHAR_UNDEFINED)));
    command.join();
    assertEquals(2, WindowManager.getImageCount());
    assertFalse(series.isLocked());
  }

  @Test
  void aBatchFromTheMenuIsRecordedAndReplays(@TempDir Path folder) throws Exception {
    Cli.ok("sample", folder.resolve("in [1]/a.tif"), "--width=60", "--height=60");
    Thread command = DialogDriver.choose("Shearlet Batch...");
    DialogDriver.answer(
        "Shearlet Batch...",
        "Images in",
        folder.resolve("in [1]").toString(),
        "Results to",
        folder.resolve("out").toString());
    DialogDriver.answer(EDGES, "Output", "mask");
    command.join();
    assertEquals(
        "done", ResultsTable.getResultsTable("Shearlet Batch").getStringValue("Status", 0));
    Path first = Files.move(folder.resolve("out/a.tif"), folder.resolve("first.tif"));
    IJ.runMacro(lastRecorded());
    assertEquals(-1, Files.mismatch(first, folder.resolve("out/a.tif")));
  }
}
