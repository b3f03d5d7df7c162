package shearlet.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import shearlet.image.Outline;
import shearlet.image.StackCalibration;
import shearlet.image.Table;
import shearlet.kernel.lists.Lists;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.linking.Network;
import shearlet.parts.linking.Trace;
import shearlet.running.Run;

/** The tables, outlines and figures of traced curves. */
final class NetworkReport {
  private final Run run;
  private final PlaneTable curves;
  private final PlaneTable networks;
  private final List<Outline> lines = new ArrayList<>();
  private final List<Outline> points = new ArrayList<>();

  NetworkReport(Run run, List<Network> found) {
    this.run = run;
    curves =
        new PlaneTable(
            run.input(),
            run.input().layout().calibration().x.unit,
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
    double[] shares = run.outcome().figures().values(CurveFinder.COVERAGE);
    double[] areas = run.outcome().figures().values(CurveFinder.COVERED_AREA);
    for (int picture = 0; picture < shares.length; picture++) {
      planes.add(picture, shares[picture], areas[picture]);
    }
    return planes.table;
  }

  /** The curves, and after them each plane's nodes as one set of points for each kind. */
  List<Outline> outlines(boolean withNodes) {
    return withNodes ? Lists.concat(lines, points) : lines;
  }

  private void addCurves(int picture, Network network) {
    StackCalibration calibration = run.input().layout().calibration();
    for (Trace trace : network.curves()) {
      lines.add(
          new Outline(
              "curve " + (lines.size() + 1),
              picture,
              trace.xs(),
              trace.ys(),
              trace.closed ? Outline.Form.LOOP : Outline.Form.LINE));
      curves.add(
          picture,
          lines.size(),
          trace.length,
          trace.strength,
          trace.angle,
          trace.width,
          trace.closed ? 1 : 0,
          trace.curvature,
          trace.intensity,
          trace.area,
          calibration.xOf(trace.centreX),
          calibration.yOf(trace.centreY, run.input().axes().height));
    }
  }

  private void addNetwork(int picture, Network network) {
    double[] numbers = {
      network.length(),
      network.density(),
      network.width(),
      network.curves().size(),
      network.junctions(),
      network.count(Network.Kind.BRANCH_POINT),
      network.count(Network.Kind.CROSSING),
      network.count(Network.Kind.END)
    };
    networks.add(picture, numbers);
    String[] names = {
      "length", "density", "mean_width", "curves", "junctions", "branch_points", "crossings", "ends"
    };
    for (int i = 0; i < names.length; i++) {
      run.outcome().figures().note(names[i], picture, numbers[i]);
    }
    for (Network.Kind kind : Network.Kind.values()) {
      List<Network.Node> nodes = Lists.filter(network.nodes(), node -> node.kind == kind);
      if (!nodes.isEmpty()) {
        points.add(
            new Outline(
                kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s",
                picture,
                Lists.doubles(nodes, node -> node.x),
                Lists.doubles(nodes, node -> node.y),
                Outline.Form.POINTS));
      }
    }
  }
}
