package shearlet.settings;

import java.util.Arrays;
import shearlet.kernel.geometry.Across;
import shearlet.options.Option;
import shearlet.options.Values;

/** The options of edges and ridges. A number that is NaN is estimated. */
public final class CurveSettings {
  public static final double USUAL_SENSITIVITY = 50;
  private static final int DEFAULT_MIN_LENGTH = 10;

  /** The kinds of curve. */
  public enum Kind {
    STEPS,
    OUTLINES,
    TEXTURE,
    TREE_EDGES,
    BRIGHT_RIDGES,
    DARK_RIDGES
  }

  /** The kinds of map. */
  public enum Output {
    STRENGTH,
    MASK,
    FILLED,
    ORIENTATION,
    COLOUR,
    WIDTH,
    PROBABILITY
  }

  public static final Option<Kind> FIND =
      Option.choice("find", Arrays.asList(Kind.OUTLINES, Kind.STEPS, Kind.TEXTURE))
          .openingOn("steps")
          .described(
              "Find",
              "Steps are all edges in brightness, also faint ones. Outlines are those of crowded cells and nuclei. Texture is the border of unstained cells, for confluence and wounds.");

  public static final Option<CommonSettings.Transform> TRANSFORM =
      Option.choice("transform", CommonSettings.Transform.class)
          .described(
              "Transform",
              "The tree gives the paper's own recipe, the size of its details; it suits only clean images.")
          .onlyWith(FIND, "outlines")
          .advanced();

  public static final Option<Double> SCALE =
      Option.estimated("scale", CommonSettings.LEAST_SCALE, CommonSettings.MOST_SCALE)
          .described(
              "Scale (pixels)",
              "The smoothing across an edge, as a standard deviation. Larger ignores finer detail, also in a texture.");

  public static final Option<Across> ACROSS =
      CommonSettings.across(
          "With z, edges are found in 3-D with the voxel size, and close over the top and bottom of a cell.",
          Across.Z);

  /** Whether lines are brighter or darker than their surroundings. */
  public enum Polarity {
    BRIGHT,
    DARK
  }

  public static final Option<Polarity> POLARITY =
      Option.choice("polarity", Polarity.class)
          .described(
              "Lines are",
              "Whether the lines have higher or lower values than their surroundings.");

  public static final Option<Double> WIDTH =
      Option.estimated("width", 1, 48)
          .described(
              "Line width (pixels)",
              "Auto finds lines from 2 to 30 pixels wide together; a number picks those of about that width.");

  public static final Option<Double> SENSITIVITY =
      Option.slider("sensitivity", "50", 100)
          .described(
              "Sensitivity",
              "Higher finds fainter curves, and lower only the clearest. It has no effect once a threshold is given.");

  public static final Option<Double> ELONGATION =
      Option.estimated("elongation", 1, 8)
          .described(
              "Elongation",
              "The detector's length over its width. Long ones see through noise but cut corners.")
          .advanced();

  public static final Option<Double> LOW =
      Option.estimated("low", 0, Float.MAX_VALUE)
          .described("Low threshold", "A curve is followed while its strength stays above this.")
          .advanced();

  public static final Option<Double> HIGH =
      Option.estimated("high", 0, Float.MAX_VALUE)
          .described("High threshold", "A curve's strength must reach this somewhere.")
          .advanced();

  public static final Option<Integer> SHORTEST =
      Option.integer("shortest", String.valueOf(DEFAULT_MIN_LENGTH), 1, Integer.MAX_VALUE)
          .described(
              "Shortest piece (pixels)",
              "Shorter pieces are dropped. With automatic thresholds, faint pieces must be longer.")
          .advanced();

  public final Kind kind;
  public final boolean acrossZ;

  /**
   * For edges the atoms' standard deviation across; for ridges the lines' full width. In pixels.
   */
  public final double size;

  public final double elongation;
  public final double sensitivity;
  public final double low;
  public final double high;
  public final int minLength;

  /** Ridges are those values that have a polarity. Refuses what contradicts itself. */
  public CurveSettings(Values values) {
    kind = kind(values);
    acrossZ = values.get(ACROSS) == Across.Z;
    size = values.get(isRidges() ? WIDTH : SCALE);
    elongation = values.get(ELONGATION);
    sensitivity = values.get(SENSITIVITY);
    low = values.get(LOW);
    high = values.get(HIGH);
    minLength = values.get(SHORTEST);
    if (low > high) {
      throw new IllegalArgumentException("low (" + low + ") must not exceed high (" + high + ").");
    }
    if (kind == Kind.TEXTURE && !Double.isNaN(elongation)) {
      throw new IllegalArgumentException(
          "Texture is measured in all directions alike. Leave the elongation at auto.");
    }
    if (acrossZ) {
      checkSurfaces();
    }
  }

  private static Kind kind(Values values) {
    if (!values.has(POLARITY) && values.get(TRANSFORM) != CommonSettings.Transform.TREE) {
      return values.get(FIND);
    }
    if (!values.isDefault(FIND)) {
      throw new IllegalArgumentException("Steps and texture are kinds of edge, and have no tree.");
    }
    return !values.has(POLARITY)
        ? Kind.TREE_EDGES
        : values.get(POLARITY) == Polarity.DARK ? Kind.DARK_RIDGES : Kind.BRIGHT_RIDGES;
  }

  private void checkSurfaces() {
    if (kind == Kind.TEXTURE) {
      throw new IllegalArgumentException(
          "Texture is found in each plane by itself. Find steps or outlines, or do not work across Z.");
    }
    if (kind == Kind.TREE_EDGES
        || (kind == Kind.OUTLINES && !Double.isNaN(elongation))
        || minLength != DEFAULT_MIN_LENGTH) {
      throw new IllegalArgumentException(
          "Edges across Z has no tree or shortest piece, and only steps have an elongation. Leave those at their defaults.");
    }
  }

  public boolean isRidges() {
    return kind == Kind.BRIGHT_RIDGES || kind == Kind.DARK_RIDGES;
  }

  public boolean inverted() {
    return kind == Kind.DARK_RIDGES;
  }
}
