package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.api.Curve;
import shearlet.api.CurveNetwork;
import shearlet.image.Outline;
import shearlet.image.StackCalibration;
import shearlet.kernel.lists.Lists;
import shearlet.parts.curves.CurveFinder;
import shearlet.running.Run;

/** The tables, outlines and figures of traced curves. */
final class NetworkReport {
  private static final String[] FIGURES = {
    "length", "density", "mean_width", "curves", "junctions", "branch_points", "crossings", "ends"
  };

  private final Run run;
  private final List<CurveNetwork> networks;

  NetworkReport(Run run, List<CurveNetwork> networks) {
    this.run = run;
    this.networks = networks;
  }

  void curves() {
    PlaneTable table =
        new PlaneTable(
            run,
            "curves",
            "Curve",
            "Length",
            "Strength",
            "Angle",
            "Width",
            "Closed",
            "Curvature",
            "Intensity",
            PlaneTable.UNIT,
            "Area",
            "X",
            "Y");
    StackCalibration calibration = run.input().layout.calibration();
    for (CurveNetwork network : networks) {
      for (Curve curve : network.curves()) {
        table.add(
            curve.plane(),
            table.table.rows.size() + 1,
            curve.length(),
            curve.strength(),
            curve.angle(),
            curve.width(),
            curve.isClosed() ? 1 : 0,
            curve.curvature(),
            curve.intensity(),
            curve.area(),
            calibration.xOf(curve.centre()[0]),
            calibration.yOf(curve.centre()[1], run.input().axes().height));
      }
    }
  }

  /** Notes each picture's totals as figures, and lists them if that is wanted. */
  void totals(boolean listed) {
    for (int picture = 0; picture < networks.size(); picture++) {
      CurveNetwork network = networks.get(picture);
      int branchPoints = network.branchPoints().size();
      int crossings = network.crossings().size();
      double[] numbers = {
        network.length(),
        network.density(),
        network.width(),
        network.curves().size(),
        branchPoints + crossings,
        branchPoints,
        crossings,
        network.ends().size()
      };
      for (int i = 0; i < numbers.length; i++) {
        run.outcome.figures.note(FIGURES[i], picture, numbers[i]);
      }
    }
    if (listed) {
      list(
          new PlaneTable(
              run,
              "network",
              "Length",
              "Density",
              "Width",
              "Curves",
              "Junctions",
              "BranchPoints",
              "Crossings",
              "Ends"),
          FIGURES);
    }
  }

  void coverage() {
    list(
        new PlaneTable(run, "coverage", "Coverage", "Area"),
        CurveFinder.COVERAGE,
        CurveFinder.COVERED_AREA);
  }

  /** The curves, and after them each plane's nodes as one set of points for each kind. */
  List<Outline> outlines(boolean withNodes) {
    List<Outline> lines = new ArrayList<>();
    List<Outline> points = new ArrayList<>();
    for (int picture = 0; picture < networks.size(); picture++) {
      CurveNetwork network = networks.get(picture);
      for (Curve curve : network.curves()) {
        Outline.Form form = curve.isClosed() ? Outline.Form.LOOP : Outline.Form.LINE;
        lines.add(
            new Outline("curve " + (lines.size() + 1), picture, curve.xs(), curve.ys(), form));
      }
      if (withNodes) {
        points.add(Outline.ofPoints("branch points", picture, network.branchPoints()));
        points.add(Outline.ofPoints("crossings", picture, network.crossings()));
        points.add(Outline.ofPoints("ends", picture, network.ends()));
      }
    }
    return Lists.concat(lines, Lists.filter(points, set -> set.xs.length > 0));
  }

  /** A row for each picture, from the figures of these names. */
  private void list(PlaneTable table, String... figures) {
    List<double[]> columns = Lists.map(Arrays.asList(figures), run.outcome.figures::values);
    IntStream.range(0, columns.get(0).length)
        .forEach(picture -> table.add(picture, Lists.doubles(columns, column -> column[picture])));
  }
}
