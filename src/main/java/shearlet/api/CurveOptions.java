package shearlet.api;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import shearlet.parts.curves.CurveSettings;

/**
 * Overrides for what edge and ridge detection would estimate. Immutable; checked when it is used.
 */
public final class CurveOptions {
  private final UnaryOperator<CurveSettings> changes;

  final double noise;

  /** The kind of edge, if it is not outlines. */
  private final CurveSettings.@Nullable Kind found;

  private CurveOptions(
      UnaryOperator<CurveSettings> changes, double noise, CurveSettings.@Nullable Kind found) {
    this.found = found;
    this.noise = noise;
    this.changes = changes;
  }

  /** Estimates everything. */
  public static CurveOptions automatic() {
    return new CurveOptions(settings -> settings, Double.NaN, null);
  }

  /** Edges are all steps in brightness, also faint ones, in place of the outlines of cells. */
  public CurveOptions steps() {
    return new CurveOptions(changes, noise, CurveSettings.Kind.STEPS);
  }

  /** Edges are the borders of textured regions, such as unstained cells. */
  public CurveOptions texture() {
    return new CurveOptions(changes, noise, CurveSettings.Kind.TEXTURE);
  }

  /**
   * For edges the smoothing across them, as a standard deviation; for ridges their full width. In
   * pixels.
   */
  public CurveOptions withSize(double pixels) {
    return then(settings -> settings.size(pixels));
  }

  /**
   * The atoms' length over their width, from 1 to 8. Long atoms see through noise but cut corners.
   */
  public CurveOptions withElongation(double ratio) {
    return then(settings -> settings.elongation(ratio));
  }

  /** The standard deviation of the noise, in the image's values. */
  public CurveOptions withNoise(double deviation) {
    return new CurveOptions(changes, deviation, found);
  }

  /**
   * A curve's strength must reach {@code high} somewhere, and it is followed down to {@code low}.
   */
  public CurveOptions withThresholds(double low, double high) {
    return then(settings -> settings.thresholds(low, high));
  }

  /**
   * From 0 to 100, where 50 is usual and higher finds fainter curves; it moves only automatic
   * thresholds.
   */
  public CurveOptions withSensitivity(double level) {
    return then(settings -> settings.sensitivity(level));
  }

  /** Drops pieces of fewer pixels; the default is 10. */
  public CurveOptions withMinLength(int pixels) {
    return then(settings -> settings.minLength(pixels));
  }

  CurveSettings settings(CurveSettings.Kind kind) {
    if (found != null && kind != CurveSettings.Kind.OUTLINES) {
      throw new IllegalArgumentException("Steps and texture are kinds of edge, and have no tree.");
    }
    return changes.apply(new CurveSettings(found == null ? kind : found));
  }

  private CurveOptions then(UnaryOperator<CurveSettings> change) {
    return new CurveOptions(settings -> change.apply(changes.apply(settings)), noise, found);
  }
}
