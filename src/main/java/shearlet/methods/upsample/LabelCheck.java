package shearlet.methods.upsample;

import shearlet.kernel.Box;
import shearlet.kernel.Plane;
import shearlet.kernel.Series;
import shearlet.methods.scene.Crops;

/** Tells labels and masks from intensities, by their steps between flat runs of whole numbers. */
public final class LabelCheck {
  private static final int MOST_PLANES = 3;
  private static final int MOST_ROWS = 64;

  /** Fewer changes of value say nothing. */
  private static final int LEAST_CHANGES = 4;

  private int changes;
  private int steps;

  private LabelCheck() {}

  /** Whether in some rows of a channel most changes of value are such steps. */
  public static boolean looksLikeLabels(Series series) {
    for (int channel : Crops.spread(series.channels)) {
      LabelCheck check = new LabelCheck();
      for (int position : Crops.spread(series.count / series.channels, MOST_PLANES)) {
        Plane plane = series.plane(position * series.channels + channel);
        for (int y : Crops.spread(series.bounds.height, MOST_ROWS)) {
          check.count(plane.read(new Box(0, y, series.bounds.width, 1)).row(y));
        }
      }
      if (check.changes >= LEAST_CHANGES && 2 * check.steps > check.changes) {
        return true;
      }
    }
    return false;
  }

  private void count(float[] row) {
    for (int x = 1; x + 2 < row.length; x++) {
      float left = row[x];
      float right = row[x + 1];
      if (left != right) {
        changes++;
        boolean flat = row[x - 1] == left && row[x + 2] == right;
        boolean whole = left == Math.rint(left) && right == Math.rint(right);
        // A gentle slope has flat runs too, but they differ by 1.
        steps += flat && whole && (Math.abs(left - right) > 1 || left * right == 0) ? 1 : 0;
      }
    }
  }
}
