package shearlet.methods.edges.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.filters.CoarseMap;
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

  /** In blocks: over which the clarity is averaged, and the blur. */
  private static final double NEIGHBOURHOOD = 1.5;

  private static final double BLUR_NEIGHBOURHOOD = 2;

  /** The weight of each size, in the ladder's order. */
  final List<CoarseMap> weights = new ArrayList<>();

  /** Takes the responses and their backgrounds in the ladder's order. */
  AtomChoice(Ladder ladder, List<AtomResponse> responses, List<CoarseMap> backgrounds, Job job) {
    int count = responses.size();
    int widths = ladder.widths.size();
    List<CoarseMap> clarity = job.map(count, k -> clarity(responses.get(k), backgrounds.get(k)));
    List<CoarseMap> blurred =
        job.map(widths - 1, k -> blurred(responses.get(k), responses.get(k + 1)));
    // The widest atom merges steps that lie close together, so only blur calls for it.
    int forBlurOnly = widths > 1 ? widths - 1 : -1;
    List<CoarseMap> shares =
        job.map(
            count - 1,
            k -> {
              CoarseMap clear = clearEnough(clarity, k, forBlurOnly);
              if (k < widths - 1) {
                return clear.with(blurred.get(k), (share, blur) -> share * (1 - blur));
              }
              return k == forBlurOnly ? clear.times(blurred.get(k - 1)) : clear;
            });
    CoarseMap rest = clarity.get(0).map(any -> 1);
    for (CoarseMap share : shares) {
      weights.add(rest.times(share));
      rest = rest.with(share, (left, taken) -> left * (1 - taken));
    }
    weights.add(rest);
  }

  /** From 0 to 1, as size k sees its steps clearly, or nearly as well as any later size. */
  private static CoarseMap clearEnough(List<CoarseMap> clarity, int k, int noRival) {
    CoarseMap own = clarity.get(k);
    CoarseMap needed = own.map(any -> k == 0 ? LEAST_OF_FINEST : LEAST);
    for (int later = k + 1; later < clarity.size(); later++) {
      if (later != noRival) {
        needed = needed.with(clarity.get(later), (a, b) -> Math.max(a, NEARLY_AS_CLEAR * b));
      }
    }
    if (k == 0) {
      CoarseMap around = own.map(each -> Math.min(each, CLEAR)).smoothed(WIDER_NEIGHBOURHOOD);
      own = own.with(around, (here, near) -> Math.max(here, BONUS_OF_FINEST * near));
    }
    return own.with(needed, (has, needs) -> ramp(has, Math.min(CLEAR, needs)));
  }

  /** The weighted mean of a map that each size has. */
  CoarseMap mean(IntFunction<CoarseMap> maps) {
    CoarseMap sum = weights.get(0).times(maps.apply(0));
    for (int k = 1; k < weights.size(); k++) {
      sum = sum.with(weights.get(k).times(maps.apply(k)), Double::sum);
    }
    return sum;
  }

  /** The usual peak around each block, in deviations of the noise. */
  private static CoarseMap clarity(AtomResponse response, CoarseMap background) {
    double share = response.size.perpendicularShare();
    return response
        .peak
        .with(background, (peak, level) -> share * peak / level)
        .maximum(1)
        .smoothed(NEIGHBOURHOOD);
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
    return Math.max(0, Math.min(1, 5 * (value / limit - 0.9)));
  }
}
