package shearlet.api;

import java.util.function.Consumer;
import shearlet.kernel.geometry.Across;
import shearlet.methods.objects.ObjectSettings;

/** What to count, and overrides for what would be estimated. Immutable; checked when it is used. */
public final class ObjectOptions {
  private boolean dark;
  private boolean walls;
  boolean stained;
  private double sensitivity = ObjectSettings.USUAL_LEVEL;
  private double parting = ObjectSettings.USUAL_LEVEL;
  private double smallest = Double.NaN;
  private double size = Double.NaN;
  private boolean dropsBorder;
  private Across across = Across.NONE;
  double noise = Double.NaN;

  private ObjectOptions() {}

  /** Bright objects in each plane, with everything estimated. */
  public static ObjectOptions automatic() {
    return new ObjectOptions();
  }

  /** The objects, or their walls, are darker than their surroundings. */
  public ObjectOptions dark() {
    return with(copy -> copy.dark = true);
  }

  /** The objects are cells that are bounded by walls. */
  public ObjectOptions insideWalls() {
    return with(copy -> copy.walls = true);
  }

  /**
   * The objects are nuclei stained with haematoxylin, in brightfield. The image's third dimension
   * then holds red, green and blue, and the labels and any further channels lack that dimension.
   */
  public ObjectOptions haematoxylin() {
    return with(copy -> copy.stained = true);
  }

  /** From 0 to 100, where 50 is usual and higher finds fainter objects. */
  public ObjectOptions withSensitivity(double level) {
    return with(copy -> copy.sensitivity = level);
  }

  /** From 0, which never parts touching objects, to 100; 50 is usual. */
  public ObjectOptions withParting(double level) {
    return with(copy -> copy.parting = level);
  }

  /** The least diameter of an object, from 0 to 2000 pixels. */
  public ObjectOptions withSmallest(double pixels) {
    return with(copy -> copy.smallest = pixels);
  }

  /** A typical object's diameter, from 2 to 2000 pixels. */
  public ObjectOptions withSize(double pixels) {
    return with(copy -> copy.size = pixels);
  }

  /** The standard deviation of the noise, in the image's values. */
  public ObjectOptions withNoise(double deviation) {
    return with(copy -> copy.noise = deviation);
  }

  /** Leaves out the objects that touch the border of the image or of the selection. */
  public ObjectOptions withoutBorderObjects() {
    return with(copy -> copy.dropsBorder = true);
  }

  /** Finds objects in 3-D, where the image's third dimension is Z. */
  public ObjectOptions acrossZ() {
    return with(copy -> copy.across = Across.Z);
  }

  ObjectSettings settings() {
    ObjectSettings.Kind solid = dark ? ObjectSettings.Kind.DARK : ObjectSettings.Kind.BRIGHT;
    ObjectSettings.Kind walled =
        dark ? ObjectSettings.Kind.DARK_WALLS : ObjectSettings.Kind.BRIGHT_WALLS;
    if (stained && walls) {
      throw new IllegalArgumentException("Stained nuclei have no walls; choose one of the two.");
    }
    ObjectSettings.Kind kind = stained ? ObjectSettings.Kind.HAEMATOXYLIN : walls ? walled : solid;
    return new ObjectSettings(kind, size, dropsBorder, across)
        .sensitivity(sensitivity)
        .parting(parting)
        .smallest(smallest);
  }

  private ObjectOptions with(Consumer<ObjectOptions> change) {
    ObjectOptions copy = new ObjectOptions();
    copy.dark = dark;
    copy.walls = walls;
    copy.stained = stained;
    copy.sensitivity = sensitivity;
    copy.parting = parting;
    copy.smallest = smallest;
    copy.size = size;
    copy.dropsBorder = dropsBorder;
    copy.across = across;
    copy.noise = noise;
    change.accept(copy);
    return copy;
  }
}
