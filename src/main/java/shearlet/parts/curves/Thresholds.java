package shearlet.parts.curves;

import shearlet.settings.CommonSettings;
import shearlet.settings.CurveSettings;

/**
 * What a crest must reach. Given thresholds count as they are; otherwise each place has its own.
 */
public final class Thresholds {
  /** Every crest passes; for sampling the crests of an image. */
  public static final Thresholds NONE = new Thresholds(0, Float.MIN_NORMAL, 1);

  public static final double LOW_TO_HIGH = 0.6;

  /** A candidate needs this share of the noise's threshold, or the next of a typical curve. */
  private static final float NEARLY_CLEAR = 0.9f;

  private static final float FAINT = 0.15f;

  /** In the image's values, or NaN. */
  public final float low;

  public final float high;

  /** What the automatic thresholds are multiplied by. */
  public final float factor;

  private Thresholds(double low, double high, double factor) {
    this.low = (float) low;
    this.high = (float) high;
    this.factor = (float) factor;
  }

  public static Thresholds of(CurveSettings settings) {
    // Each 25 steps of sensitivity halve the thresholds.
    return new Thresholds(
        CommonSettings.orElse(settings.low, settings.high * LOW_TO_HIGH),
        CommonSettings.orElse(settings.high, settings.low / LOW_TO_HIGH),
        StrictMath.pow(2, (CurveSettings.USUAL_SENSITIVITY - settings.sensitivity) / 25));
  }

  public boolean areGiven() {
    return !Float.isNaN(high);
  }

  /** The score of a normalised strength under the given thresholds. */
  public float score(float strength, float unit) {
    return strength * unit > low ? strength * unit / Math.max(high, Float.MIN_NORMAL) : -1;
  }

  /**
   * The least strength of a candidate. Crests that noise explains are many and slow to link, and
   * only curves that are faint themselves need them.
   */
  public float candidate(float low, float noiseThreshold, float typical) {
    return Math.max(low, factor * Math.min(NEARLY_CLEAR * noiseThreshold, FAINT * typical));
  }
}
