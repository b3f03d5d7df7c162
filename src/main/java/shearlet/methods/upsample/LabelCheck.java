package shearlet.methods.upsample;

import java.util.Arrays;
import java.util.List;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Series;

/** Tells labels and masks from intensities, by their steps between flat runs of whole numbers. */
public final class LabelCheck {
  private static final int MOST_PLANES = 3;
  private static final int MOST_ROWS = 64;

  /** Fewer changes of value say nothing. */
  private static final int LEAST_CHANGES = 4;

  private LabelCheck() {}

  /**
   * The same series, which reports when one of a few planes of each channel looks like labels. It
   * looks when a plane is fetched, so that a virtual stack loads none twice.
   */
  public static Series watching(Series series, Runnable report) {
    int[] positions = Sampling.spread(series.count / series.channels, MOST_PLANES);
    return series.withPictures(
        i -> {
          List<Plane> picture = series.picture(i);
          if (Arrays.binarySearch(positions, i / series.channels) >= 0
              && looksLikeLabels(picture.get(0))) {
            report.run();
          }
          return picture;
        });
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
