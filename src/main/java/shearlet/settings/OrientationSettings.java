package shearlet.settings;

import shearlet.options.Host;
import shearlet.options.Option;

/** The options of orientation. */
public final class OrientationSettings {
  /** What a map shows. */
  public enum MapKind {
    NONE,
    ANGLE,
    COHERENCY,
    COLOUR
  }

  /** Where the colour key is drawn. */
  public enum Key {
    CORNER,
    NONE
  }

  public static final Option<Double> SCALE =
      Option.estimated("scale", CommonSettings.LEAST_SCALE, CommonSettings.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across fibres, as a standard deviation. Larger ignores finer detail.");

  public static final Option<MapKind> MAP =
      Option.choice("map", MapKind.class)
          .described(
              "Map",
              "Also gives the angle around each pixel, its coherency from 0 to 1, or both as colour over the source's brightness.");

  public static final Option<Double> WINDOW =
      Option.estimated("window", 1, 64)
          .described(
              "Window (pixels)",
              "The smoothing of the map and the lines, as a standard deviation. Auto is five times the scale.");

  public static final Option<Key> KEY =
      Option.choice("key", Key.class)
          .onlyWith(MAP, "colour")
          .described(
              "Colour key", "Draws the colour of each direction into the lower right corner.")
          .advanced();

  public static final Option<Integer> GRID =
      Option.integer("grid", "none", 4, 1024)
          .orElse("none", 0)
          .onlyIn(Host.WINDOWS)
          .described(
              "Lines every (pixels)",
              "Draws short lines along the local direction on a grid, in an overlay on the source.");

  private OrientationSettings() {}
}
