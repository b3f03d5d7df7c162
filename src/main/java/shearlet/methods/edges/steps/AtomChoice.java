package shearlet.methods.edges.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.tiles.Job;

/**
 * Which size of atom each neighbourhood takes: the first of the ladder that sees its steps clearly,
 * or better than the longer ones do, and else the longest. The sizes have weights that add up to 1,
 * so a small change in the image is a small change in the choice.
 */
final class AtomChoice {
  /** In deviations of the noise: a peak that is enough, and the least that can be chosen. */
  private static final double CLEAR = 7;

  private static final double LEAST = 4.7;

  /** The finest atoms have the most chance peaks in a block, so they need more. */
  private static final double LEAST_OF_FINEST = 6.3;

  /** They also stay where they are this near to that over a wider neighbourhood, in blocks. */
  private static final double BONUS_OF_FINEST = 1.2;

  private static final double WIDER_NEIGHBOURHOOD = 3;

  /** A shorter atom needs only this share of a longer one's clarity, since it keeps corners. */
  private static final double NEARLY_AS_CLEAR = 0.85;

  /** A step is blurred if the next wider atom finds it so many times as high. */
  private static final double BLURRED = 1.25;

  /** In blocks. */
  private static final double BLUR_NEIGHBOURHOOD = 2;

  /** Long atoms have room if this share of the image has no clear step near it. */
  private static final double ROOM = 0.3;

  /** The weight of each size, in the ladder's order. */
  final List<CoarseMap> weights = new ArrayList<>();

  /** Takes the candidates in the ladder's order, and the number of short ones among them. */
  AtomChoice(List<Candidate> candidates, int widths, Job job) {
    int count = candidates.size();
    List<CoarseMap> clarity = Lists.map(candidates, each -> each.clarity);
    List<CoarseMap> blurred =
        job.map(
            widths - 1, k -> blurred(candidates.get(k).response, candidates.get(k + 1).response));
    // The widest atom merges steps that lie close together, so only blur calls for it.
    int forBlurOnly = widths > 1 ? widths - 1 : -1;
    List<CoarseMap> shares =
        job.map(
            count - 1,
            k -> {
              CoarseMap clear = clearEnough(clarity, k, forBlurOnly);
              if (k < widths - 1) {
                return clear.plus(-1, clear.times(blurred.get(k)));
              }
              return k == forBlurOnly ? clear.times(blurred.get(k - 1)) : clear;
            });
    CoarseMap rest = clarity.get(0).constant(1);
    for (CoarseMap share : shares) {
      CoarseMap weight = rest.times(share);
      weights.add(weight);
      rest = rest.plus(-1, weight);
    }
    weights.add(rest);
  }

  /**
   * Whether long atoms are worth their time. Among crowded clear steps they would see mostly those,
   * and the widest short atom serves the gaps.
   */
  static boolean leavesRoom(List<Candidate> candidates, CoarseMap measured) {
    double[] clarity = candidates.get(0).clarity.valuesWhere(measured);
    return Arrays.stream(clarity).filter(each -> each < CLEAR).count() >= ROOM * clarity.length;
  }

  /** From 0 to 1, as size k sees its steps clearly, or nearly as well as any later size. */
  private static CoarseMap clearEnough(List<CoarseMap> clarity, int k, int noRival) {
    CoarseMap own = clarity.get(k);
    CoarseMap needed = own.constant(k == 0 ? LEAST_OF_FINEST : LEAST);
    for (int later = k + 1; later < clarity.size(); later++) {
      if (later != noRival) {
        needed = needed.max(clarity.get(later).times(NEARLY_AS_CLEAR));
      }
    }
    if (k == 0) {
      CoarseMap around = own.map(each -> Math.min(each, CLEAR)).smoothed(WIDER_NEIGHBOURHOOD);
      own = own.max(around.times(BONUS_OF_FINEST));
    }
    return own.with(needed, (has, needs) -> ramp(has, Math.min(CLEAR, needs)));
  }

  /** The weighted mean of a map that each size has. */
  CoarseMap mean(IntFunction<CoarseMap> maps) {
    CoarseMap sum = weights.get(0).times(maps.apply(0));
    for (int k = 1; k < weights.size(); k++) {
      sum = sum.plus(1, weights.get(k).times(maps.apply(k)));
    }
    return sum;
  }

  /** From 0 to 1, as the strongest steps around each block are sharp or blurred. */
  private static CoarseMap blurred(AtomResponse narrow, AtomResponse wide) {
    CoarseMap energy = narrow.peak.times(narrow.peak);
    CoarseMap ratio =
        wide.peak.maximum(1).with(narrow.peak.maximum(1), (high, low) -> low > 0 ? high / low : 0);
    return ratio
        .times(energy)
        .smoothed(BLUR_NEIGHBOURHOOD)
        .with(
            energy.smoothed(BLUR_NEIGHBOURHOOD),
            (sum, total) -> total > 0 ? ramp(sum / total, BLURRED) : 0);
  }

  /** From 0 to 1 within a tenth to either side of a limit. */
  private static double ramp(double value, double limit) {
    double line = 5 * (value / limit - 0.9);
    return line > 1 ? 1 : line > 0 ? line : 0;
  }
}
