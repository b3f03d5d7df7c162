package shearlet.kernel.pixels;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;

/** The part of a plane that the user selected: a box, and for other shapes a test within it. */
public final class Region {
  /** From here on, several integers are rounded to one float. */
  private static final int FIRST_SHARED_FLOAT = 1 << 24;

  public final Box box;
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

  /** The pixels of each value above 0, by rising value. The labels are copied into memory. */
  public static SortedMap<Float, Region> ofLabels(Plane plane) {
    Patch labels = plane.read(plane.bounds());
    SortedMap<Float, int[]> hulls = new TreeMap<>();
    for (int y = 0; y < plane.bounds().height; y++) {
      float[] row = labels.row(y);
      for (int x = 0; x < row.length; x++) {
        if (row[x] > 0
            && (x == 0 || row[x - 1] != row[x] || x == row.length - 1 || row[x + 1] != row[x])) {
          checkLabel(row[x]);
          hulls.merge(
              row[x],
              new int[] {x, y, x, y},
              (old, one) ->
                  new int[] {Math.min(old[0], one[0]), old[1], Math.max(old[2], one[2]), one[3]});
        }
      }
    }
    SortedMap<Float, Region> regions = new TreeMap<>();
    hulls.forEach(
        (label, hull) ->
            regions.put(
                label,
                new Region(
                    new Box(hull[0], hull[1], hull[2] - hull[0] + 1, hull[3] - hull[1] + 1),
                    (x, y) -> labels.get(x, y) == label)));
    return regions;
  }

  private static void checkLabel(float label) {
    if (label != Math.rint(label)) {
      throw new IllegalArgumentException(
          "A label image holds whole numbers, and this one holds " + label + ".");
    }
    if (label >= FIRST_SHARED_FLOAT) {
      throw new IllegalArgumentException(
          "Labels from "
              + FIRST_SHARED_FLOAT
              + " on cannot be told apart in 32-bit floats. Renumber the labels from 1.");
    }
  }

  public boolean contains(int x, int y) {
    return box.contains(x, y) && (shape == null || shape.contains(x, y));
  }

  /** This region as seen in a crop of the plane that holds some of its box. */
  public Region crop(Box part) {
    return new Region(
        box.intersect(part).shift(-part.x, -part.y),
        shape == null ? null : (x, y) -> contains(x + part.x, y + part.y));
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
    return cropped.edited(
        (part, into) -> {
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
