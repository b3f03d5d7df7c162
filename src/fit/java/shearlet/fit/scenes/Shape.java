package shearlet.fit.scenes;

/** One object's place and outline. */
final class Shape {
  /** The families of outline. */
  enum Form {
    ELLIPSE,
    ROD,
    SPINDLE,
    WORM,
    BOX
  }

  final Form form;
  final double halfWidth;
  final double halfLength;
  final double turn;

  /** The curvature of the long axis. */
  private final double bend;

  private final double cos;
  private final double sin;
  double x;
  double y;

  Shape(Form form, double halfWidth, double aspect, double turn, double bend) {
    this.form = form;
    this.halfWidth = halfWidth;
    this.turn = turn;
    this.bend = bend;
    halfLength = halfWidth * aspect;
    cos = StrictMath.cos(turn);
    sin = StrictMath.sin(turn);
  }

  /** The same with a margin all round. */
  Shape grown(double margin) {
    Shape larger =
        new Shape(
            form, halfWidth + margin, (halfLength + margin) / (halfWidth + margin), turn, bend);
    larger.x = x;
    larger.y = y;
    return larger;
  }

  /** No part of it is further from its centre. */
  double reach() {
    return halfLength
        + (form == Form.BOX ? halfWidth : 0)
        + Math.abs(bend) * halfLength * halfLength / 2;
  }

  /** About the distance of a point from the outline: positive inside, and negative outside. */
  double depth(double atX, double atY) {
    double along = Math.abs((atX - x) * cos + (atY - y) * sin);
    double across = Math.abs((atY - y) * cos - (atX - x) * sin - bend * along * along / 2);
    return switch (form) {
      case ELLIPSE -> ellipse(along / halfLength, across / halfWidth);
      case ROD -> halfWidth - length(Math.max(0, along - halfLength + halfWidth), across);
      case SPINDLE -> spindle(along, across);
      case WORM -> worm(along, across);
      case BOX -> Math.min(halfLength - along, halfWidth - across);
    };
  }

  /** How far it reaches into another; negative if there is a gap. */
  double overlap(Shape other) {
    double gap = length(x - other.x, y - other.y) - reach() - other.reach();
    if (gap > 0) {
      return -gap;
    }
    int steps = (int) Math.ceil(1.2 * (halfLength / halfWidth - 1));
    double most = Double.NEGATIVE_INFINITY;
    for (int k = -steps; k <= steps; k++) {
      double along = (halfLength - 0.7 * halfWidth) * k / Math.max(1, steps);
      double across = bend * along * along / 2;
      double atX = x + along * cos - across * sin;
      double atY = y + along * sin + across * cos;
      most = Math.max(most, depth(atX, atY) + other.depth(atX, atY));
    }
    return most;
  }

  private double ellipse(double u, double v) {
    double radius = length(u, v);
    double slope = length(u / halfLength, v / halfWidth);
    return slope == 0 ? halfWidth : (1 - radius) * radius / slope;
  }

  private double spindle(double along, double across) {
    double left = Math.max(0, 1 - along * along / (halfLength * halfLength));
    return Math.min(halfLength - along, 1.5 + (halfWidth - 1.5) * left * left - across);
  }

  private double worm(double along, double across) {
    double out = along * along / (halfLength * halfLength);
    return Math.min(halfLength - along, 1 + (halfWidth - 1) * (1 - out * out) - across);
  }

  static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
