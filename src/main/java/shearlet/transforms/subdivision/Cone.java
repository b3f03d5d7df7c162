package shearlet.transforms.subdivision;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.pixels.Sink;

/** The axis that is refined four times, and along which shears slide. */
public enum Cone {
  /** The paper's W: rows slide, so vertical lines lean. */
  HORIZONTAL,
  /** The same with x and y swapped: columns slide, so horizontal lines lean. */
  VERTICAL;

  /** A box in the horizontal cone's axes as it lies in the image, or the other way round. */
  public Box turn(Box box) {
    return this == HORIZONTAL ? box : box.transposed();
  }

  public Plane turn(Plane plane) {
    return this == HORIZONTAL ? plane : plane.transposed();
  }

  public Sink turnSink(Sink sink) {
    return this == HORIZONTAL ? sink : sink.swappingAxes();
  }

  /** The angle in the image of a step given in the horizontal cone's axes. */
  public double angle(double along, double across, PixelShape shape) {
    return this == HORIZONTAL ? shape.angle(along, across) : shape.angle(across, along);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The cone whose paths of that length come nearest to an angle; horizontal on a tie. */
  public static Cone nearest(double degrees, int steps, PixelShape shape) {
    ToDoubleFunction<Cone> miss =
        cone -> ShearPath.towards(degrees, steps, cone, shape).miss(degrees, cone, shape);
    return miss.applyAsDouble(VERTICAL) < miss.applyAsDouble(HORIZONTAL) - 1e-9
        ? VERTICAL
        : HORIZONTAL;
  }
}
