package shearlet.fit;

import java.util.function.ToDoubleFunction;
import shearlet.parts.readout.Readout;

/**
 * Sets each threshold in turn. The score is flat and rough near its best, so the threshold is the
 * top of a parabola through five scores, and not the best of them.
 */
final class Calibration {
  /**
   * Added to the parabola's curvature, so that chance does not move a threshold far on a plateau.
   */
  private static final double DAMPING = 0.003;

  private Calibration() {}

  /** In thousandths. */
  static int[] of(Task task, ToDoubleFunction<int[]> score) {
    int[] thresholds = task.usualThresholds();
    for (Readout.Answer calibrated : task.calibrated()) {
      int answer = calibrated.index();
      int usual = thresholds[answer];
      double slope = 0;
      double curvature = 0;
      for (int step = -2; step <= 2; step++) {
        thresholds[answer] = moved(usual, step * task.calibrationStep());
        double value = score.applyAsDouble(thresholds);
        slope += value * step / 10;
        curvature += value * (step * step - 2) / 7;
      }
      double top = slope / (DAMPING + Math.max(0, -curvature));
      thresholds[answer] = moved(usual, Math.max(-2, Math.min(2, top)) * task.calibrationStep());
    }
    return thresholds;
  }

  private static int moved(int thousandths, double logits) {
    double odds = thousandths * StrictMath.exp(logits);
    return (int) Math.round(1000 * odds / (odds + 1000 - thousandths));
  }
}
