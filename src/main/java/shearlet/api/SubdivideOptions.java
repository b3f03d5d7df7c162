package shearlet.api;

import shearlet.options.Values;
import shearlet.settings.SubdivideSettings;
import shearlet.transforms.subdivision.ShearPath;

/** The path of a subdivision, and how its result is sampled. Immutable. */
public final class SubdivideOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public SubdivideOptions(Values values) {
    this.values = values;
  }

  /** A path of shears from -1, 0 and 1, in the horizontal cone. */
  public static SubdivideOptions along(int... path) {
    return new SubdivideOptions(
        Values.DEFAULTS.withText(SubdivideSettings.PATH, ShearPath.of(path).toString()));
  }

  /** The cone and the path of that many steps that lean a line nearest to an angle. */
  public static SubdivideOptions towards(double degrees, int steps) {
    Values values =
        Values.DEFAULTS.with(SubdivideSettings.ANGLE, degrees).with(SubdivideSettings.STEPS, steps);
    return new SubdivideOptions(values.checked());
  }

  /** Stays in this cone. */
  public SubdivideOptions withCone(ShearCone chosen) {
    return new SubdivideOptions(values.withText(SubdivideSettings.CONE, chosen.name()));
  }

  /** Thins out the finer axis, so that the result has its true proportions. */
  public SubdivideOptions onSquarePixels() {
    return new SubdivideOptions(values.with(SubdivideSettings.SQUARE, true));
  }
}
