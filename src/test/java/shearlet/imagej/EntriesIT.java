package shearlet.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.Choice;
import java.awt.Label;
import java.awt.TextField;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.testing.NeedsDisplay;

/** What a dialog offers, what it remembers, and what it does with a wrong entry. */
@ExtendWith(NeedsDisplay.class)
@Timeout(180)
class EntriesIT {
  private static final String ORIENTATION = "Shearlet Orientation...";

  @TempDir static Path home;

  @BeforeAll
  static void start() {
    DialogDriver.start(home);
  }

  @BeforeEach
  void openAStack() {
    IJ.run("Close All");
    IJ.run("Shearlet Test Image...", "scene=volume width=90 height=70");
  }

  private static void cancel(GenericDialog dialog, Thread command) throws Exception {
    DialogDriver.press(dialog, DialogDriver.cancel(dialog));
    command.join();
  }

  private static void awaitRefusal(GenericDialog dialog, String words) throws Exception {
    DialogDriver.await(
        words,
        () ->
            !DialogDriver.ok(dialog).isEnabled()
                && Arrays.stream(dialog.getComponents())
                    .filter(Label.class::isInstance)
                    .map(label -> ((Label) label).getText())
                    .collect(Collectors.joining(" "))
                    .contains(words));
    assertTrue(dialog.isShowing());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shearlet Denoise... | Slices | 700 | has no 700",
        "Shearlet Denoise... | Work across | time | at least 2 frames",
        "Shearlet Objects... | Objects are | haematoxylin | needs an RGB image",
        "Directional Subdivide... | Path | 0,0,0,0,0,0,0,0,0,0,0,0 | would need a plane",
        "Shearlet Batch... | Images in | /no/such/folder | no file or folder"
      })
  void anEntryThatDoesNotSuitTheImageKeepsTheDialogOpen(
      String label, String field, String text, String words) throws Exception {
    Thread command = DialogDriver.choose(label);
    GenericDialog dialog = DialogDriver.dialog(label);
    if (label.contains("Batch")) {
      DialogDriver.set(dialog, "Results to", home.resolve("out").toString());
    }
    DialogDriver.set(dialog, field, text);
    awaitRefusal(dialog, words);
    cancel(dialog, command);
  }

  @Test
  void workAcrossIsRemembered() throws Exception {
    String label = "Directional Upsample...";
    Thread command = DialogDriver.choose(label);
    DialogDriver.answer(label, "Work across", "z");
    command.join();
    command = DialogDriver.choose(label);
    GenericDialog dialog = DialogDriver.dialog(label);
    assertEquals("z", ((Choice) DialogDriver.control(dialog, "Work across")).getSelectedItem());
    cancel(dialog, command);
  }

  @Test
  void regionsAreAListOfWhatIsOpenAndALateRefusalBringsTheDialogBack() throws Exception {
    ImagePlus image = IJ.getImage();
    IJ.createImage("other size", "8-bit black", 20, 20, 1).show();
    IJ.createImage("no labels", "8-bit black", 90, 70, 1).show();
    RoiManager manager = RoiManager.getRoiManager();
    manager.addRoi(new Roi(5, 5, 40, 40));
    IJ.selectWindow(image.getID());
    Thread command = DialogDriver.choose(ORIENTATION);
    Choice list =
        (Choice) DialogDriver.control(DialogDriver.dialog(ORIENTATION), "Measure each of");
    assertEquals(
        List.of("none", "ROI Manager", "no labels"),
        IntStream.range(0, list.getItemCount()).mapToObj(list::getItem).toList());
    DialogDriver.answer(ORIENTATION, "Measure each of", "no labels", "Slices", "2");
    DialogDriver.dismissError();
    GenericDialog again = DialogDriver.dialog(ORIENTATION);
    assertEquals("2", ((TextField) DialogDriver.control(again, "Slices")).getText());
    DialogDriver.answer(ORIENTATION, "Measure each of", "ROI Manager");
    command.join();
    assertEquals(
        manager.getName(0),
        ResultsTable.getResultsTable("Shearlet Orientation").getStringValue("Region", 0));
    manager.close();
  }
}
