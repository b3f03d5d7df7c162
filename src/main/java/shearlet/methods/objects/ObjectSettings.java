package shearlet.methods.objects;

import shearlet.kernel.Across;
import shearlet.methods.scene.Limits;

/** What a user may fix about objects. */
public final class ObjectSettings {
  public static final double LEAST_SIZE = 2;
  public static final double MOST_SIZE = 2000;

  /** What sets an object apart. */
  public enum Kind {
    BRIGHT,
    DARK,
    BRIGHT_WALLS,
    DARK_WALLS
  }

  final Kind kind;

  /** A typical diameter in pixels, or NaN to estimate it. */
  final double size;

  final boolean dropsBorder;
  final Across across;

  public ObjectSettings(Kind kind, double size, boolean dropsBorder, Across across) {
    this.kind = kind;
    this.size = Limits.check("size", size, LEAST_SIZE, MOST_SIZE);
    this.dropsBorder = dropsBorder;
    this.across = across;
  }

  boolean hasWalls() {
    return kind == Kind.BRIGHT_WALLS || kind == Kind.DARK_WALLS;
  }

  /** What makes the objects or their walls bright. */
  float sign() {
    return kind == Kind.DARK || kind == Kind.DARK_WALLS ? -1 : 1;
  }
}
