package shearlet.methods.curves;

import shearlet.kernel.Job;
import shearlet.methods.scene.NoiseLevel;
import shearlet.methods.scene.Sample;

/**
 * Everything about edges or ridges that is settled before a plane is scanned: atoms and thresholds.
 */
public final class Detector {
  /** In noise deviations: the least low threshold, and the high one where only noise was seen. */
  private static final double LOW_FLOOR = 2.6;

  private static final double HIGH_FLOOR_IF_EMPTY = 5.5;

  private static final double LOW_TO_HIGH = 0.6;

  final CurveSettings settings;
  final Habits habits;
  final AtomChoice atoms;
  final double typical;
  final double leastMass;

  /** Whether edges much weaker than a close neighbour are dropped as its texture. */
  final boolean inhibits;

  private final double noise;
  private final double high;
  private final double low;

  public Detector(Sample sample, CurveSettings settings, Job job) {
    this.settings = settings;
    habits = settings.isRidges() ? Habits.RIDGES : Habits.EDGES;
    double level =
        Double.isNaN(settings.noise) ? NoiseLevel.of(sample, job.part(0.2)) : settings.noise;
    noise = level;
    atoms =
        new AtomChoice(
            settings,
            level,
            response -> new Evidence(sample, response, settings.inverted(), level, job.part(0)));
    Evidence evidence =
        new Evidence(sample, atoms.response, settings.inverted(), level, job.part(0.8));
    typical = evidence.found() ? evidence.typical() : HIGH_FLOOR_IF_EMPTY * evidence.noise;
    boolean automatic = Double.isNaN(settings.high) && Double.isNaN(settings.low);
    if (automatic) {
      high =
          Math.max(
              habits.highShare * typical,
              (evidence.found() ? habits.highFloor : HIGH_FLOOR_IF_EMPTY) * evidence.noise);
      low = Math.max(habits.lowShare * typical, LOW_FLOOR * evidence.noise);
    } else {
      high = CurveSettings.orElse(settings.high, settings.low / LOW_TO_HIGH);
      low = CurveSettings.orElse(settings.low, settings.high * LOW_TO_HIGH);
    }
    leastMass = automatic ? habits.massShare * settings.minLength * typical : 0;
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
