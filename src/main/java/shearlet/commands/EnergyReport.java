package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import shearlet.image.Stack;
import shearlet.image.StoredBand;
import shearlet.image.Table;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Region;
import shearlet.methods.bands.Energy;

/** The table of each band's energy within the selection. */
final class EnergyReport {
  private final Region selection;
  private final List<StoredBand> bands;
  private final IntToDoubleFunction isotropic;
  private final PlaneTable rows;

  /**
   * Takes the input before it is cropped to its selection, and the energy that each band of details
   * would have in an image without direction.
   */
  EnergyReport(Stack input, List<StoredBand> bands, IntToDoubleFunction isotropic) {
    selection = input.selection();
    this.bands = bands;
    this.isotropic = isotropic;
    rows =
        new PlaneTable(
            input.coloursApart(),
            "Scale",
            "Period",
            "Angle",
            "Energy",
            "Share",
            "Preference",
            "Band");
  }

  /** What measures each band of one plane. */
  List<Energy> start() {
    Box area = selection.box();
    return Lists.map(
        bands,
        band ->
            new Energy(
                // A node of the tree has fewer samples than the image, spread over all of it.
                selection.isAll(area)
                    ? (x, y) -> true
                    : (x, y) ->
                        selection.contains(
                            area.x + (int) ((long) x * area.width / band.box.width),
                            area.y + (int) ((long) y * area.height / band.box.height))));
  }

  /** Shares are of the details alone, so that a camera's offset does not change them. */
  private void add(int plane, double[] energies) {
    double details =
        IntStream.range(0, energies.length)
            .filter(i -> !bands.get(i).smooth && !Double.isNaN(energies[i]))
            .mapToDouble(i -> energies[i])
            .sum();
    double[] levelled = new double[energies.length];
    Arrays.setAll(
        levelled, i -> bands.get(i).smooth ? Double.NaN : energies[i] / isotropic.applyAsDouble(i));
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

  /** Takes the energies of each plane's bands. */
  Table table(List<double[]> energies) {
    for (int plane = 0; plane < energies.size(); plane++) {
      add(plane, energies.get(plane));
    }
    return rows.table;
  }
}
