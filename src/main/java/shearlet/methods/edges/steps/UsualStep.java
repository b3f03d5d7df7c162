package shearlet.methods.edges.steps;

import java.util.Arrays;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.statistics.Quantiles;
import shearlet.parts.curves.Thresholds;
import shearlet.parts.estimation.Estimation;

/** One size, strength and pair of thresholds that stand for those of all blocks with a step. */
public final class UsualStep {
  /** In high thresholds: the strength that stands in where an image has no steps. */
  private static final double FAINTEST = 1.6;

  /** In the image's values. */
  public final double strength;

  private final double low;
  private final double high;
  private final AtomSize size;

  UsualStep(Survey survey, StepThresholds thresholds, Thresholds given) {
    CoarseMap needed = thresholds.salient.max(thresholds.significant);
    CoarseMap steps =
        survey.peak.with(needed, (peak, least) -> peak > least ? 1 : 0).times(survey.measured);
    CoarseMap counted = steps.orAll();
    double unit = survey.unit;
    double automatic = unit * Quantiles.median(needed.valuesWhere(counted));
    high = given.areGiven() ? given.high : automatic;
    low =
        given.areGiven() ? given.low : unit * Quantiles.median(thresholds.low.valuesWhere(counted));
    strength =
        Math.max(FAINTEST * automatic, unit * Quantiles.median(survey.peak.valuesWhere(counted)));
    int best = 0;
    double most = 0;
    for (int k = 0; k < survey.sizes.size(); k++) {
      double weight = Arrays.stream(survey.choice.weights.get(k).valuesWhere(counted)).sum();
      if (weight > most) {
        most = weight;
        best = k;
      }
    }
    size = survey.sizes.get(best);
  }

  public void report(Estimation.Listener listener, int picture) {
    listener.note("scale", picture, size.width);
    listener.note("elongation", picture, size.elongation);
    listener.note("low", picture, low);
    listener.note("high", picture, high);
  }
}
