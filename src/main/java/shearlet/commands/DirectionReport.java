package shearlet.commands;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.api.Directions;
import shearlet.image.Storage;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.running.Figures;
import shearlet.running.Outcome;
import shearlet.running.Run;

/** The tables and figures of Orientation. */
final class DirectionReport {
  private DirectionReport() {}

  /** Takes the directions of each picture's regions. */
  static void publish(Run run, List<List<Directions>> pictures, boolean byRegion) {
    PlaneTable histogram = table(run, Outcome.HISTOGRAM, byRegion, "Angle", "Share");
    PlaneTable summary = table(run, Storage.MAIN, byRegion, "Angle", "Alignment", "Spread");
    Figures figures = run.outcome.figures;
    for (int picture = 0; picture < pictures.size(); picture++) {
      List<Directions> found = pictures.get(picture);
      for (Directions each : found) {
        List<String> name = Collections.nCopies(byRegion ? 1 : 0, each.region());
        summary.add(
            picture, new double[] {each.dominantAngle(), each.alignment(), each.spread()}, name);
        double[] shares = each.histogram();
        for (int bin = 0; bin < shares.length; bin++) {
          histogram.add(picture, new double[] {Directions.angleOf(bin), shares[bin]}, name);
        }
      }
      figures.note("angle", picture, found.size() == 1 ? found.get(0).dominantAngle() : Double.NaN);
      figures.note(
          "alignment", picture, Quantiles.median(Lists.doubles(found, Directions::alignment)));
      figures.note("spread", picture, Quantiles.median(Lists.doubles(found, Directions::spread)));
    }
    Regions.checkAny(summary.table);
  }

  private static PlaneTable table(Run run, String role, boolean byRegion, String... numbers) {
    List<String> name = Collections.nCopies(byRegion ? 1 : 0, "Region");
    return new PlaneTable(
        run, role, run.input(), "degree", Lists.concat(Arrays.asList(numbers), name));
  }
}
