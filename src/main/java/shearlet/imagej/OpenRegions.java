package shearlet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shearlet.image.RegionSet;
import shearlet.image.Stack;
import shearlet.io.RegionFiles;
import shearlet.io.Rois;
import shearlet.running.RegionSource;

/** Regions in ImageJ: those of the ROI Manager, an open label image, or a file. */
public final class OpenRegions implements RegionSource, Closeable {
  static final String MANAGER = "manager";

  private final RegionFiles files = new RegionFiles();

  @Override
  public RegionSet open(String name, Stack input) throws IOException {
    if (name.equalsIgnoreCase(MANAGER)) {
      Headless.refuse(
          "regions=manager", "Give the path of a RoiSet.zip or the title of a label image.");
      RoiManager manager = existingManager();
      if (manager == null || manager.getCount() == 0) {
        throw new IllegalArgumentException(
            "The ROI Manager is empty. Add the regions to it first.");
      }
      return Rois.regions(
          Arrays.asList(
              severalAreSelected() ? manager.getSelectedRoisAsArray() : manager.getRoisAsArray()),
          input);
    }
    ImagePlus labels = WindowManager.getImage(name);
    return labels == null
        ? files.open(name, input)
        : RegionSet.ofLabels(Images.toStack(labels), input);
  }

  static boolean severalAreSelected() {
    RoiManager manager = Headless.isOn() ? null : existingManager();
    return manager != null && manager.getSelectedIndexes().length > 1;
  }

  private static @Nullable RoiManager existingManager() {
    RoiManager shown = RoiManager.getInstance();
    return shown == null && Interpreter.isBatchMode()
        ? Interpreter.getBatchModeRoiManager()
        : shown;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
