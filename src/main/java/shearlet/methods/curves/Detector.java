package shearlet.methods.curves;

import shearlet.kernel.Job;
import shearlet.methods.scene.Crops;

/**
 * Everything about edges or ridges that is settled before a plane is scanned: atoms and thresholds.
 */
public final class Detector {
  /** In noise deviations: the least low threshold, and the high one where only noise was seen. */
  private static final double LOW_FLOOR = 2.6;

  private static final double HIGH_FLOOR_IF_EMPTY = 5.5;

  private static final double LOW_TO_HIGH = 0.6;

  final CurveSettings settings;
  final ThresholdRules rules;
  final AtomChoice atoms;
  final double typical;
  final double leastMass;

  /** Whether edges much weaker than a close neighbour are dropped as its texture. */
  final boolean inhibits;

  private final double noise;
  private final double high;
  private final double low;

  Detector(Crops crops, CurveSettings settings, double givenNoise, Job job) {
    this.settings = settings;
    rules = settings.isRidges() ? ThresholdRules.RIDGES : ThresholdRules.EDGES;
    double level = givenNoise;
    noise = level;
    atoms =
        new AtomChoice(
            settings,
            level,
            response ->
                new CrestStatistics(crops, response, settings.inverted(), level, job.part(0)));
    CrestStatistics statistics =
        new CrestStatistics(crops, atoms.response, settings.inverted(), level, job.part(0.8));
    typical = statistics.found() ? statistics.typical() : HIGH_FLOOR_IF_EMPTY * statistics.noise;
    boolean automatic = Double.isNaN(settings.high) && Double.isNaN(settings.low);
    if (automatic) {
      high =
          Math.max(
              rules.highShare * typical,
              (statistics.found() ? rules.highFloor : HIGH_FLOOR_IF_EMPTY) * statistics.noise);
      low = Math.max(rules.lowShare * typical, LOW_FLOOR * statistics.noise);
    } else {
      high = CurveSettings.orElse(settings.high, settings.low / LOW_TO_HIGH);
      low = CurveSettings.orElse(settings.low, settings.high * LOW_TO_HIGH);
    }
    leastMass = automatic ? rules.massShare * settings.minLength * typical : 0;
    inhibits = automatic && settings.kind == CurveSettings.Kind.EDGES;
  }

  public double noise() {
    return noise;
  }

  public boolean isForRidges() {
    return settings.isRidges();
  }

  /** The size that the settings would need to get these atoms. */
  public double size() {
    return isForRidges() ? atoms.width * AtomChoice.WIDTHS_A_LINE : atoms.width;
  }

  /** The atoms' standard deviation across, in pixels. */
  double scale() {
    return atoms.width;
  }

  public double elongation() {
    return atoms.elongation;
  }

  public double high() {
    return high;
  }

  public double low() {
    return low;
  }
}
