package shearlet.api;

import java.util.List;
import shearlet.kernel.lists.Lists;
import shearlet.parts.linking.Network;

/** The curves of one plane, and how they hang together. Points are {x, y}, as in {@link Curve}. */
public final class CurveNetwork {
  private final Network network;
  private final int plane;
  private final long[] offset;

  CurveNetwork(Network network, int plane, long[] offset) {
    this.offset = offset;
    this.network = network;
    this.plane = plane;
  }

  /** Each goes straight on through junctions where it can. */
  public List<Curve> curves() {
    return Lists.map(network.curves, trace -> new Curve(trace, plane, offset));
  }

  /** The total length in physical units. */
  public double length() {
    return network.length;
  }

  /** The length over the physical area that was searched. */
  public double density() {
    return network.length / network.area;
  }

  /** The mean width over the whole length, in physical units; NaN for edges. */
  public double width() {
    return network.curves.stream().mapToDouble(each -> each.width * each.length).sum() / length();
  }

  /** The junctions at which a curve ends. */
  public List<double[]> branchPoints() {
    return points(Network.Kind.BRANCH_POINT);
  }

  /** The junctions through which every curve goes on. */
  public List<double[]> crossings() {
    return points(Network.Kind.CROSSING);
  }

  /** The free ends, also those at the image's border. */
  public List<double[]> ends() {
    return points(Network.Kind.END);
  }

  private List<double[]> points(Network.Kind kind) {
    return Lists.map(
        network.nodes(kind),
        xy -> new double[] {xy[0] + (double) offset[0], xy[1] + (double) offset[1]});
  }
}
