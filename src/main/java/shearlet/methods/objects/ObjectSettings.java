package shearlet.methods.objects;

import shearlet.kernel.geometry.Across;
import shearlet.parts.estimation.Limits;

/** What a user may fix about objects. A size of NaN is estimated. */
public final class ObjectSettings {
  public static final double LEAST_SIZE = 2;
  public static final double MOST_SIZE = 2000;

  /** Sensitivity and parting run from 0 to the most, with the usual in the middle. */
  public static final double USUAL_LEVEL = 50;

  public static final double MOST_LEVEL = 100;

  /** What sets an object apart. */
  public enum Kind {
    BRIGHT,
    DARK,
    BRIGHT_WALLS,
    DARK_WALLS,
    HAEMATOXYLIN
  }

  final Kind kind;
  final boolean dropsBorder;
  final Across across;

  /** A typical diameter in pixels. */
  final double size;

  /** The least diameter in pixels. */
  double smallest = Double.NaN;

  /** From -1 to 1, with 0 as usual. */
  double sensitivity;

  private double parting = USUAL_LEVEL;

  public ObjectSettings(Kind kind, double size, boolean dropsBorder, Across across) {
    this.kind = kind;
    this.size = Limits.check("size", size, LEAST_SIZE, MOST_SIZE);
    this.dropsBorder = dropsBorder;
    this.across = across;
  }

  /** Higher finds fainter objects. */
  public ObjectSettings sensitivity(double level) {
    sensitivity = level("sensitivity", level) / USUAL_LEVEL - 1;
    return this;
  }

  /** Higher parts touching objects more readily, and 0 never does. */
  public ObjectSettings parting(double level) {
    parting = level("parting", level);
    return this;
  }

  public ObjectSettings smallest(double pixels) {
    smallest = Limits.check("smallest diameter", pixels, 0, MOST_SIZE);
    return this;
  }

  /** What the rise that parts two objects is multiplied by; infinite for a parting of 0. */
  double partingFactor() {
    return (MOST_LEVEL + 10 - parting) / parting * USUAL_LEVEL / (USUAL_LEVEL + 10);
  }

  boolean hasWalls() {
    return kind == Kind.BRIGHT_WALLS || kind == Kind.DARK_WALLS;
  }

  /** What makes the objects or their walls bright. */
  float sign() {
    return kind == Kind.DARK || kind == Kind.DARK_WALLS ? -1 : 1;
  }

  private static double level(String name, double level) {
    return Limits.orElse(Limits.check(name, level, 0, MOST_LEVEL), USUAL_LEVEL);
  }
}
