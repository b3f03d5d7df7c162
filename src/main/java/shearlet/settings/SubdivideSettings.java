package shearlet.settings;

import java.util.Optional;
import shearlet.kernel.geometry.PixelShape;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.subdivision.ShearPath;

/** The options of subdivision, and the path that follows from them. */
public final class SubdivideSettings {
  /** The cone, or the one that suits the angle. */
  public enum Leaning {
    AUTO,
    HORIZONTAL,
    VERTICAL
  }

  public static final Option<Optional<ShearPath>> PATH =
      Option.optional("path", Option.AUTO, "shears from -1, 0 and 1", ShearPath::parse)
          .described(
              "Path",
              "The shears in order, such as 0,1,-1. Without a path or an angle, nothing is sheared.");

  public static final Option<Double> ANGLE =
      Option.number("angle", "none", -180, 180)
          .orElse("none", Double.NaN)
          .described(
              "Or an angle (degrees)", "Finds the path that leans a line nearest to this angle.");

  public static final Option<Integer> STEPS =
      Option.integer("steps", "2", 1, ShearPath.LONGEST)
          .described(
              "Steps, without a path",
              "The length of the path to find. Each step makes 8 times as many pixels.");

  public static final Option<Leaning> CONE =
      Option.choice("cone", Leaning.class)
          .described(
              "Cone",
              "Horizontal slides rows and leans vertical lines; vertical is the reverse. Auto is horizontal, unless the angle needs the other.");

  public static final Option<Boolean> SQUARE =
      Option.flag("square", false)
          .openingOn("true")
          .described(
              "View on square pixels",
              "Thins out the finer axis, so that the picture has its true proportions.");

  public final Cone cone;
  public final ShearPath path;
  public final boolean square;

  public SubdivideSettings(Values values, PixelShape shape) {
    double angle = values.get(ANGLE);
    int steps = values.get(STEPS);
    if (values.get(PATH).isPresent() && !(Double.isNaN(angle) && values.isDefault(STEPS))) {
      throw new IllegalArgumentException("Give either a path, or an angle and steps; not both.");
    }
    Cone nearest = Double.isNaN(angle) ? Cone.HORIZONTAL : Cone.nearest(angle, steps, shape);
    cone = values.get(CONE) == Leaning.AUTO ? nearest : Cone.valueOf(values.get(CONE).name());
    path =
        Double.isNaN(angle)
            ? values.get(PATH).orElse(ShearPath.of(new int[steps]))
            : ShearPath.towards(angle, steps, cone, shape);
    square = values.get(SQUARE);
  }
}
