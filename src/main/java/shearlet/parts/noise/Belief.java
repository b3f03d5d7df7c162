package shearlet.parts.noise;

/** The weight of one reading of an image against another. It has no step that a pixel can cross. */
final class Belief {
  private Belief() {}

  /** Rises smoothly from 0 where the evidence is {@code none} to 1 at {@code full}; 0 for NaN. */
  static double of(double evidence, double none, double full) {
    double share = Math.min(1, (evidence - none) / (full - none));
    return share > 0 ? share * share * (3 - 2 * share) : 0;
  }
}
