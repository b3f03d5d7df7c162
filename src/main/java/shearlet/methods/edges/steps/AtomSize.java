package shearlet.methods.edges.steps;

import shearlet.parts.noise.NoiseModel;
import shearlet.transforms.atoms.Atoms;

/** One size of first-order atoms, which are applied on the coarsest level that resolves them. */
final class AtomSize {
  /** The least width, in pixels of a level, at which a maximum can be located between them. */
  private static final double LEAST_WIDTH = 1.25;

  private static final double LONG = 2;

  /** The standard deviation across, in pixels of the image. */
  final double width;

  final double elongation;

  /** How often the image is halved. */
  final int level;

  /** In pixels of that level. Halving has done part of their smoothing. */
  final Atoms atoms;

  /** Makes a step give its height in spite of that. */
  final float gain;

  AtomSize(double width, double elongation) {
    this.width = width;
    this.elongation = elongation;
    level = Math.max(0, Math.getExponent(width / LEAST_WIDTH));
    double across = Math.scalb(width, -level);
    double halving = (1 - Math.scalb(1.0, -2 * level)) / 3;
    double along = across * elongation;
    // Longer atoms tell directions apart more sharply, and so need more of them.
    atoms =
        new Atoms(
            1,
            Math.sqrt(across * across - halving),
            Math.sqrt(along * along - halving),
            elongation < LONG ? 8 : elongation < 2 * LONG ? 12 : 32);
    gain = (float) (across / atoms.width);
  }

  /** The standard deviation along, in pixels of the image. */
  double length() {
    return width * elongation;
  }

  boolean isLong() {
    return elongation >= LONG;
  }

  /** The width of round atoms of the same area, which is how far noise is alike along a curve. */
  double extent() {
    return width * Math.sqrt(elongation);
  }

  /** The coefficient of a ramp that rises by 1 a pixel. */
  double rampGain() {
    return Math.sqrt(2 * Math.PI) * width;
  }

  /**
   * The deviation that noise gives the coefficient at a right angle to the largest, as a share of
   * what it gives any one coefficient. Short atoms leave little once the largest is known.
   */
  double perpendicularShare() {
    return 1 - 0.55 / StrictMath.pow(elongation, 0.6);
  }

  /** The deviation that noise gives a coefficient. */
  double deviation(NoiseModel noise) {
    return noise.deviation()
        * Math.sqrt(noise.correlation.gain(1 / width) / (4 * width * width * elongation));
  }
}
