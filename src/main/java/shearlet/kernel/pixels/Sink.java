package shearlet.kernel.pixels;

import shearlet.kernel.geometry.Box;

/** Receives a result plane in disjoint rectangles, in any order and from any thread. */
@FunctionalInterface
public interface Sink {

  /** Takes the pixels of a box from the same coordinates of a patch, which it leaves unchanged. */
  void write(Box box, Patch from);

  static Sink nowhere() {
    return (box, from) -> {};
  }

  /** A sink whose origin lies at (dx, dy) of this one. */
  default Sink at(int dx, int dy) {
    return dx == 0 && dy == 0 ? this : (box, from) -> write(box.shift(dx, dy), from.shift(dx, dy));
  }

  /** A sink that writes to this one and to another. */
  default Sink and(Sink other) {
    return (box, from) -> {
      write(box, from);
      other.write(box, from);
    };
  }

  /** A sink that swaps x and y on the way to this one. */
  default Sink swappingAxes() {
    return (box, from) -> {
      Patch turned = new Patch(box.transposed());
      from.transposeInto(turned, box);
      write(box.transposed(), turned);
    };
  }
}
