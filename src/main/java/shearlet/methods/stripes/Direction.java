package shearlet.methods.stripes;

import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Plane;

/**
 * Straight lines that run more down than across, in the image or in its transpose. They are
 * parallel, or fan out from a point far outside.
 */
final class Direction {
  static final Direction DOWN = new Direction(false, 0, 0);
  static final Direction ACROSS = new Direction(true, 0, 0);

  final boolean transposed;

  /** The columns a row by which the line through the centre moves. */
  final double slope;

  /** How much the slope grows from one line to the next. */
  final double fan;

  Direction(boolean transposed, double slope, double fan) {
    this.transposed = transposed;
    this.slope = slope;
    this.fan = fan;
  }

  static Direction of(double degrees, PixelShape shape) {
    // Exact on the axes, where a camera's pattern changes from each pixel to the next.
    double dx =
        degrees % 180 == 0 || degrees % 90 != 0
            ? StrictMath.cos(Math.toRadians(degrees)) / shape.width
            : 0;
    double dy = degrees % 180 == 0 ? 0 : -StrictMath.sin(Math.toRadians(degrees)) / shape.height;
    return Math.abs(dy) >= Math.abs(dx)
        ? new Direction(false, dx / dy, 0)
        : new Direction(true, dy / dx, 0);
  }

  double angle(PixelShape shape) {
    return (transposed ? shape.angle(1, slope) : shape.angle(slope, 1)) + 0.0;
  }

  boolean isAxis() {
    return slope == 0 && fan == 0;
  }

  /** The plane with these lines running down it. */
  Plane upright(Plane plane) {
    return transposed ? plane.transposed() : plane;
  }

  /** The column of a line in a row. All three are counted from the centre, the line in row 0. */
  double column(double line, double row) {
    return line * spacing(row) + row * slope;
  }

  /** The inverse of {@link #column}. */
  double line(double column, double row) {
    return (column - row * slope) / spacing(row);
  }

  /** The columns from one line to the next. */
  double spacing(double row) {
    return 1 + row * fan;
  }
}
