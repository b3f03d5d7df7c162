package shearlet.methods.readout;

import java.util.Arrays;
import shearlet.kernel.Patch;
import shearlet.kernel.Rows;

/**
 * What the readout sees at the pixels of a batch. Coefficients are divided by the local contrast
 * and taken along the gradient, so nothing here depends on the image's gain or on a direction. Any
 * change to this class needs a new fit.
 */
public final class Features {
  /** The number of features on level 0. */
  public static final int FINE = 24;

  /** The number on a coarser level; the first ones are those of level 0. */
  public static final int COARSE = 28;

  /** So many features come first that change their sign with the image's. */
  private static final int ODD = 10;

  /** As shares of a typical edge and of the rounding step: less contrast than this is none. */
  private static final float LEAST_OF_TYPICAL = 0.001f;

  private static final float LEAST_OF_ROUNDING = 0.02f;

  /** In normalised values, a little above the rounding error of a float. */
  private static final float LEAST = 1e-6f;

  /** The local contrast at a step of height 1, and in white noise of deviation 1. */
  static final float CONTRAST_OF_STEP = 0.25f;

  private static final float CONTRAST_OF_NOISE = 0.17f;

  private final Pyramid pyramid;
  private final int level;
  private final Smoothings smooth;
  private final PixelBatch batch;
  private final float leastEnergy;

  private final float[][] features = rows(COARSE);
  private final float[][] taps = rows(5);
  private final float[][] fine = rows(3);
  private final float[][] wide = rows(3);
  private final float[] normalX = row();
  private final float[] normalY = row();
  private final float[] doubledX = row();
  private final float[] doubledY = row();
  private final float[] energy = row();
  private final float[] contrast = row();
  private final float[] rootContrast = row();
  private int size;
  private int nextOdd;
  private int next;

  Features(Pyramid pyramid, int level, Smoothings smooth, PixelBatch batch) {
    this.pyramid = pyramid;
    this.level = level;
    this.smooth = smooth;
    this.batch = batch;
    float least = LEAST + LEAST_OF_TYPICAL * pyramid.typical + LEAST_OF_ROUNDING * pyramid.rounding;
    leastEnergy = least * least;
  }

  /** Computes a row for each feature, given the energy of the next coarser level. */
  float[][] compute(float[] coarserEnergy) {
    size = batch.size();
    nextOdd = 0;
    next = ODD;
    Rows.root(contrast, batch.gather(smooth.energy, 0, 0, energy), leastEnergy, 0, size);
    Rows.root(rootContrast, contrast, 0, 0, size);
    slopes(smooth.fine, Smoothings.FINE_WIDTH, fine[1], fine[2]);
    slopes(smooth.wide, Smoothings.WIDE_WIDTH, wide[1], wide[2]);
    findNormal();
    coefficients(smooth.fine, Smoothings.FINE_WIDTH, fine);
    coefficients(smooth.wide, Smoothings.WIDE_WIDTH, wide);
    brightness();
    levels(coarserEnergy);
    alignment();
    if (level > 0) {
      textures();
    }
    return features;
  }

  /** Whether a feature changes its sign with the image's. */
  public static boolean isOdd(int feature) {
    return feature < ODD || feature == FINE;
  }

  private void slopes(Patch image, float width, float[] alongX, float[] alongY) {
    float[] one = taps[0];
    float[] other = taps[1];
    float gain = width / 2;
    Rows.mix(
        alongX,
        gain,
        batch.gather(image, 1, 0, one),
        -gain,
        batch.gather(image, -1, 0, other),
        0,
        size);
    Rows.mix(
        alongY,
        gain,
        batch.gather(image, 0, 1, one),
        -gain,
        batch.gather(image, 0, -1, other),
        0,
        size);
  }

