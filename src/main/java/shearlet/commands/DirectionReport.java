package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import shearlet.image.NamedRegion;
import shearlet.image.Outline;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Quantiles;
import shearlet.kernel.tiles.Job;
import shearlet.methods.orientation.DirectionHistogram;
import shearlet.methods.orientation.Orientation;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;

/** The tables, figures and lines of Orientation. */
final class DirectionReport {
  private final Run run;
  private final boolean byRegion;
  private final PlaneTable summary;
  private final PlaneTable histogram;
  private final List<Outline> outlines = new ArrayList<>();

  DirectionReport(Run run, boolean byRegion) {
    this.run = run;
    this.byRegion = byRegion;
    summary = table("Angle", "Alignment", "Spread");
    histogram = table("Angle", "Share");
  }

  /**
   * Measures one picture, on any thread; gives what adds its rows, to be run in the pictures'
   * order.
   */
  Runnable measure(
      int picture,
      Orientation orientation,
      List<NamedRegion> regions,
      List<double[]> lines,
      Job job) {
    List<DirectionHistogram> found =
        byRegion
            ? orientation.directions(Lists.map(regions, named -> named.region), job)
            : Collections.singletonList(orientation.directions(job));
    List<List<String>> names =
        byRegion
            ? Lists.map(regions, named -> Collections.singletonList(named.name))
            : Collections.singletonList(Collections.emptyList());
    return () -> {
      for (int i = 0; i < found.size(); i++) {
        addRows(picture, found.get(i), names.get(i));
      }
      note("angle", picture, found.size() == 1 ? found.get(0).dominant() : Double.NaN);
      note(
          "alignment",
          picture,
          Quantiles.median(Lists.doubles(found, DirectionHistogram::alignment)));
      note("spread", picture, Quantiles.median(Lists.doubles(found, DirectionHistogram::spread)));
      for (double[] ends : lines) {
        outlines.add(
            new Outline(
                "direction",
                picture,
                new double[] {ends[0], ends[2]},
                new double[] {ends[1], ends[3]},
                Outline.Form.LINE));
      }
    };
  }

  void publish(boolean withLines) {
    if (summary.table.rows().isEmpty()) {
      throw new IllegalArgumentException(
          "There is no region to measure in the chosen planes. Check the labels or the ROIs' positions.");
    }
    run.outcome().addTable(Outcome.HISTOGRAM, histogram.table);
    run.outcome().addTable(Storage.MAIN, summary.table);
    if (withLines) {
      run.outcome().addOutlines(outlines, Outcome.Destination.SOURCE, false);
    }
  }

  private void note(String name, int picture, double value) {
    run.outcome().figures().note(name, picture, value);
  }

  private void addRows(int picture, DirectionHistogram directions, List<String> name) {
    summary.add(
        picture,
        new double[] {directions.dominant(), directions.alignment(), directions.spread()},
        name);
    double[] shares = directions.shares();
    for (int bin = 0; bin < shares.length; bin++) {
      histogram.add(picture, new double[] {DirectionHistogram.angle(bin), shares[bin]}, name);
    }
  }

  private PlaneTable table(String... numbers) {
    List<String> columns = new ArrayList<>(Arrays.asList(numbers));
    columns.addAll(byRegion ? Collections.singletonList("Region") : Collections.emptyList());
    return new PlaneTable(run.input(), "degree", columns);
  }
}
