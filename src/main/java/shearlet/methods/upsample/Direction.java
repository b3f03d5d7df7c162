package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import shearlet.kernel.filters.PowerResponse;
import shearlet.kernel.filters.Stencil;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearLine;
import shearlet.transforms.subdivision.ShearPath;

/** One of the eight lines along which new pixels are predicted. */
final class Direction {
  static final Direction VERTICAL = new Direction(Cone.HORIZONTAL, 0);
  static final Direction HORIZONTAL = new Direction(Cone.VERTICAL, 0);
  static final List<Direction> STEEP = shears(Cone.HORIZONTAL);
  static final List<Direction> SHALLOW = shears(Cone.VERTICAL);

  /** Both cones have the same two. */
  static final List<Direction> DIAGONAL =
      list(new Direction(Cone.HORIZONTAL, 0, -1), new Direction(Cone.HORIZONTAL, 0, 1));

  static final List<Direction> ALL =
      list(
          VERTICAL,
          HORIZONTAL,
          STEEP.get(0),
          STEEP.get(1),
          SHALLOW.get(0),
          SHALLOW.get(1),
          DIAGONAL.get(0),
          DIAGONAL.get(1));

  /** Lowers the weight of a line by its squared slope, since its taps lie farther apart. */
  private static final double SLOPE_COST = 0.25;

  final ShearLine line;
  final Stencil detail;
  final PowerResponse detailResponse;

  /** Its weight where all lines fit equally well. */
  final double prior;

  private Direction(Cone cone, int... path) {
    line = new ShearLine(cone, ShearPath.of(path));
    detail = line.detail();
    detailResponse = line.detailResponse();
    double cost = 1 + SLOPE_COST * line.slope * line.slope;
    prior = 1 / (cost * cost);
  }

  private static List<Direction> shears(Cone cone) {
    return list(new Direction(cone, -1), new Direction(cone, 1));
  }

  private static List<Direction> list(Direction... directions) {
    return Collections.unmodifiableList(Arrays.asList(directions));
  }

  /** Its place in {@link #ALL}. */
  int index() {
    return ALL.indexOf(this);
  }

  /**
   * A value of the straight line that it is blended with. A diagonal meets both, and takes one of
   * their two values.
   */
  double ofStraight(double vertical, double horizontal, DoubleBinaryOperator ofBoth) {
    if (halfX() != halfY()) {
      return halfX() == 0 ? vertical : horizontal;
    }
    return ofBoth.applyAsDouble(vertical, horizontal);
  }

  /** Where its midpoints lie from the pixels, in half pixels. */
  int halfX() {
    return line.dx & 1;
  }

  int halfY() {
    return line.dy & 1;
  }
}
