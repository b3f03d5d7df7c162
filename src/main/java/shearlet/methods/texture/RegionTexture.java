package shearlet.methods.texture;

import java.util.Arrays;
import shearlet.image.NamedRegion;
import shearlet.kernel.filters.FilledPlane;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.methods.bands.Energies;
import shearlet.transforms.bank.Bank;

/**
 * The texture of one region, from the pixels of its interior alone. Around them the image is filled
 * in smoothly, so that neither the outline nor the neighbours show in the bands.
 */
public final class RegionTexture {
  public final String name;

  /** Of the pixels that count; NaN without any. */
  public final double mean;

  /** For each scale from the finest; NaN where the interior is narrower than its longest period. */
  public final double[] energies;

  public final double[] anisotropies;
  public final double[] angles;

  /** Calibrated, in the middle of each scale. */
  public final double[] periods;

  final double margin;

  RegionTexture(NamedRegion named, Plane plane, Resultant resultant, double givenMargin, Job job) {
    int scales = resultant.wedges.scales;
    PixelShape shape = resultant.shape;
    Interior interior = Interior.of(named.region, plane.bounds(), givenMargin);
    int fitting = Math.min(scales, Math.getExponent(Math.max(1, interior.width)) - 1);
    Bank bank = resultant.bank(Math.max(1, fitting));
    FilledPlane inside = FilledPlane.of(interior.region.isolate(plane), job.part(0));
    Energies found = new Energies(inside, (x, y) -> true, scales, bank, job);
    name = named.name;
    margin = interior.margin;
    mean = found.mean;
    periods = new double[scales];
    Arrays.setAll(periods, i -> Math.sqrt(2 * shape.width * shape.height) * (2 << i));
    energies = new double[scales];
    Arrays.fill(energies, Double.NaN);
    anisotropies = energies.clone();
    angles = energies.clone();
    for (int scale = 0; scale < fitting && !Double.isNaN(mean); scale++) {
      double[] sums = new double[Resultant.SUMS];
      for (int band : bank.wedges.bands(scale)) {
        Arrays.setAll(sums, i -> sums[i] + resultant.factors[band][i] * found.bands[band]);
      }
      energies[scale] = Resultant.energy(sums[0]);
      anisotropies[scale] = Resultant.anisotropy(sums[0], sums[1], sums[2]);
      angles[scale] = Resultant.angle(sums[0], sums[1], sums[2]);
    }
  }
}