  /** The unit gradient of both widths together, and the vector at twice its angle. */
  private void findNormal() {
    Rows.mix(normalX, 0.5f, fine[1], 1, wide[1], 0, size);
    Rows.mix(normalY, 0.5f, fine[2], 1, wide[2], 0, size);
    Rows.hypot(taps[0], normalX, normalY, 0, size);
    Rows.divide(normalX, normalX, taps[0], LEAST, 0, size);
    Rows.divide(normalY, normalY, taps[0], LEAST, 0, size);
    Rows.scale(taps[0], -1, normalY, 0, size);
    Rows.dot(doubledX, normalX, normalX, normalY, taps[0], 0, size);
    Rows.dot(doubledY, normalX, normalY, normalX, normalY, 0, size);
  }

  /**
   * Five features of one width. Rows 1 and 2 of {@code own} come with its slopes, and leave with
   * the bends xx - yy and 2 xy; row 0 gets its value.
   */
  private void coefficients(Patch image, float width, float[][] own) {
    Rows.dot(taps[0], own[1], normalX, own[2], normalY, 0, size);
    squashed(next++, taps[0]);
    Rows.hypot(taps[0], own[1], own[2], 0, size);
    squashed(next++, taps[0]);

    float gain = 1.5f * width * width;
    float[] centre = batch.gather(image, 0, 0, own[0]);
    float[] stretch = own[1];
    float[] twist = own[2];
    Rows.cross(
        twist,
        0,
        centre,
        gain / 2,
        batch.gather(image, 1, 1, taps[0]),
        batch.gather(image, -1, -1, taps[1]),
        batch.gather(image, 1, -1, taps[2]),
        batch.gather(image, -1, 1, taps[3]),
        0,
        size);
    Rows.mix(
        taps[0],
        gain,
        batch.gather(image, 1, 0, taps[0]),
        gain,
        batch.gather(image, -1, 0, taps[1]),
        0,
        size);
    Rows.mix(
        taps[1],
        gain,
        batch.gather(image, 0, 1, taps[1]),
        gain,
        batch.gather(image, 0, -1, taps[2]),
        0,
        size);
    Rows.mix(stretch, 1, taps[0], -1, taps[1], 0, size);
    Rows.mix(taps[0], 1, taps[0], 1, taps[1], 0, size);
    Rows.mix(taps[0], 1, taps[0], -4 * gain, centre, 0, size);
    squashed(nextOdd++, taps[0]);
    Rows.dot(taps[0], stretch, doubledX, twist, doubledY, 0, size);
    squashed(nextOdd++, taps[0]);
    Rows.hypot(taps[0], stretch, twist, 0, size);
    squashed(next++, taps[0]);
  }

  /** Where the pixel stands against its smoothed self, the nearby edges, and the extremes. */
  private void brightness() {
    float[] value = fine[0];
    Rows.mix(taps[0], 1, batch.gather(smooth.image, 0, 0, taps[0]), -1, value, 0, size);
    squashed(nextOdd++, taps[0]);

    Rows.multiply(taps[0], value, energy, 0, size);
    Rows.mix(
        taps[0], 0.5f, taps[0], -0.5f, batch.gather(smooth.weightedImage, 0, 0, taps[1]), 0, size);
    Rows.divide(taps[0], taps[0], energy, leastEnergy, 0, size);
    squashed(nextOdd++, taps[0]);

    float[] darkest = batch.gather(smooth.darkest, 0, 0, taps[1]);
    float[] brightest = batch.gather(smooth.brightest, 0, 0, taps[2]);
    Rows.mix(taps[0], 0.3f, brightest, -0.3f, darkest, 0, size);
    squashed(next++, taps[0]);
    Rows.mix(taps[0], 0.25f, brightest, 0.25f, darkest, 0, size);
    Rows.mix(taps[0], 0.5f, value, -1, taps[0], 0, size);
    squashed(nextOdd++, taps[0]);
  }

