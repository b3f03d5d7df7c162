package shearlet.methods.edges.steps;

import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.PreparedImage;

/**
 * What a step must stand out from: the deviation that noise and texture give the coefficients at a
 * right angle to it, with the errors of rounding and of the shading. In normalised values.
 */
final class Backgrounds {
  /** The rounding error of floats. */
  private static final double LEAST = 1e-5;

  /** In grey levels: the background of an image whose rounding shows as contours. */
  private static final double ROUNDING = 0.45;

  /**
   * In grey levels: from twice this background of the finest atoms on, noise hides the rounding.
   */
  private static final double DITHERED = 0.04;

  /** In a narrow image the mirror repeats the noise, which raises it by up to this factor. */
  private static final double MIRRORED = 2;

  private final Brightness brightness;
  private final StepEstimate estimate;

  /** What turns the noise of one colour into that of the normalised mean of the colours. */
  private final double noiseGain;

  private final AtomResponse finest;
  private final CoarseMap finestLevel;
  private final CoarseMap least;

  /** Takes the finest atoms' response, which tells whether noise hides the rounding. */
  Backgrounds(
      PreparedImage image,
      Brightness brightness,
      StepEstimate estimate,
      AtomResponse finest,
      Job job) {
    this.brightness = brightness;
    this.estimate = estimate;
    noiseGain = 1 / (image.unit * Math.sqrt(image.colours.length));
    double greyLevel = estimate.greyLevel / image.unit;
    double dithered = DITHERED * greyLevel * Ladder.SHORT / finest.size.width;
    this.finest = finest;
    finestLevel = level(finest, job);
    least =
        finestLevel.map(
            level ->
                level >= 2 * dithered
                    ? LEAST
                    : LEAST + ROUNDING * greyLevel * Math.min(1, 2 - level / dithered));
  }

  CoarseMap of(AtomResponse response, Job job) {
    double gain = response.size.rampGain();
    CoarseMap level = response.equals(finest) ? finestLevel : level(response, job);
    return level.max(least).hypot(brightness.shadingError.times(gain));
  }

  private CoarseMap level(AtomResponse response, Job job) {
    AtomSize size = response.size;
    double deviation = noiseGain * size.deviation(estimate.noise);
    if (estimate.noiseIsGiven) {
      return response.peak.constant(deviation * size.perpendicularShare());
    }
    if (size.elongation >= Ladder.SHORT) {
      return response.perpendicular(MIRRORED * deviation);
    }
    // Rounder atoms cannot tell their own background, and take it from longer ones.
    double gain = Math.sqrt(Ladder.SHORT / size.elongation);
    return new AtomResponse(brightness, new AtomSize(size.width, Ladder.SHORT), job)
        .perpendicular(MIRRORED * deviation / gain)
        .times(gain);
  }
}
