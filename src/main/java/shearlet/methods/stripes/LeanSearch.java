package shearlet.methods.stripes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import shearlet.kernel.Box;
import shearlet.kernel.Grid;
import shearlet.kernel.Job;
import shearlet.kernel.Patch;
import shearlet.kernel.Plane;
import shearlet.kernel.Rows;

/** Finds the direction in which a plane's fine pattern repeats best, by trying every shear. */
final class LeanSearch {
  private static final int SIDE = 256;

  private LeanSearch() {}

  /** The likeliest leans: the two axes, where cameras put their patterns, and the best of all. */
  static List<Lean> candidates(Plane plane, Job job) {
    Box bounds = plane.bounds();
    Plane middle = plane.crop(centre(bounds, SIDE + SIDE / 2, SIDE + SIDE / 2));
    Grid image = new Grid(middle.bounds().width, middle.bounds().height, 1);
    image.load(0, middle, middle.bounds(), 0, 1);
    Grid fine = image.smoothed(0.7, 0.7, 0);
    Grid pattern = Persistence.normalised(fine.minus(fine.smoothed(2.5, 2.5, 0)), 4, 4);
    Patch patch = new Patch(middle.bounds());
    patch.bounds().forEach((x, y) -> patch.set(x, y, pattern.values[y * pattern.size[0] + x]));
    List<double[]> best = job.map(2, cone -> bestSlope(new Lean(cone == 1, 0).upright(patch)));
    int cone = best.get(1)[1] > best.get(0)[1] ? 1 : 0;
    List<Lean> leans = new ArrayList<>(Arrays.asList(new Lean(false, 0), new Lean(true, 0)));
    if (best.get(cone)[0] != 0 || Math.max(bounds.width, bounds.height) > 2 * SIDE) {
      leans.add(refined(plane, new Lean(cone == 1, best.get(cone)[0]), job));
    }
    return leans;
  }

  static Box centre(Box bounds, int width, int height) {
    return bounds.grow(
        -Math.max(0, bounds.width - width) / 2, -Math.max(0, bounds.height - height) / 2);
  }

  /**
   * The slope at which the sums along the upper and the lower half agree most, and that agreement.
   */
  private static double[] bestSlope(Plane upright) {
    Box box = centre(upright.bounds(), Integer.MAX_VALUE, SIDE);
    Patch pattern = upright.read(box);
    double[] best = {0, Double.NEGATIVE_INFINITY};
    float[] shifted = new float[box.width];
    for (int step = 0; step <= box.height; step++) {
      // From the upright outwards, two pixels at a time over the height.
      double slope = (step % 2 == 0 ? step : -step - 1.0) / box.height;
      float[][] halves = new float[2][box.width];
      for (int y = 0; y < box.height; y++) {
        int shift = (int) Math.rint(slope * (y - box.height / 2.0));
        int from = Math.max(0, -shift);
        int to = Math.min(box.width, box.width - shift);
        if (from < to) {
          float[] half = halves[2 * y / box.height];
          System.arraycopy(pattern.row(box.y + y), from + shift, shifted, from, to - from);
          Rows.mix(half, 1, half, 1, shifted, from, to);
        }
      }
      double agreement =
          IntStream.range(0, box.width).mapToDouble(x -> halves[0][x] * halves[1][x]).sum();
      best = agreement > best[1] ? new double[] {slope, agreement} : best;
    }
    return best;
  }

  /**
   * Halves the error of the slope on ever longer parts, until it is under half a pixel over the
   * plane.
   */
  private static Lean refined(Plane plane, Lean start, Job job) {
    Plane upright = start.upright(plane);
    double slope = start.slope;
    int height = upright.bounds().height;
    for (double rows = Math.min(SIDE, height); rows < 4.0 * height; rows *= 2) {
      int length = (int) Math.min(rows, height);
      Box part = centre(upright.bounds(), SIDE + (int) (Math.abs(slope) * length), length);
      Plane crop = upright.crop(part);
      double[] slopes = {slope, slope - 1 / rows, slope + 1 / rows};
      List<Double> scores =
          job.map(
              slopes.length,
              i -> {
                Lanes lanes =
                    new Lanes(crop.bounds(), new Lean(false, slopes[i]))
                        .add(crop, null, 1, job.withThreads(1));
                Persistence persistence = new Persistence(lanes, 0);
                return persistence.product(lanes.means.size[1] / 2, 0)
                    + persistence.product(lanes.means.size[1] / 4, 0);
              });
      slope = slopes[scores.indexOf(Collections.max(scores))];
    }
    return new Lean(start.transposed, slope);
  }
}
