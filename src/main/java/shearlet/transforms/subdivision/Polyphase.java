package shearlet.transforms.subdivision;

import java.util.Arrays;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.transforms.algebra.Laurent;

/** One step S_k with any mask, its taps sorted by the coset of 4Z x 2Z that they reach. */
final class Polyphase {
  private final int shear;
  private final Laurent.Term[][] taps = new Laurent.Term[8][];
  private final double[][] weights = new double[8][];
  private int reachX;
  private int reachY;

  Polyphase(Laurent mask, int shear) {
    this.shear = shear;
    for (int i = 0; i < taps.length; i++) {
      int index = i;
      taps[i] =
          mask.filter(term -> coset(term.x, term.y) == index).terms().toArray(new Laurent.Term[0]);
      weights[i] =
          Arrays.stream(taps[i]).mapToDouble(term -> mask.value(term).toDouble()).toArray();
    }
    for (Laurent.Term term : mask.terms()) {
      reachX = Math.max(reachX, Math.abs(term.x + 2 * shear * term.y));
      reachY = Math.max(reachY, Math.abs(term.y));
    }
  }

  private static int coset(int x, int y) {
    return (x & 3) + 4 * (y & 1);
  }

  /** The coarse samples that a fine box depends on; W_k takes ((x + 2ky) / 4, y / 2) to (x, y). */
  Box needs(Box fine) {
    int from = (fine.x + Math.min(2 * shear * fine.y, 2 * shear * fine.bottom()) - reachX) >> 2;
    int to = (fine.right() + Math.max(2 * shear * fine.y, 2 * shear * fine.bottom()) + reachX) >> 2;
    int top = (fine.y - reachY) >> 1;
    return new Box(from, top, to - from + 1, ((fine.bottom() + reachY) >> 1) - top + 1);
  }

  Patch refine(Patch coarse, Box box) {
    Patch fine = new Patch(box);
    for (int y = box.y; y < box.bottom(); y++) {
      for (int x = box.x; x < box.right(); x++) {
        Laurent.Term[] terms = taps[coset(x, y)];
        double[] factors = weights[coset(x, y)];
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
          int row = (y - terms[i].y) >> 1;
          sum += factors[i] * coarse.get(((x - terms[i].x) >> 2) + shear * row, row);
        }
        fine.set(x, y, (float) sum);
      }
    }
    return fine;
  }
}
