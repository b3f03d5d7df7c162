package shearlet.transforms.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Mirror;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Rows;
import shearlet.transforms.algebra.Laurent;
import shearlet.transforms.subdivision.LineMask;

/**
 * S_k for a mask of Lemma 6.1: kept rows are refined four times, then new rows are filled along
 * (2k, 1).
 */
final class Predictor {
  private final Taps[] phases = new Taps[4];
  final Taps across;

  /** Offsets and weights of a one-dimensional filter. */
  static final class Taps {
    final int[] offsets;
    final float[] weights;

    Taps(Laurent mask) {
      offsets = mask.terms().stream().mapToInt(term -> term.x).toArray();
      weights = new float[offsets.length];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = (float) mask.value(mask.terms().get(i)).toDouble();
      }
    }

    double energy() {
      return IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * weights[i]).sum();
    }

    int reach() {
      return Arrays.stream(offsets).map(Math::abs).max().orElse(0);
    }
  }

  Predictor(LineMask mask) {
    if (!mask.isInterpolatory()) {
      throw new IllegalArgumentException(
          "The mask "
              + mask
              + " is not interpolatory: its even taps must be 0, but for a 1 in the centre."
              + " The tree needs that to get its kept samples back. Use two-point, four-point or six-point.");
    }
    Laurent twice = mask.twice();
    Arrays.setAll(
        phases, phase -> new Taps(twice.filter(term -> Math.floorMod(term.x, 4) == phase)));
    across = new Taps(mask.symbol.filter(term -> term.x % 2 != 0));
  }

  /**
   * The variance that white noise gives a prediction, as a mean over the seven predicted cosets.
   */
  double noiseVariance() {
    return (Arrays.stream(phases).mapToDouble(Taps::energy).sum() * (1 + across.energy()) - 1) / 7;
  }

  Taps phase(int index) {
    return phases[index];
  }

  /** Predicts one strip of whole rows of a lattice from its children's samples. */
  final class Strip {
    private final Lattice lattice;
    private final Patch coarse;
    private final int margin;
    private final int firstRow;
    private final float[][] refined;
    private final float[][] shifts;

    Strip(Lattice lattice, Patch coarse, Box rows) {
      this.lattice = lattice;
      this.coarse = coarse;
      int reach = across.reach();
      // A row's offset moves by under 2 a row, and so does the shear.
      margin = reach + 2;
      firstRow = (rows.y - reach) >> 1;
      refined = new float[((rows.bottom() + reach) >> 1) - firstRow + 1][];
      shifts = new float[4][4 * (coarse.bounds().width + 2 * margin)];
      for (int j = 0; j < refined.length; j++) {
        refined[j] = refine(firstRow + j);
      }
    }

    /** Index 4 (u + margin) + phase holds the value that far past the row's kept sample u. */
    private float[] refine(int row) {
      int width = coarse.bounds().width;
      int length = width + 2 * margin;
      int pad = margin + across.reach() + 1;
      float[] source = coarse.row(Mirror.index(row, coarse.bounds().height));
      float[] padded = shifts[3].length >= width + 2 * pad ? shifts[3] : new float[width + 2 * pad];
      System.arraycopy(source, 0, padded, pad, width);
      for (int i = 1; i <= pad; i++) {
        padded[pad - i] = source[Mirror.index(-i, width)];
        padded[pad + width - 1 + i] = source[Mirror.index(width - 1 + i, width)];
      }
      float[] fine = new float[4 * length];
      for (int phase = 0; phase < phases.length; phase++) {
        Taps taps = phases[phase];
        float[] sum = shifts[2];
        Arrays.fill(sum, 0, length, 0);
        for (int t = 0; t < taps.offsets.length; t++) {
          System.arraycopy(
              padded, pad - margin + (phase - taps.offsets[t]) / 4, shifts[0], 0, length);
          Rows.add(sum, taps.weights[t], shifts[0], 0, length);
        }
        for (int u = 0; u < length; u++) {
          fine[4 * u + phase] = sum[u];
        }
      }
      return fine;
    }

    /** Sets {@code out = base + sign S_shear c} on row y. */
    void combine(float[] out, float[] base, float sign, int shear, int y) {
      int width = lattice.size.width;
      if ((y & 1) == 0) {
        Rows.mix(out, 1, base, sign, aligned(y, 0, shear), 0, width);
        return;
      }
      System.arraycopy(base, 0, out, 0, width);
      for (int t = 0; t < across.offsets.length; t++) {
        Rows.add(out, sign * across.weights[t], aligned(y, across.offsets[t], shear), 0, width);
      }
    }

    /** The refined row {@code above} rows up, moved along the shear to line up with row y. */
    private float[] aligned(int y, int above, int shear) {
      int kept = y - above;
      int start =
          4 * margin
              + lattice.offset(y)
              - lattice.offset(kept)
              - 2 * shear * above
              - lattice.firstKept(kept);
      System.arraycopy(refined[(kept >> 1) - firstRow], start, shifts[0], 0, lattice.size.width);
      return shifts[0];
    }
  }
}
