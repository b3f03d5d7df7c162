package shearlet.kernel;

import java.util.ArrayList;
import java.util.List;

/** One stage of a smoothing: a pixel, and the two that lie a spacing away. */
public final class ThreeTaps {
  public final int spacing;

  /** Of each outer tap; at most a quarter. */
  public final float weight;

  private ThreeTaps(int spacing, float weight) {
    this.spacing = spacing;
    this.weight = weight;
  }

  /**
   * Stages whose variances add up to a width squared. Each spacing is one that the earlier ones
   * have smoothed over.
   */
  public static List<ThreeTaps> smoothing(double width) {
    List<ThreeTaps> stages = new ArrayList<>();
    double left = width * width;
    for (double done = 0; left > 0.02; ) {
      int spacing =
          (int) Math.max(1, Math.min(1.5 * Math.sqrt(done), Math.ceil(Math.sqrt(2 * left))));
      double added = Math.min(left, spacing * spacing / 2.0);
      stages.add(new ThreeTaps(spacing, (float) (added / (2 * spacing * spacing))));
      left -= added;
      done += added;
    }
    return stages;
  }

  /** How far the smoothing by a width reads. */
  public static int reach(double width) {
    return smoothing(width).stream().mapToInt(stage -> stage.spacing).sum();
  }
}
