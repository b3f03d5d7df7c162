package shearlet.parts.noise;

/** What some blocks of one brightness tell about the noise's variance: that it lies in a range. */
final class Bin {
  final double brightness;
  final int count;

  /** What is left to the noise if the specimen accounts for all that it can. */
  final double least;

  private final double most;

  Bin(double brightness, int count, double least, double most) {
    this.brightness = brightness;
    this.count = count;
    this.least = least;
    this.most = Math.max(least, most);
  }

  /** From 0, where the specimen hides the noise, to 1. */
  double certainty() {
    return most > 0 ? least / most : 1;
  }

  boolean isSilent() {
    return most == 0;
  }

  /** The variance in the range that is nearest to a guess. */
  double nearest(double guess) {
    return Math.max(least, Math.min(most, guess));
  }
}
