package shearlet.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import shearlet.image.Hyperstack;
import shearlet.image.RegionSet;
import shearlet.image.Work;
import shearlet.kernel.lists.Lists;
import shearlet.methods.texture.RegionTexture;
import shearlet.methods.texture.Textures;

/**
 * How much detail of each size a region holds, and how it is aligned. Scales count from 1 at the
 * finest. A scale that the region is too narrow for has NaN.
 */
public final class Texture {
  private final RegionTexture measured;

  private Texture(RegionTexture measured) {
    this.measured = measured;
  }

  /** The label or name of the region; otherwise {@code image} or {@code selection}. */
  public String region() {
    return measured.name;
  }

  /** Of the pixels that were measured. */
  public double mean() {
    return measured.mean;
  }

  /** The scale's part of their variance. */
  public double energy(int scale) {
    return at(measured.energies, scale);
  }

  /** From 0 where no direction leads towards 1 where all is parallel. */
  public double anisotropy(int scale) {
    return at(measured.anisotropies, scale);
  }

  /** The mean direction along the structures; NaN if the scale is empty. */
  public double angle(int scale) {
    return at(measured.angles, scale);
  }

  /** The physical period in the middle of the scale. */
  public double period(int scale) {
    return at(measured.periods, scale);
  }

  private static double at(double[] values, int scale) {
    if (scale < 1 || scale > values.length) {
      throw new IllegalArgumentException(
          "The scales run from 1 to " + values.length + ", so there is no " + scale + ".");
    }
    return values[scale - 1];
  }

  /** Those of each plane's regions, or of its selection. */
  static List<List<Texture>> of(Hyperstack image, @Nullable RegionSet regions, Work work) {
    return Lists.map(
        new Textures(image, regions, work).regions, found -> Lists.map(found, Texture::new));
  }
}
