package shearlet.methods.stripes;

import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;

/** Sums along the columns of a patch, with weights that fall to 1 / e over a reach in rows. */
final class LineSums {
  private LineSums() {}

  /** To one side of each value, with the value itself. The reach may be infinite. */
  static Patch toOneSide(Patch values, double reach, boolean before) {
    Box box = values.bounds();
    Patch sums = values.read(box);
    float decay = (float) StrictMath.exp(-1 / reach);
    for (int i = 1; i < box.height; i++) {
      int y = before ? i : box.height - 1 - i;
      Rows.add(sums.row(y), decay, sums.row(before ? y - 1 : y + 1), 0, box.width);
    }
    return sums;
  }

  static Patch toBothSides(Patch values, double reach) {
    Patch sums = toOneSide(values, reach, true);
    sums.add(1, toOneSide(values, reach, false), sums.bounds());
    sums.add(-1, values, sums.bounds());
    return sums;
  }
}
