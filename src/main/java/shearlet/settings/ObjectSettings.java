package shearlet.settings;

import shearlet.kernel.geometry.Across;
import shearlet.options.Option;
import shearlet.options.Values;

/** The options of finding objects. A size of NaN is estimated. */
public final class ObjectSettings {

  private static final double MOST_SIZE = 2000;

  /** Sensitivity and parting run from 0 to the most, with the usual in the middle. */
  public static final double USUAL_LEVEL = 50;

  private static final double MOST_LEVEL = 100;

  /** What sets an object apart. */
  public enum Kind {
    BRIGHT,
    DARK,
    BRIGHT_WALLS,
    DARK_WALLS,
    HAEMATOXYLIN
  }

  /** What is done with objects that the border cuts. */
  public enum Border {
    KEEP,
    DROP
  }

  public static final Option<Kind> KIND =
      Option.choice("kind", Kind.class)
          .described(
              "Objects are",
              "Brighter or darker than their ground, as nuclei are; cells inside bright or dark walls; or nuclei stained with haematoxylin, in an RGB image.");

  public static final Option<Double> SIZE =
      Option.estimated("size", 2, MOST_SIZE)
          .described(
              "Diameter (pixels)",
              "Of a typical object. Give it to choose between sizes, such as nuclei and the spots in them.");

  public static final Option<Double> SENSITIVITY =
      Option.slider("sensitivity", "50", MOST_LEVEL)
          .described("Sensitivity", "Higher finds fainter objects, and lower only the clearest.");

  public static final Option<Double> PARTING =
      Option.slider("parting", "50", MOST_LEVEL)
          .described("Parting", "Higher parts touching objects more readily, and 0 never does.");

  public static final Option<Double> SMALLEST =
      Option.estimated("smallest", 0, MOST_SIZE)
          .described(
              "Smallest (pixels)", "The least diameter of an object. Smaller ones are dropped.");

  public static final Option<Across> ACROSS =
      CommonSettings.across(
          "With z, an object has one label through all its slices, and the table gives its volume.",
          Across.Z);

  public static final Option<Border> BORDER =
      Option.choice("border", Border.class)
          .described(
              "Objects on the border",
              "Whether objects that the image's or the selection's border cuts are kept.");

  public final Kind kind;
  public final boolean dropsBorder;
  public final Across across;

  /** A typical diameter and the least, in pixels. */
  public final double size;

  public final double smallest;

  /** From -1 to 1, with 0 as usual. */
  public final double sensitivity;

  private final double parting;

  public ObjectSettings(Values values) {
    kind = values.get(KIND);
    dropsBorder = values.get(BORDER) == Border.DROP;
    across = values.get(ACROSS);
    size = values.get(SIZE);
    smallest = values.get(SMALLEST);
    sensitivity = values.get(SENSITIVITY) / USUAL_LEVEL - 1;
    parting = values.get(PARTING);
  }

  /** What the rise that parts two objects is multiplied by; infinite for a parting of 0. */
  public double partingFactor() {
    return (MOST_LEVEL + 10 - parting) / parting * USUAL_LEVEL / (USUAL_LEVEL + 10);
  }

  public boolean hasWalls() {
    return kind == Kind.BRIGHT_WALLS || kind == Kind.DARK_WALLS;
  }

  /** What makes the objects or their walls bright. */
  public float sign() {
    return kind == Kind.DARK || kind == Kind.DARK_WALLS ? -1 : 1;
  }
}
