package shearlet.api;

import java.util.EnumSet;
import shearlet.kernel.geometry.Across;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.ObjectSettings;
import shearlet.settings.ObjectSettings.Kind;

/** What to count, and overrides for what would be estimated. Immutable; checked when it is used. */
public final class ObjectOptions {
  final Values values;

  /** Internal: takes what a dialog, a macro or flags have set. */
  public ObjectOptions(Values values) {
    this.values = values;
  }

  /** Bright objects in each plane, with everything estimated. */
  public static ObjectOptions automatic() {
    return new ObjectOptions(Values.DEFAULTS);
  }

  /** The objects, or their walls, are darker than their surroundings. */
  public ObjectOptions dark() {
    return kind(
        kind() == Kind.BRIGHT ? Kind.DARK : kind() == Kind.BRIGHT_WALLS ? Kind.DARK_WALLS : kind());
  }

  /** The objects are cells that are bounded by walls. */
  public ObjectOptions insideWalls() {
    return kind(
        kind() == Kind.DARK || kind() == Kind.DARK_WALLS ? Kind.DARK_WALLS : Kind.BRIGHT_WALLS);
  }

  /**
   * The objects are nuclei stained with haematoxylin, in brightfield. The image's channels, or
   * without names its third dimension, then hold red, green and blue, and the labels and any
   * further channels lack that dimension.
   */
  public ObjectOptions haematoxylin() {
    return kind(Kind.HAEMATOXYLIN);
  }

  /** From 0 to 100, where 50 is usual and higher finds fainter objects. */
  public ObjectOptions withSensitivity(double level) {
    return new ObjectOptions(values.withOrDefault(ObjectSettings.SENSITIVITY, level));
  }

  /** From 0, which never parts touching objects, to 100; 50 is usual. */
  public ObjectOptions withParting(double level) {
    return new ObjectOptions(values.withOrDefault(ObjectSettings.PARTING, level));
  }

  /** The least diameter of an object, from 0 to 2000 pixels. */
  public ObjectOptions withSmallest(double pixels) {
    return new ObjectOptions(values.with(ObjectSettings.SMALLEST, pixels));
  }

  /** A typical object's diameter, from 2 to 2000 pixels. */
  public ObjectOptions withSize(double pixels) {
    return new ObjectOptions(values.with(ObjectSettings.SIZE, pixels));
  }

  /** The standard deviation of the noise, in the image's values. */
  public ObjectOptions withNoise(double deviation) {
    return new ObjectOptions(values.with(CommonSettings.NOISE, deviation));
  }

  /** Leaves out the objects that touch the border of the image or of the selection. */
  public ObjectOptions withoutBorderObjects() {
    return new ObjectOptions(values.with(ObjectSettings.BORDER, ObjectSettings.Border.DROP));
  }

  /** Finds objects in 3-D. */
  public ObjectOptions acrossZ() {
    return new ObjectOptions(values.with(ObjectSettings.ACROSS, Across.Z));
  }

  private Kind kind() {
    return values.get(ObjectSettings.KIND);
  }

  private ObjectOptions kind(Kind next) {
    EnumSet<Kind> both = EnumSet.of(kind(), next);
    if (both.contains(Kind.HAEMATOXYLIN)
        && (both.contains(Kind.BRIGHT_WALLS) || both.contains(Kind.DARK_WALLS))) {
      throw new IllegalArgumentException("Stained nuclei have no walls; choose one of the two.");
    }
    return new ObjectOptions(values.with(ObjectSettings.KIND, next));
  }
}
