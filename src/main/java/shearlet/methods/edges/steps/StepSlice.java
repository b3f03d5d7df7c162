package shearlet.methods.edges.steps;

import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;

/** The steps within one slice of a stack, in the image's values. */
public final class StepSlice {
  public final UsualStep usual;

  private final Patch map;
  private final float unit;
  private final CoarseMap high;

  /** Takes the deviations of the noise that a surface must reach; it has no length to count. */
  public StepSlice(PreparedImage slice, StepEstimate estimate, double deviations, Job job) {
    Survey survey = new Survey(slice, estimate, job);
    StepThresholds thresholds = new StepThresholds(survey, estimate);
    map = survey.map;
    unit = survey.unit;
    high =
        survey
            .background
            .over(survey.chosen(AtomSize::perpendicularShare))
            .times(deviations)
            .max(thresholds.salient);
    usual = new UsualStep(survey, thresholds, estimate.given);
  }

  public float strength(int x, int y) {
    return unit * map.get(x, y);
  }

  /** The strength over the automatic high threshold. */
  public float score(int x, int y) {
    return map.get(x, y) / high.at(x, y);
  }
}
