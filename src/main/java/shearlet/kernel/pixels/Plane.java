package shearlet.kernel.pixels;

import java.util.List;
import java.util.function.BiConsumer;
import shearlet.kernel.geometry.Box;

/** One XY plane of an image, read a rectangle at a time from any number of threads. */
public interface Plane {
  /** The plane's extent, which starts at (0, 0). */
  Box bounds();

  /** Copies the pixels of a box inside the bounds to the same coordinates of a patch. */
  void read(Box box, Patch into);

  /** The pixels of a box inside the bounds, in a new patch. */
  default Patch read(Box box) {
    Patch patch = new Patch(box);
    read(box, patch);
    return patch;
  }

  /** One whole row, in a new array. */
  default float[] readRow(int y) {
    return read(new Box(0, y, bounds().width, 1)).row(y);
  }

  /** A plane with the given extent, whose pixels come from {@code reader}. */
  static Plane of(Box bounds, BiConsumer<Box, Patch> reader) {
    return new Plane() {
      @Override
      public Box bounds() {
        return bounds;
      }

      @Override
      public void read(Box box, Patch into) {
        reader.accept(box, into);
      }
    };
  }

  /** A view of the sum of some planes of one size. */
  static Plane sum(List<? extends Plane> planes) {
    if (planes.size() == 1) {
      return planes.get(0);
    }
    return of(
        planes.get(0).bounds(),
        (box, into) -> {
          into.fill(box, 0);
          Patch part = new Patch(new Box(into.bounds().x, box.y, into.bounds().width, box.height));
          for (Plane plane : planes) {
            plane.read(box, part);
            into.add(1, part, box);
          }
        });
  }

  /** A view of part of this plane, moved to the origin. */
  default Plane crop(Box part) {
    return of(
        Box.ofSize(part.width, part.height),
        (box, into) -> read(box.shift(part.x, part.y), into.shift(part.x, part.y)));
  }

  /** A view with x and y swapped. */
  default Plane transposed() {
    return of(
        bounds().transposed(),
        (box, into) -> read(box.transposed()).transposeInto(into, box.transposed()));
  }

  /** A view whose pixels are changed in place each time that a box of them is read. */
  default Plane edited(BiConsumer<Box, Patch> edit) {
    return of(
        bounds(),
        (box, into) -> {
          read(box, into);
          edit.accept(box, into);
        });
  }

  /** A view whose values are {@code (value - offset) * gain}. */
  default Plane rescaled(float offset, float gain) {
    return edited(
        (box, into) -> {
          for (int y = box.y; y < box.bottom(); y++) {
            Rows.rescale(into.row(y), offset, gain, into.column(box.x), into.column(box.right()));
          }
        });
  }
}
