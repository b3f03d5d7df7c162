package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.api.Curve;
import shearlet.api.CurveNetwork;
import shearlet.image.Outline;
import shearlet.image.StackCalibration;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;
import shearlet.parts.curves.CurveFinder;
import shearlet.running.Run;

/** The tables, outlines and figures of traced curves. */
final class NetworkReport {
  private final Run run;
  private final PlaneTable curves;
  private final PlaneTable networks;
  private final List<Outline> lines = new ArrayList<>();
  private final List<Outline> points = new ArrayList<>();

  NetworkReport(Run run, List<CurveNetwork> found) {
    this.run = run;
    curves =
        new PlaneTable(
            run.input(),
            run.input().layout.calibration().x.unit,
            Arrays.asList(
                "Curve",
                "Length",
                "Strength",
                "Angle",
                "Width",
                "Closed",
                "Curvature",
                "Intensity"),
            Arrays.asList("Area", "X", "Y"));
    networks =
        new PlaneTable(
            run.input(),
            "Length",
            "Density",
            "Width",
            "Curves",
            "Junctions",
            "BranchPoints",
            "Crossings",
            "Ends");
    for (int picture = 0; picture < found.size(); picture++) {
      addCurves(picture, found.get(picture));
      addNetwork(picture, found.get(picture));
    }
  }

  Table curves() {
    return curves.table;
  }

  Table networks() {
    return networks.table;
  }

  /** A row for each plane, from the figures that the finder reported. */
  Table coverage() {
    PlaneTable planes = new PlaneTable(run.input(), "Coverage", "Area");
    double[] shares = run.outcome.figures.values(CurveFinder.COVERAGE);
    double[] areas = run.outcome.figures.values(CurveFinder.COVERED_AREA);
    for (int picture = 0; picture < shares.length; picture++) {
      planes.add(picture, shares[picture], areas[picture]);
    }
    return planes.table;
  }

  /** The curves, and after them each plane's nodes as one set of points for each kind. */
  List<Outline> outlines(boolean withNodes) {
    return withNodes ? Lists.concat(lines, points) : lines;
  }

  private void addCurves(int picture, CurveNetwork network) {
    StackCalibration calibration = run.input().layout.calibration();
    for (Curve curve : network.curves()) {
      lines.add(
          new Outline(
              "curve " + (lines.size() + 1),
              picture,
              curve.xs(),
              curve.ys(),
              curve.isClosed() ? Outline.Form.LOOP : Outline.Form.LINE));
      curves.add(
          picture,
          lines.size(),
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

  private void addNetwork(int picture, CurveNetwork network) {
    int branchPoints = addPoints("branch points", picture, network.branchPoints());
    int crossings = addPoints("crossings", picture, network.crossings());
    int ends = addPoints("ends", picture, network.ends());
    double[] numbers = {
      network.length(),
      network.density(),
      network.width(),
      network.curves().size(),
      branchPoints + crossings,
      branchPoints,
      crossings,
      ends
    };
    networks.add(picture, numbers);
    String[] names = {
      "length", "density", "mean_width", "curves", "junctions", "branch_points", "crossings", "ends"
    };
    for (int i = 0; i < names.length; i++) {
      run.outcome.figures.note(names[i], picture, numbers[i]);
    }
  }

  /** Gives their number. */
  private int addPoints(String name, int picture, List<double[]> nodes) {
    if (!nodes.isEmpty()) {
      points.add(
          new Outline(
              name,
              picture,
              Lists.doubles(nodes, xy -> xy[0]),
              Lists.doubles(nodes, xy -> xy[1]),
              Outline.Form.POINTS));
    }
    return nodes.size();
  }
}
