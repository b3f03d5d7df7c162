package shearlet.methods.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import shearlet.kernel.geometry.PixelShape;
import shearlet.transforms.bank.Wedges;

/** A gain for each scale, a threshold, and the bands to keep. Immutable. */
public final class FilterSettings {
  public static final double MOST_GAIN = 100;
  public static final double MOST_THRESHOLD = 10;

  private final double[] gains;
  private final BandChoice choice;

  /** In deviations of a coefficient's own noise. */
  final double threshold;

  /** The gains start at the finest scale, and those left out are 1. */
  public FilterSettings(double[] gains, double threshold, BandChoice choice) {
    if (!(threshold >= 0 && threshold <= MOST_THRESHOLD)) {
      throw new IllegalArgumentException(
          "The threshold must be from 0 to " + (int) MOST_THRESHOLD + ", such as 3.");
    }
    this.gains = checked(gains).clone();
    this.threshold = threshold;
    this.choice = choice;
  }

  /** Throws unless the numbers can be gains. */
  public static double[] checked(double[] gains) {
    if (gains.length > Wedges.MOST_SCALES
        || !Arrays.stream(gains).allMatch(gain -> gain >= 0 && gain <= MOST_GAIN)) {
      throw new IllegalArgumentException(
          String.format(
              "Give up to %s gains from 0 to %s, from the finest scale on, such as 1,2,1.3.",
              Wedges.MOST_SCALES, (int) MOST_GAIN));
    }
    return gains;
  }

  /** A bank with that many scales; for 0, the default one or as many as are named. */
  public Wedges wedges(int depth) {
    if (deepest() > Wedges.MOST_SCALES) {
      requireScales(Wedges.MOST_SCALES);
    }
    Wedges wedges = new Wedges(depth != 0 ? depth : Math.max(Wedges.DEFAULT_SCALES, deepest()));
    requireScales(wedges.scales());
    return wedges;
  }

  /** The gain of each band of a bank, which is 0 for those that are dropped. */
  public float[] gains(Wedges wedges, PixelShape shape) {
    requireScales(wedges.scales());
    float[] all = new float[wedges.count()];
    for (int band = 0; band < all.length; band++) {
      all[band] = choice.keeps(wedges, band, shape) ? gain(wedges.scale(band)) : 0;
    }
    return all;
  }

  /** Throws unless these settings suit a tree of that depth. */
  void requireTree(int depth) {
    if (!choice.isAll()) {
      throw new IllegalArgumentException(
          "A tree takes gains and a threshold, but no choice of scales, angles or low-pass.");
    }
    requireScales(depth);
  }

  boolean hasGains() {
    return Arrays.stream(gains).anyMatch(gain -> gain != 1);
  }

  /** Scale 0 is the finest. */
  float gain(int scale) {
    return scale < gains.length ? (float) gains[scale] : 1;
  }

  private void requireScales(int count) {
    if (deepest() > count) {
      throw new IllegalArgumentException(
          String.format(
              "There are scales 1 to %s, and the gains or scales name scale %s. Choose from those%s",
              count,
              deepest(),
              count < Wedges.MOST_SCALES ? ", or split the image into more." : "."));
    }
  }

  /** The highest scale that is treated in a way of its own, or 0. */
  private int deepest() {
    return Math.max(
        choice.deepest(),
        IntStream.range(0, gains.length).filter(scale -> gains[scale] != 1).max().orElse(-1) + 1);
  }
}
