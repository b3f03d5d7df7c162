package shearlet.kernel;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a plane that the user selected: a box, and for other shapes a test within it. */
public final class Region {
  private final Box box;
  private final @Nullable Shape shape;

  /** Tells which pixels of the box are selected. */
  @FunctionalInterface
  public interface Shape {
    boolean contains(int x, int y);
  }

  public Region(Box box, @Nullable Shape shape) {
    this.box = box;
    this.shape = shape;
  }

  public static Region of(Box box) {
    return new Region(box, null);
  }

  public Box box() {
    return box;
  }

  public boolean contains(int x, int y) {
    return box.contains(x, y) && (shape == null || shape.contains(x, y));
  }

  public boolean isAll(Box bounds) {
    return shape == null && box.contains(bounds);
  }

  /** The box of a plane, moved to the origin, with NaN where it is not selected. */
  public Plane isolate(Plane plane) {
    Plane cropped = plane.crop(box);
    if (shape == null) {
      return cropped;
    }
    return Plane.of(
        cropped.bounds(),
        (part, into) -> {
          cropped.read(part, into);
          for (int y = part.y; y < part.bottom(); y++) {
            for (int x = part.x; x < part.right(); x++) {
              if (!contains(x + box.x, y + box.y)) {
                into.set(x, y, Float.NaN);
              }
            }
          }
        });
  }

  /** A sink for parts of this region's box that takes unselected pixels from {@code outside}. */
  public Sink clip(Sink sink, Function<Box, Patch> outside) {
    if (shape == null) {
      return sink;
    }
    return (part, from) -> {
      Patch merged = outside.apply(part);
      for (int y = part.y; y < part.bottom(); y++) {
        for (int x = part.x; x < part.right(); x++) {
          if (contains(x, y)) {
            merged.set(x, y, from.get(x, y));
          }
        }
      }
      sink.write(part, merged);
    };
  }
}
