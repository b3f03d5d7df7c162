package shearlet.api;

import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.methods.bands.Energy;
import shearlet.transforms.bank.Wedges;

/** One band of {@link Coefficients}: the structures of one size and one range of directions. */
public final class Band {
  private final Wedges wedges;
  private final StoredBand band;
  private final Img<FloatType> image;
  private final Hyperstack planes;
  private final Region selection;

  Band(StoredCoefficients stored, StoredBand band, Region selection) {
    this.selection = selection;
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

  /** The mean square of the coefficients within the selection, for each plane. */
  public double[] energies() {
    return IntStream.range(0, planes.axes().planes())
        .mapToDouble(
            plane -> {
              Energy energy = new Energy(selection::contains);
              Tiling.copy(planes.plane(plane), planes.bounds(), energy, Job.unwatched(1));
              return energy.mean();
            })
        .toArray();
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
