package shearlet.kernel.colour;

/** The colour code of angles: red is horizontal and cyan vertical. */
public final class Hues {
  private Hues() {}

  /** The colour of an angle at a saturation and a brightness from 0 to 1, as 0xRRGGBB. */
  public static int packed(double degrees, double saturation, double brightness) {
    double sextant = (degrees + 180) % 180 / 30;
    double peak = 255 * Math.max(0, Math.min(1, brightness));
    return (level(sextant + 5, saturation, peak) << 16)
        | (level(sextant + 3, saturation, peak) << 8)
        | level(sextant + 1, saturation, peak);
  }

  private static int level(double sextant, double saturation, double peak) {
    double phase = sextant >= 6 ? sextant - 6 : sextant;
    return (int)
        (0.5 + peak * (1 - saturation * Math.max(0, Math.min(1, Math.min(phase, 4 - phase)))));
  }
}
