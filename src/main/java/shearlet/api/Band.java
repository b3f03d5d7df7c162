package shearlet.api;

import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.kernel.lists.Lists;
import shearlet.transforms.bank.Wedges;

/** One band of {@link Coefficients}: the structures of one size and one range of directions. */
public final class Band {
  private final Wedges wedges;
  private final StoredBand band;
  private final Img<FloatType> image;
  private final Hyperstack planes;
  private final StoredCoefficients stored;

  Band(StoredCoefficients stored, StoredBand band) {
    this.stored = stored;
    this.band = band;
    wedges = stored.format.wedges();
    planes = stored.slices.get(band.slice);
    image = stored.call.placed(stored.images.get(band.slice), new FloatType(), planes.layout);
  }

  /** From 1 at the finest; the low-pass has the scale after the coarsest. */
  public int scale() {
    return band.scale;
  }

  /** Whether this is the smooth remainder, which has no direction. */
  public boolean isLowPass() {
    return band.smooth;
  }

  /** The middle direction of the band's structures; NaN for the low-pass. */
  public double angle() {
    return band.angle;
  }

  /** The physical period of the wave in the band's middle; NaN for the low-pass. */
  public double period() {
    return band.period;
  }

  /**
   * For each plane, the band's part of the source's variance within the selection. The energies of
   * all bands are measured at the first call, on the source, so edits of bands do not change them.
   */
  public double[] energies() {
    return Lists.doubles(stored.energies(), plane -> plane[band.slice]);
  }

  /** Whether the band holds structures at this angle. An angle on a boundary is in both bands. */
  public boolean holds(double degrees) {
    return holds(degrees, degrees);
  }

  /** Whether the band holds structures in a range of angles that runs anticlockwise. */
  public boolean holds(double fromDegrees, double toDegrees) {
    return wedges.overlaps(band.slice, fromDegrees, toDegrees, planes.shape());
  }

  /**
   * The coefficients themselves, with the source's dimensions; edits show in the reconstruction.
   */
  public Img<FloatType> image() {
    return image;
  }

  /** The band's label, as on ImageJ's slices. */
  @Override
  public String toString() {
    return band.caption;
  }
}
