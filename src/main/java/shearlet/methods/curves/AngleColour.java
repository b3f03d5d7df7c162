package shearlet.methods.curves;

/** The colour code of angles: red is horizontal and cyan vertical. */
final class AngleColour {
  private AngleColour() {}

  /** The fully saturated colour of an angle at a brightness from 0 to 1, as 0xRRGGBB. */
  static int packed(double degrees, double brightness) {
    double sextant = (degrees + 180) % 180 / 30;
    double peak = 255 * Math.min(1, brightness);
    return (level(sextant + 5, peak) << 16)
        | (level(sextant + 3, peak) << 8)
        | level(sextant + 1, peak);
  }

  private static int level(double sextant, double peak) {
    double phase = sextant >= 6 ? sextant - 6 : sextant;
    return (int) (0.5 + peak * (1 - Math.max(0, Math.min(1, Math.min(phase, 4 - phase)))));
  }
}
