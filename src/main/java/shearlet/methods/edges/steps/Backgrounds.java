package shearlet.methods.edges.steps;

import java.util.List;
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

  private final double greyLevel;

  Backgrounds(PreparedImage image, Brightness brightness, StepEstimate estimate) {
    this.brightness = brightness;
    this.estimate = estimate;
    noiseGain = 1 / (image.unit() * Math.sqrt(image.colours().length));
    greyLevel = estimate.greyLevel / image.unit();
  }

  /** One for each response, of which the first is the finest. */
  List<CoarseMap> of(List<AtomResponse> responses, Job job) {
    List<CoarseMap> levels = job.map(responses.size(), k -> level(responses.get(k), job.part(0)));
    double dithered = DITHERED * greyLevel * Ladder.SHORT / responses.get(0).size.width;
    CoarseMap least =
        levels
            .get(0)
            .map(
                level ->
                    level >= 2 * dithered
                        ? LEAST
                        : LEAST + ROUNDING * greyLevel * Math.min(1, 2 - level / dithered));
    return job.map(
        responses.size(),
        k -> {
          double gain = responses.get(k).size.rampGain();
          return levels
              .get(k)
              .with(least, Math::max)
              .with(
                  brightness.shadingError,
                  (level, error) -> Math.sqrt(level * level + gain * gain * error * error));
        });
  }

  private CoarseMap level(AtomResponse response, Job job) {
    AtomSize size = response.size;
    double deviation = noiseGain * size.deviation(estimate.noise);
    if (estimate.noiseIsGiven) {
      double level = deviation * size.perpendicularShare();
      return response.peak.map(any -> level);
    }
    if (size.elongation >= Ladder.SHORT) {
      return response.perpendicular(MIRRORED * deviation);
    }
    // Rounder atoms cannot tell their own background, and take it from longer ones.
    double gain = Math.sqrt(Ladder.SHORT / size.elongation);
    return new AtomResponse(brightness, new AtomSize(size.width, Ladder.SHORT), job)
        .perpendicular(MIRRORED * deviation / gain)
        .map(level -> gain * level);
  }
}
