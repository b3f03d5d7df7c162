package shearlet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.RoiManager;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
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

  /** What is open and could hold regions for an image, or be measured in its place, by title. */
  static Map<String, String> offered(ImagePlus image, boolean regions) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("none", "none");
    RoiManager manager = RoiManager.getRawInstance();
    if (regions && manager != null && manager.getCount() > 0) {
      texts.put(MANAGER_TITLE, MANAGER);
    }
    for (String title : WindowManager.getImageTitles()) {
      ImagePlus other = WindowManager.getImage(title);
      if (other != null
          && other.getID() != image.getID()
          && other.getWidth() == image.getWidth()
          && other.getHeight() == image.getHeight()
          && (!regions || (other.getNChannels() == 1 && other.getBitDepth() != 24))) {
        texts.putIfAbsent(other.getTitle(), other.getTitle());
      }
    }
    return texts;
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