  /**
   * The local contrast against that of the noise, a rounding step, a typical edge, a wider view.
   */
  private void levels(float[] coarserEnergy) {
    float[] variance = taps[4];
    float[] brightness = wide[0];
    for (int i = 0; i < size; i++) {
      variance[i] = pyramid.variances.at(Math.abs(brightness[i]));
    }
    // The gains put the ratios that matter in the middle of the features' range.
    ratio(variance, 4 * CONTRAST_OF_NOISE * CONTRAST_OF_NOISE * pyramid.noiseShare(level));
    Arrays.fill(variance, pyramid.rounding * pyramid.rounding);
    ratio(variance, 9 * CONTRAST_OF_STEP * CONTRAST_OF_STEP);
    Arrays.fill(variance, pyramid.typical * pyramid.typical);
    ratio(variance, CONTRAST_OF_STEP * CONTRAST_OF_STEP / 9);
    ratio(coarserEnergy, 1);
  }

  /**
   * The fine structure nearby: how much there is, and on which side; how well it is aligned; and
   * the coefficients across its direction, which find a faint line among parallel ones.
   */
  private void alignment() {
    float[] sum = batch.gather(smooth.fineEnergy, 0, 0, taps[4]);
    ratio(sum, 1);
    slopes(smooth.fineEnergy, 3, taps[2], taps[3]);
    Rows.dot(taps[2], taps[2], normalX, taps[3], normalY, 0, size);
    Arrays.fill(taps[1], leastEnergy);
    Rows.mix(sum, 1, sum, 1, taps[1], 0, size);
    squash(features[nextOdd++], taps[2], sum, size);

    Rows.scale(sum, 0.4f, sum, 0, size);
    float[] mainX = batch.gather(smooth.stretch, 0, 0, taps[1]);
    float[] mainY = batch.gather(smooth.twist, 0, 0, taps[2]);
    Rows.divide(mainX, mainX, sum, 0, 0, size);
    Rows.divide(mainY, mainY, sum, 0, 0, size);
    Rows.hypot(features[next++], mainX, mainY, 0, size);
    Rows.dot(features[next++], mainX, doubledX, mainY, doubledY, 0, size);
    for (float[][] own : Arrays.asList(fine, wide)) {
      Rows.dot(taps[0], mainX, own[1], mainY, own[2], 0, size);
      squashed(nextOdd++, taps[0]);
    }
  }

  /** Whether thin things are bright or dark, and the energy of this level's and finer textures. */
  private void textures() {
    float[] band = batch.gather(smooth.textures.get(0), 0, 0, taps[4]);
    Rows.scale(taps[0], 3, batch.gather(smooth.textures.get(1), 0, 0, taps[0]), 0, size);
    Rows.divide(features[next++], taps[0], band, leastEnergy, 0, size);
    ratio(band, 1);
    ratio(batch.gather(smooth.textures.get(2), 0, 0, taps[4]), 1);
    ratio(batch.gather(smooth.textures.get(3), 0, 0, taps[4]), 1);
  }

  private void squashed(int feature, float[] coefficients) {
    squash(features[feature], coefficients, contrast, size);
  }

  /** A quotient, bent so that it stays between -4 and 4. */
  private static void squash(float[] out, float[] values, float[] scale, int size) {
    for (int i = 0; i < size; i++) {
      out[i] = values[i] / (scale[i] + 0.25f * Math.abs(values[i]));
    }
  }

  /**
   * The next feature: the logarithm of the local contrast over that of another energy, bent so that
   * it stays between -4 and 4. That is 4 tanh(log / 4), which needs only square roots.
   */
  private void ratio(float[] other, float gain) {
    float[] out = features[next++];
    Rows.scale(out, gain, other, 0, size);
    Rows.root(out, out, leastEnergy, 0, size);
    Rows.root(out, out, 0, 0, size);
    float[] own = rootContrast;
    for (int i = 0, end = size; i < end; i++) {
      out[i] = 4 * (own[i] - out[i]) / (own[i] + out[i]);
    }
  }

  private static float[] row() {
    return new float[PixelBatch.CAPACITY];
  }

  static float[][] rows(int count) {
    return new float[count][PixelBatch.CAPACITY];
  }
}
