package shearlet.methods.edges.texture;

import java.util.Arrays;
import shearlet.kernel.filters.CoarseMap;
import shearlet.kernel.statistics.Quantiles;
import shearlet.parts.noise.NoiseModel;

/**
 * The amplitude from which detail is texture. It must stand out from the noise, which lets a field
 * be all texture or have none. And it must have a share of the typical texture, so that the faint
 * surround of cells does not count.
 */
final class TextureThreshold {
  /** In amplitudes of the noise. */
  private static final double ABOVE_NOISE = 1.6;

  private static final double SHARE_OF_TYPICAL = 0.4;

  /** In grey levels: the noise that stands for rounding, whose contours are no texture. */
  private static final double ROUNDING = 0.9;

  /** The share of the brightness that stands for the rounding of floats, and for curved shading. */
  private static final double LEAST_CONTRAST = 3e-4;

  /** In noise, this quantile of the blocks' amplitudes times that factor is the mean amplitude. */
  private static final double QUIET = 0.05;

  private static final double QUIET_TO_MEAN = 1.4;

  /**
   * The quietest blocks may be texture, so they raise the estimated noise by this factor at most.
   * Where that estimate is a guess, as in a JPEG, they raise it up to a share of the brightness.
   */
  private static final double MOST_RAISE = 1.4;

  private static final double MOST_NOISE_CONTRAST = 0.007;

  /**
   * The share of the textured blocks, such as a bubble's rim, that cannot raise what is typical.
   */
  private static final double OUTLIERS = 0.1;

  /** Detail grows with the light, but beyond this factor a change is the specimen's own. */
  private static final double MOST_SHADING = 2;

  /** The amplitude of a typical texture under the median light; 0 if there is none. */
  final double typical;

  private final CoarseMap ground;
  private final CoarseMap shading;

  TextureThreshold(Detail detail, NoiseModel noise, boolean noiseIsGiven, double greyLevel) {
    double median = Quantiles.median(detail.light.valuesWhere(detail.measured)) - detail.black;
    shading =
        detail.light.map(
            light ->
                median > 0
                    ? Math.max(
                        1 / MOST_SHADING, Math.min(MOST_SHADING, (light - detail.black) / median))
                    : 1);
    double gain = detail.noiseGain(noise.correlation);
    double quiet =
        noiseIsGiven
            ? 0
            : QUIET_TO_MEAN * Quantiles.of(detail.blocks.valuesWhere(detail.measured), QUIET);
    boolean guessed = noise.doubtful || noise.deviation() < greyLevel / 2;
    double contrast =
        Math.max(
            LEAST_CONTRAST * median, guessed ? Math.min(quiet, MOST_NOISE_CONTRAST * median) : 0);
    double least = Math.max(contrast, gain * ROUNDING * greyLevel);
    ground =
        detail.light.map(
            light -> {
              double estimated = gain * Math.sqrt(noise.variance(light));
              double raised = Math.max(estimated, Math.min(quiet, MOST_RAISE * estimated));
              return ABOVE_NOISE * Math.max(least, raised);
            });
    CoarseMap textured =
        detail.blocks.with(ground, (own, needed) -> own > needed ? 1 : 0).times(detail.measured);
    typical =
        energyMedian(
            detail.blocks.with(shading, (own, light) -> own / light).valuesWhere(textured));
  }

  /** The threshold for that typical amplitude, where the factor is that of the sensitivity. */
  CoarseMap map(double typicalAmplitude, double factor) {
    // Noise is much more sensitive to its threshold than texture is.
    double root = Math.sqrt(factor);
    double share = factor * SHARE_OF_TYPICAL * typicalAmplitude;
    return ground.with(shading, (least, light) -> Math.max(root * least, share * light));
  }

  /** The amplitude that has half of the energy below it. */
  private static double energyMedian(double[] amplitudes) {
    double most = Quantiles.of(amplitudes, 1 - OUTLIERS);
    double[] sorted =
        Arrays.stream(amplitudes).map(each -> Math.min(each, most)).sorted().toArray();
    double rest = Arrays.stream(sorted).map(each -> each * each).sum() / 2;
    for (double amplitude : sorted) {
      rest -= amplitude * amplitude;
      if (rest <= 0) {
        return amplitude;
      }
    }
    return 0;
  }
}
