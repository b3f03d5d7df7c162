package shearlet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.RoiManager;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSet;
import shearlet.image.RegionSource;
import shearlet.io.RegionFiles;
import shearlet.io.rois.Rois;

/** Regions and images in ImageJ: those of the ROI Manager, an open image, or a file. */
public final class OpenRegions implements RegionSource, Closeable {
  static final String KEY = "regions";
  static final String MANAGER = "manager";
  private static final String MANAGER_TITLE = "ROI Manager";

  private final RegionFiles files = new RegionFiles();

  @Override
  public RegionSet open(String name, Hyperstack input) throws IOException {
    if (name.equalsIgnoreCase(MANAGER) || name.equalsIgnoreCase(MANAGER_TITLE)) {
      Headless.refuse(
          "regions=manager", "Give the path of a RoiSet.zip or the title of a label image.");
      RoiManager manager = ManagerRois.existing();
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

  @Override
  public Hyperstack image(String name, Hyperstack input) throws IOException {
    ImagePlus open = WindowManager.getImage(name);
    return open == null ? files.image(name, input) : Images.toStack(open);
  }

  /** The open images that could be measured in an image's place: the option's text for each. */
  static Map<String, String> offeredToMeasure(ImagePlus image) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("none", "none");
    others(image).forEach(other -> entries.putIfAbsent(other.getTitle(), other.getTitle()));
    return entries;
  }

  private static List<ImagePlus> others(ImagePlus image) {
    List<ImagePlus> others = new ArrayList<>();
    for (String title : WindowManager.getImageTitles()) {
      ImagePlus other = WindowManager.getImage(title);
      if (other != null
          && other.getID() != image.getID()
          && other.getWidth() == image.getWidth()
          && other.getHeight() == image.getHeight()) {
        others.add(other);
      }
    }
    return others;
  }

  /** What is open and could hold regions for an image: the option's text for each title. */
  static Map<String, String> offered(ImagePlus image) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("none", "none");
    RoiManager manager = RoiManager.getRawInstance();
    if (manager != null && manager.getCount() > 0) {
      entries.put(MANAGER_TITLE, MANAGER);
    }
    for (ImagePlus other : others(image)) {
      if (other.getNChannels() == 1 && other.getBitDepth() != 24) {
        entries.putIfAbsent(other.getTitle(), other.getTitle());
      }
    }
    return entries;
  }

  static boolean severalAreSelected() {
    RoiManager manager = Headless.isOn() ? null : ManagerRois.existing();
    return manager != null && manager.getSelectedIndexes().length > 1;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
