package shearlet.api;

import java.util.function.BiFunction;
import java.util.function.Function;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;
import shearlet.transforms.subdivision.Subdivision;

/** The path of a subdivision, and how its result is sampled. Immutable. */
public final class SubdivideOptions {
  private final Function<PixelShape, Cone> cone;
  private final BiFunction<Cone, PixelShape, ShearPath> path;
  private final boolean square;

  private SubdivideOptions(
      Function<PixelShape, Cone> cone,
      BiFunction<Cone, PixelShape, ShearPath> path,
      boolean square) {
    this.cone = cone;
    this.path = path;
    this.square = square;
  }

  /** A path of shears from -1, 0 and 1, in the horizontal cone. */
  public static SubdivideOptions along(int... path) {
    ShearPath shears = ShearPath.of(path);
    return new SubdivideOptions(shape -> Cone.HORIZONTAL, (cone, shape) -> shears, false);
  }

  /** The cone and the path of that many steps that lean a line nearest to an angle. */
  public static SubdivideOptions towards(double degrees, int steps) {
    if (!(Math.abs(degrees) <= 180) || steps < 1 || steps > ShearPath.LONGEST) {
      throw new IllegalArgumentException(
          "Give an angle from -180 to 180, and 1 to " + ShearPath.LONGEST + " steps.");
    }
    return new SubdivideOptions(
        shape -> Cone.nearest(degrees, steps, shape),
        (cone, shape) -> ShearPath.towards(degrees, steps, cone, shape),
        false);
  }

  /** Stays in this cone. */
  public SubdivideOptions withCone(ShearCone chosen) {
    return new SubdivideOptions(shape -> chosen.internal(), path, square);
  }

  /** Thins out the finer axis, so that the result has its true proportions. */
  public SubdivideOptions onSquarePixels() {
    return new SubdivideOptions(cone, path, true);
  }

  Subdivision subdivision(Mask mask, Box bounds, PixelShape shape) {
    Cone chosen = cone.apply(shape);
    return new Subdivision(mask.scheme(), path.apply(chosen, shape), chosen, square, bounds);
  }
}
