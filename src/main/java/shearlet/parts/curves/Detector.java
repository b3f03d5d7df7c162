package shearlet.parts.curves;

import java.util.List;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.NoiseModel;
import shearlet.settings.CurveSettings;

/** The settings and estimates with which a plane is scanned for edges or ridges. */
public final class Detector {
  public final CurveSettings settings;
  public final List<NoiseModel> noise;
  final Response response;

  /** The strength of a typical curve, in the image's values. */
  public final double typical;

  public final double size;
  public final double elongation;
  private final double high;

  /** Takes the size as the settings would give it, and the usual automatic high threshold. */
  public Detector(
      CurveSettings settings,
      List<NoiseModel> noise,
      Response response,
      double typical,
      double size,
      double elongation,
      double high) {
    this.settings = settings;
    this.noise = noise;
    this.response = response;
    this.typical = typical;
    this.size = size;
    this.elongation = elongation;
    this.high = high;
  }

  public Scan scan(PreparedImage prepared) {
    return Scan.of(prepared, response, noise, settings.inverted());
  }

  public void report(Estimation.Listener listener, int picture) {
    Thresholds thresholds = Thresholds.of(settings);
    listener.note(settings.isRidges() ? "width" : "scale", picture, size);
    listener.note("elongation", picture, elongation);
    listener.note(
        "low",
        picture,
        thresholds.areGiven() ? thresholds.low : Thresholds.LOW_TO_HIGH * thresholds.factor * high);
    listener.note(
        "high", picture, thresholds.areGiven() ? thresholds.high : thresholds.factor * high);
  }

  /** To a tenth, so that the reported value is the one that was used. */
  public static double rounded(double size) {
    return Math.rint(10 * size) / 10;
  }
}
