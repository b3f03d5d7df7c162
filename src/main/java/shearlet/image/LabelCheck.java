package shearlet.image;

import java.util.Arrays;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Sampling;

/** Tells labels and masks from intensities, by their steps between flat runs of whole numbers. */
public final class LabelCheck {
  private static final int MOST_PLANES = 3;
  private static final int MOST_ROWS = 64;

  /** Fewer changes of value say nothing. */
  private static final int LEAST_CHANGES = 4;

  private LabelCheck() {}

  /**
   * Whether a plane is one of the few of each channel to look at. That is done when it is worked
   * on, so that a virtual stack loads none twice.
   */
  public static boolean isSampled(int plane, Axes axes) {
    int[] positions = Sampling.spread(axes.slices * axes.frames, MOST_PLANES);
    return Arrays.binarySearch(positions, plane / axes.channels) >= 0;
  }

  /** Whether in some rows most changes of value are such steps. */
  public static boolean looksLikeLabels(Plane plane) {
    int changes = 0;
    int steps = 0;
    for (int y : Sampling.spread(plane.bounds().height, MOST_ROWS)) {
      float[] row = plane.readRow(y);
      for (int x = 1; x + 2 < row.length; x++) {
        if (row[x] != row[x + 1]) {
          changes++;
          steps +=
              row[x - 1] == row[x] && row[x + 1] == row[x + 2] && isStep(row[x], row[x + 1])
                  ? 1
                  : 0;
        }
      }
    }
    return changes >= LEAST_CHANGES && 2 * steps > changes;
  }

  /** A gentle slope has flat runs too, but they differ by 1. */
  private static boolean isStep(float left, float right) {
    return left == Math.rint(left)
        && right == Math.rint(right)
        && (Math.abs(left - right) > 1 || left * right == 0);
  }
}
