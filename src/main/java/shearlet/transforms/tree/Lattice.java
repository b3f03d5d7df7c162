package shearlet.transforms.tree;

import org.jspecify.annotations.Nullable;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.Tiling;
import shearlet.transforms.subdivision.ShearPath;

/**
 * Where the samples c_e of one node lie, in the horizontal cone's axes. From depth 2 they are
 * staggered, so they are stored by rows of one length, each with its own offset.
 */
final class Lattice {
  final ShearPath path;
  final Box size;
  private final @Nullable Lattice parent;

  private Lattice(ShearPath path, Box size, @Nullable Lattice parent) {
    this.path = path;
    this.size = size;
    this.parent = parent;
  }

  static Lattice root(Box size) {
    return new Lattice(ShearPath.EMPTY, size, null);
  }

  /** The lattice of c(W_shear .). A row's last sample may be a mirrored one. */
  Lattice child(int shear) {
    return new Lattice(
        path.then(shear),
        Box.ofSize(Tiling.divideUp(size.width, 4), Tiling.divideUp(size.height, 2)),
        this);
  }

  /** The lattice column of the first stored sample of a row. */
  int offset(int row) {
    return parent == null ? 0 : path.last() * row - Math.floorDiv(-parent.offset(2 * row), 4);
  }

  /** The stored index of the first sample that a child keeps from an even row. */
  int firstKept(int row) {
    return Math.floorMod(-offset(row), 4);
  }

  /** The step in image pixels of a step on this lattice. */
  double[] inImage(double dx, double dy) {
    return parent == null
        ? new double[] {dx, dy}
        : parent.inImage(4 * dx - 4 * path.last() * dy, 2 * dy);
  }
}
