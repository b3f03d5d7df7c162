package shearlet.methods.edges.steps;

import shearlet.kernel.filters.CoarseMap;

/**
 * What a step must reach in each block, in normalised values. It must be significant, which is to
 * stand out from the coefficients at a right angle to it. And it must be salient among the image's
 * steps, or else dominate its own neighbourhood over some length.
 */
final class StepThresholds {
  /** In multiples of the background: a significant strength, and the mean strength of noise. */
  private static final double SIGNIFICANT = 3.55;

  private static final float NOISE_STRENGTH = 2.4f;

  /** The share of the typical salience that a step needs. */
  private static final double SALIENT = 0.6;

  /** A dominant step is so many times its neighbourhood's mean, less what noise adds to that. */
  private static final double DOMINANT = 3;

  /** It is also so many times what is significant, and so many grey levels. */
  private static final double DOMINANT_SIGNIFICANCE = 2;

  private static final double DOMINANT_GREY_LEVELS = 1.7;

  /** And it has this share of any step in reach of the shading, whose errors that step causes. */
  private static final double SHARE_OF_HIGHEST = 0.005;

  private static final int SHADING_REACH = 8;

  /** Candidates have this share of the threshold, and the next of what is significant. */
  private static final double FOLLOWED = 0.6;

  private static final double NEARLY = 0.9;

  final CoarseMap significant;

  /** The geometric mean of a level for the whole image and one for the neighbourhood. */
  final CoarseMap salient;

  final CoarseMap dominant;

  /** No weaker pixel can be part of a curve. */
  final CoarseMap low;

  StepThresholds(Survey survey, StepEstimate estimate) {
    double factor = estimate.given.factor;
    // Noise is much more sensitive to its threshold than steps are.
    double deviations = SIGNIFICANT * Math.sqrt(factor);
    significant = survey.background.times(deviations);
    double typical =
        Double.isNaN(estimate.typicalSalience)
            ? survey.typicalSalience()
            : estimate.typicalSalience;
    double gain = factor * SALIENT * typical / Math.sqrt(survey.unit);
    salient = survey.surround.map(mean -> gain * Math.sqrt(mean));
    double rounding = DOMINANT_GREY_LEVELS * estimate.greyLevel / survey.unit;
    dominant =
        survey
            .surround
            .plus(-NOISE_STRENGTH, survey.background)
            .times(factor * DOMINANT)
            .max(survey.peak.maximum(SHADING_REACH).times(factor * SHARE_OF_HIGHEST))
            .max(significant.times(DOMINANT_SIGNIFICANCE))
            .max(significant.constant(rounding));
    low = salient.with(dominant, Math::min).times(FOLLOWED).max(significant.times(NEARLY));
  }
}
