package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.kernel.lists.Lists;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.transforms.bank.Bank;

/** The table of each band's energy within the selection. */
final class EnergyReport {
  private final List<StoredBand> bands;

  /** The energy that each band of details would have in an image without direction. */
  private final double[] isotropic;

  private final PlaneTable rows;

  EnergyReport(Run run, CoefficientFormat format) {
    Hyperstack input = run.input().coloursApart();
    bands = format.stored(input.shape());
    Bank bank = format.isTree() ? null : new Bank(format.wedges());
    isotropic =
        Lists.doubles(
            bands, band -> bank == null ? 1 : bank.isotropicEnergy(band.slice, input.shape()));
    List<String> columns =
        Arrays.asList("Scale", "Period", "Angle", "Energy", "Share", "Preference", "Band");
    rows = new PlaneTable(run, Outcome.BANDS, input, input.layout.calibration().x.unit, columns);
  }

  /** Shares are of the details alone, so that a camera's offset does not change them. */
  void add(int plane, double[] energies) {
    double details =
        IntStream.range(0, energies.length)
            .filter(i -> !bands.get(i).smooth && !Double.isNaN(energies[i]))
            .mapToDouble(i -> energies[i])
            .sum();
    double[] levelled = new double[energies.length];
    Arrays.setAll(levelled, i -> bands.get(i).smooth ? Double.NaN : energies[i] / isotropic[i]);
    for (int i = 0; i < energies.length; i++) {
      StoredBand band = bands.get(i);
      double usual =
          IntStream.range(0, levelled.length)
              .filter(other -> bands.get(other).scale == band.scale)
              .mapToDouble(other -> levelled[other])
              .average()
              .orElse(Double.NaN);
      double share = band.smooth ? 0 : energies[i] / details;
      rows.add(
          plane,
          new double[] {
            band.scale, band.period, band.angle, energies[i], share, levelled[i] / usual
          },
          Collections.singletonList(band.caption));
    }
  }
}
