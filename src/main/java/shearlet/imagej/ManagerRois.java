package shearlet.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.io.rois.Rois;
import shearlet.running.Outcome;

/** Puts a command's outlines in the ROI Manager, in place of those of its last run. */
final class ManagerRois {
  private static final String ADDED_BY = "shearlet.added_by";
  private static final String FOUND_IN = "shearlet.found_in";

  /** Properties are saved with a ROI, and one that was saved and opened later is the user's. */
  private static final String THIS_IMAGEJ = UUID.randomUUID().toString();

  private ManagerRois() {}

  /**
   * A person's run replaces the command's table, and so all its ROIs. A macro may be gathering the
   * ROIs of several images or planes, so its run replaces only those of the same planes.
   */
  static void replace(String command, Outcome outcome, int imageId, boolean forPerson) {
    Hyperstack input = outcome.input();
    String owner = command + " " + THIS_IMAGEJ;
    IntFunction<String> place = picture -> imageId + " " + input.sourcePicture(picture);
    Set<String> places =
        IntStream.range(0, input.pictureAxes().planes())
            .mapToObj(place)
            .collect(Collectors.toSet());
    RoiManager existing = existing();
    RoiManager manager = existing != null ? existing : RoiManager.getRoiManager();
    List<Roi> kept = new ArrayList<>(Arrays.asList(manager.getRoisAsArray()));
    if (kept.removeIf(
        roi ->
            owner.equals(roi.getProperty(ADDED_BY))
                && (forPerson || places.contains(roi.getProperty(FOUND_IN))))) {
      manager.reset();
      kept.forEach(roi -> manager.add((ImagePlus) null, roi, -1));
    }
    List<Roi> found = Rois.onSource(outcome.outlines, input);
    for (int i = 0; i < found.size(); i++) {
      found.get(i).setProperty(ADDED_BY, owner);
      found.get(i).setProperty(FOUND_IN, place.apply(outcome.outlines.get(i).plane));
      manager.add((ImagePlus) null, found.get(i), -1);
    }
  }

  /** The open manager, or else the hidden one that a macro in batch mode sees. */
  static @Nullable RoiManager existing() {
    RoiManager shown = RoiManager.getRawInstance();
    return shown != null ? shown : Interpreter.getBatchModeRoiManager();
  }
}
