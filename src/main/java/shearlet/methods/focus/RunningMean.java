package shearlet.methods.focus;

import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.kernel.tiles.Tile;

/**
 * Weighted means over Z of some images, which takes one slice at a time. A weight is a high power
 * of a score. The sum of the weights is kept as its root, which cannot overflow.
 */
final class RunningMean {
  final List<Patch> means;
  private final Patch norm;
  private final int squarings;

  /** The power is 2 to the number of squarings. */
  RunningMean(Box area, int images, int squarings) {
    means = Lists.generate(images, i -> new Patch(area));
    norm = new Patch(area);
    this.squarings = squarings;
  }

  /** Adds a box of one slice. The values are used up. Threads may add different boxes at once. */
  void add(Tile tile, Patch scores, List<Patch> values, Box box) {
    int from = tile.column(box.x);
    int to = from + box.width;
    int at = norm.column(box.x);
    tile.sweep(
        () -> {
          float[] kept = tile.row();
          float[] share = tile.row();
          float[] larger = tile.row();
          for (int y = box.y; y < box.bottom(); y++) {
            System.arraycopy(norm.row(y), at, kept, from, box.width);
            include(kept, scores.row(y), share, larger, from, to);
            System.arraycopy(kept, from, norm.row(y), at, box.width);
            for (int i = 0; i < means.size(); i++) {
              float[] value = values.get(i).row(y);
              System.arraycopy(means.get(i).row(y), at, kept, from, box.width);
              Rows.add(value, -1, kept, from, to);
              Rows.addProduct(kept, share, value, from, to);
              System.arraycopy(kept, from, means.get(i).row(y), at, box.width);
            }
          }
        });
  }

  /** Takes scores into their norms, and gives their shares of the new sums of weights. */
  private void include(
      float[] norms, float[] scores, float[] shares, float[] larger, int from, int to) {
    System.arraycopy(norms, from, larger, from, to - from);
    Rows.max(larger, scores, from, to);
    Rows.divide(norms, norms, larger, Float.MIN_NORMAL, from, to);
    Rows.divide(shares, scores, larger, Float.MIN_NORMAL, from, to);
    for (int i = 0; i < squarings; i++) {
      Rows.multiply(norms, norms, norms, from, to);
      Rows.multiply(shares, shares, shares, from, to);
    }
    Rows.add(norms, 1, shares, from, to);
    Rows.divide(shares, shares, norms, Float.MIN_NORMAL, from, to);
    for (int i = 0; i < squarings; i++) {
      Rows.root(norms, norms, 0, from, to);
    }
    Rows.multiply(norms, norms, larger, from, to);
  }
}
