package shearlet.methods.curves;

import java.util.List;
import shearlet.methods.linking.LinkRules;
import shearlet.methods.noise.NoiseModel;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scene;

/** Everything about edges or ridges that is settled before a plane is scanned. */
final class Detector {
  final CurveSettings settings;
  final List<NoiseModel> noise;
  final Response response;
  final LinkRules rules;

  /** The strength of a typical curve, in the image's values. */
  final double typical;

  final double size;
  private final double elongation;
  private final double high;

  /** Takes the size as the settings would give it, and the usual automatic high threshold. */
  Detector(
      CurveSettings settings,
      List<NoiseModel> noise,
      Response response,
      LinkRules rules,
      double typical,
      double size,
      double elongation,
      double high) {
    this.settings = settings;
    this.noise = noise;
    this.response = response;
    this.rules = rules;
    this.typical = typical;
    this.size = size;
    this.elongation = elongation;
    this.high = high;
  }

  ResponseScan scan(Scene scene) {
    return new ResponseScan(scene, response, noise, settings.inverted());
  }

  void report(Estimation.Listener listener, int picture) {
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
  static double rounded(double size) {
    return Math.rint(10 * size) / 10;
  }
}
