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
  private static final double ABOVE_NOISE = 2.2;

  private static final double SHARE_OF_TYPICAL = 0.4;

  /** In grey levels: the noise that stands for rounding, whose contours are no texture. */
  private static final double ROUNDING = 0.9;

  /** The share of the brightness that stands for the rounding of floats, and for curved shading. */
  private static final double LEAST_CONTRAST = 2e-4;

  /**
   * Where the noise is only a guess, as in a JPEG, this quantile of the amplitudes is taken for it,
   * up to that share of the brightness.
   */
  private static final double QUIET = 0.05;

  private static final double MOST_QUIET_CONTRAST = 0.005;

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
    double gain = detail.noiseGain(noise.correlation());
    double quiet =
        !noiseIsGiven && (noise.isDoubtful() || noise.deviation() < greyLevel)
            ? Math.min(
                MOST_QUIET_CONTRAST * median,
                Quantiles.of(detail.blocks.valuesWhere(detail.measured), QUIET))
            : 0;
    double least = Math.max(Math.max(quiet, LEAST_CONTRAST * median), gain * ROUNDING * greyLevel);
    ground =
        detail.light.map(
            light -> ABOVE_NOISE * Math.max(least, gain * Math.sqrt(noise.variance(light))));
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
