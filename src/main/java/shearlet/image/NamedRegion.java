package shearlet.image;

import shearlet.kernel.pixels.Region;

/** An area to be measured by itself: a ROI, or one label of a label image. */
public final class NamedRegion {
  public final String name;
  public final Region region;

  public NamedRegion(String name, Region region) {
    this.name = name;
    this.region = region;
  }
}
