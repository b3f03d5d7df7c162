package shearlet.methods.stripes;

import java.util.Arrays;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;

/**
 * Refines a direction to the slope and the fan along which profiles are most alike. Profiles ever
 * further apart are compared, for as long as the stripes last.
 */
final class FanFit {
  /** In pixels. */
  private static final int FIRST_LAG = 32;

  /** In pixels at either side of the plane: the step of a trial, and the first reach in steps. */
  private static final double STEP = 0.6;

  private static final int FIRST_REACH = 6;
  private static final int REACH = 2;

  /**
   * A lag that keeps less than this share of the first one's correlation is past the stripes' end.
   */
  private static final double LASTING = 0.15;

  /** Resampling blurs a little, so a new direction must be better than the old by this factor. */
  private static final double CLEARLY = 1.1;

  private static final int MOST_PAIRS = 1 << 14;

  private final Profiles profiles;
  private final Patch detail;

  private FanFit(Profiles profiles) {
    this.profiles = profiles;
    detail = Detail.of(profiles, 1);
  }

  /** For profiles of parallel lines. If the slope is fixed, only the fan is fitted. */
  static Direction refined(Profiles profiles, boolean slopeFixed, Job job) {
    FanFit fit = new FanFit(profiles);
    Direction old = profiles.direction;
    Direction none = new Direction(old.transposed, 0, 0);
    Direction change = none;
    int first = Math.max(2, FIRST_LAG / profiles.rows);
    int last = first;
    double needed = 0;
    for (int lag = first; 3 * lag < 2 * profiles.count(); lag *= 2) {
      Direction best = fit.bestNear(change, lag, lag == first, slopeFixed, job);
      double correlation = fit.correlation(best, lag);
      if (!(correlation > needed)) {
        break;
      }
      needed = lag == first ? LASTING * correlation : needed;
      change = best;
      last = lag;
    }
    return fit.correlation(change, first) > CLEARLY * fit.correlation(none, first)
            || fit.correlation(change, first, last) > CLEARLY * fit.correlation(none, first, last)
        ? new Direction(old.transposed, old.slope + change.slope, change.fan)
        : old;
  }

  private Direction bestNear(Direction start, int lag, boolean first, boolean slopeFixed, Job job) {
    int reach = first ? FIRST_REACH : REACH;
    double step = STEP / (lag * profiles.rows);
    int side = 2 * reach + 1;
    Direction[] trials = new Direction[slopeFixed ? side : side * side];
    Arrays.setAll(
        trials,
        i ->
            new Direction(
                start.transposed,
                start.slope + (slopeFixed ? 0 : step * (i / side - reach)),
                start.fan + 2 * step * (i % side - reach) / profiles.bounds.width));
    Direction best = start;
    double most = score(start, lag, first);
    int index = 0;
    for (double score : job.map(trials.length, i -> score(trials[i], lag, first))) {
      if (score > most) {
        most = score;
        best = trials[index];
      }
      index++;
    }
    return best;
  }

  private double score(Direction change, int lag, boolean first) {
    // The lines must not come near to meeting.
    return Math.abs(change.fan) * profiles.bounds.height > 0.5
        ? Double.NEGATIVE_INFINITY
        : correlation(change, first ? lag : lag / 2, lag);
  }

  /** Summed over the lags that double from the first to the last. */
  private double correlation(Direction change, int first, int last) {
    double sum = 0;
    for (int lag = first; lag <= last; lag *= 2) {
      sum += correlation(change, lag);
    }
    return sum;
  }

  /** The mean product of details that lie so many profiles apart on one line. */
  private double correlation(Direction change, int lag) {
    int lines = profiles.lines();
    int pairs = Math.max(0, profiles.count() - lag);
    int skip = 1 + (int) Math.sqrt((double) pairs * lines / MOST_PAIRS);
    double sum = 0;
    int count = 1;
    for (int profile = 0; profile < pairs; profile += skip) {
      float[] near = detail.row(profile);
      float[] far = detail.row(profile + lag);
      double here = profiles.row(profile);
      double there = profiles.row(profile + lag);
      double start =
          change.column(change.line(profiles.firstLine, here), there) - profiles.firstLine;
      double step = change.spacing(there) / change.spacing(here);
      for (int line = profile / skip % skip; line < lines; line += skip, count++) {
        double position = start + line * step;
        if (position >= 0 && position < lines - 1) {
          int at = (int) position;
          float fraction = (float) (position - at);
          sum += near[line] * (far[at] + fraction * (far[at + 1] - far[at]));
        }
      }
    }
    return sum / count;
  }
}
