package shearlet.image;

import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.text.Numbers;

/** An area to be measured by itself: a ROI, or one label of a label image. */
public final class NamedRegion {
  public final String name;
  public final Region region;

  public NamedRegion(String name, Region region) {
    this.name = name;
    this.region = region;
  }

  /** The labels of a plane, by rising number. */
  public static List<NamedRegion> ofLabels(Plane labels) {
    return Lists.map(
        Region.ofLabels(labels).entrySet(),
        entry -> new NamedRegion(Numbers.text(entry.getKey()), entry.getValue()));
  }
}
