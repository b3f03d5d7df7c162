package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.api.Directions;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.running.Outcome;
import shearlet.running.Run;

/** The tables and figures of Orientation. */
final class DirectionReport {
  private final Run run;
  private final boolean byRegion;
  private final PlaneTable summary;
  private final PlaneTable histogram;

  DirectionReport(Run run, boolean byRegion) {
    this.run = run;
    this.byRegion = byRegion;
    summary = table("Angle", "Alignment", "Spread");
    histogram = table("Angle", "Share");
  }

  /** Takes the directions of each picture's regions. */
  void publish(List<List<Directions>> pictures) {
    for (int picture = 0; picture < pictures.size(); picture++) {
      List<Directions> found = pictures.get(picture);
      for (Directions directions : found) {
        addRows(picture, directions);
      }
      note("angle", picture, found.size() == 1 ? found.get(0).dominantAngle() : Double.NaN);
      note("alignment", picture, Quantiles.median(Lists.doubles(found, Directions::alignment)));
      note("spread", picture, Quantiles.median(Lists.doubles(found, Directions::spread)));
    }
    if (summary.table.rows().isEmpty()) {
      throw new IllegalArgumentException(
          "There is no region to measure in the chosen planes. Check the labels or the ROIs' positions.");
    }
    run.outcome.addTable(Outcome.HISTOGRAM, histogram.table);
    run.outcome.addTable(Storage.MAIN, summary.table);
  }

  private void note(String name, int picture, double value) {
    run.outcome.figures.note(name, picture, value);
  }

  private void addRows(int picture, Directions directions) {
    List<String> name =
        byRegion ? Collections.singletonList(directions.region()) : Collections.emptyList();
    summary.add(
        picture,
        new double[] {directions.dominantAngle(), directions.alignment(), directions.spread()},
        name);
    double[] shares = directions.histogram();
    for (int bin = 0; bin < shares.length; bin++) {
      histogram.add(picture, new double[] {Directions.angleOf(bin), shares[bin]}, name);
    }
  }

  private PlaneTable table(String... numbers) {
    List<String> columns = new ArrayList<>(Arrays.asList(numbers));
    columns.addAll(byRegion ? Collections.singletonList("Region") : Collections.emptyList());
    return new PlaneTable(run.input(), "degree", columns);
  }
}
