package shearlet.parts.readout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;

/**
 * What the readout sees at the pixels of a batch. Coefficients are divided by the local contrast
 * and taken along the gradient, so nothing here depends on the image's gain or on a direction. Any
 * change to this class needs a new fit.
 */
public final class Features {
  /** So many come first that need only the coefficients at the pixel, and the local contrast. */
  public static final int LOCAL = 16;

  /** The number of features that level 0 has; the further ones tell of a pixel's surroundings. */
  public static final int FINE = 25;

  /** The number on a coarser level, which adds textures. */
  public static final int COARSE = 29;

  /** The features that change their sign with the image's, in order. */
  private static final int[] ODD = {2, 3, 7, 8, 10, 16, 18, 20, 23, 24, 25};

  /** As shares of a typical edge and of the rounding step: less contrast than this is none. */
  private static final float LEAST_OF_TYPICAL = 0.001f;

  private static final float LEAST_OF_ROUNDING = 0.02f;

  /** In normalised values, a little above the rounding error of a float. */
  private static final float LEAST = 1e-6f;

  /** The local contrast at a step of height 1, and in white noise of deviation 1. */
  static final float CONTRAST_OF_STEP = 0.25f;

  private static final float CONTRAST_OF_NOISE = 0.17f;

  /** In a level's pixels: how far from the frame a pixel is told of it. */
  private static final float FRAME = 4;

  /** On coarser levels, all pixels of a fitted scene lie near its frame. */
  private static final int COARSEST_FRAMED = 2;

  private final PixelBatch batch;
  private final RowProgram program;
  private final float leastEnergy;
  private final List<float[]> features = new ArrayList<>();

  /** Scratch. */
  private final float[] one = PixelBatch.row();

  private final float[] two = PixelBatch.row();
  private final float[] three = PixelBatch.row();

  private final Differences fine;
  private final Differences wide;

  /** The unit gradient of both widths together, and the vector at twice its angle. */
  private final float[] normalX = PixelBatch.row();

  private final float[] normalY = PixelBatch.row();
  private final float[] doubledX = PixelBatch.row();
  private final float[] doubledY = PixelBatch.row();

  private final float[] energy;
  private final float[] contrast;
  private final float[] rootContrast;

  private Features(Pyramid pyramid, Smoothings smooth, PixelBatch batch, RowProgram program) {
    this.batch = batch;
    this.program = program;
    float least = LEAST + LEAST_OF_TYPICAL * pyramid.typical + LEAST_OF_ROUNDING * pyramid.rounding;
    leastEnergy = least * least;
    energy = gather(smooth.energy, PixelBatch.row());
    contrast = program.root(PixelBatch.row(), energy, leastEnergy);
    rootContrast = program.root(PixelBatch.row(), contrast, 0);
    fine = new Differences(smooth.fine, Smoothings.FINE_WIDTH, batch, program);
    wide = new Differences(smooth.wide, Smoothings.WIDE_WIDTH, batch, program);
  }

  /**
   * Adds the steps that compute the features to a program, and gives the row of each.
   *
   * @param coarserEnergy the row that will hold the energy of the next coarser level
   */
  static List<float[]> of(
      Pyramid pyramid,
      int level,
      Smoothings smooth,
      float[] coarserEnergy,
      PixelBatch batch,
      RowProgram program) {
    Features all = new Features(pyramid, smooth, batch, program);
    all.coefficients(smooth.image);
    all.levels(pyramid, level, coarserEnergy);
    all.frame(smooth.bounds, level);
    Smoothings.Surroundings around = smooth.surroundings;
    if (around != null) {
      all.brightness(around);
      all.alignment(around);
      if (level > 0) {
        all.textures(around.textures);
      }
    }
    return all.features;
  }

  /** Whether a feature changes its sign with the image's. */
  public static boolean isOdd(int feature) {
    return Arrays.binarySearch(ODD, feature) >= 0;
  }

  /** Five features of each width, and the detail that is finer than both. */
  private void coefficients(Patch image) {
    program.mix(normalX, 0.5f, fine.alongX, 1, wide.alongX);
    program.mix(normalY, 0.5f, fine.alongY, 1, wide.alongY);
    program.hypot(one, normalX, normalY);
    program.divide(normalX, normalX, one, LEAST);
    program.divide(normalY, normalY, one, LEAST);
    program.dot(doubledX, normalX, normalX, normalY, program.scale(one, -1, normalY));
    program.dot(doubledY, normalX, normalY, normalX, normalY);
    for (Differences own : Arrays.asList(fine, wide)) {
      squashed(program.dot(one, own.alongX, normalX, own.alongY, normalY));
      squashed(program.hypot(one, own.alongX, own.alongY));
      squashed(own.bend);
      squashed(program.dot(one, own.stretch, doubledX, own.twist, doubledY));
      squashed(program.hypot(one, own.stretch, own.twist));
    }
    squashed(program.mix(one, 1, gather(image, one), -1, fine.value));
  }

  /**
   * The local contrast against that of the noise, a rounding step, a typical edge, a wider view.
   */
  private void levels(Pyramid pyramid, int level, float[] coarserEnergy) {
    program.add(size -> pyramid.variances.ofMagnitudes(wide.value, one, size));
    // The gains put the ratios that matter in the middle of the features' range.
    ratio(
        program.scale(
            one, 4 * CONTRAST_OF_NOISE * CONTRAST_OF_NOISE * pyramid.noiseShare(level), one));
    ratio(3 * CONTRAST_OF_STEP * pyramid.rounding);
    ratio(CONTRAST_OF_STEP * pyramid.typical / 3);
    ratio(coarserEnergy);
  }

  /** How near the frame is. There a slope and its mirror image look like a line or a spot. */
  private void frame(Box bounds, int level) {
    float[] out = next();
    PixelBatch.Run run =
        (x, y, from, to) -> {
          Arrays.fill(out, from, to, nearness(y, bounds.height));
          if (x < FRAME || x + to - from > bounds.width - FRAME) {
            for (int i = from; i < to; i++) {
              out[i] += nearness(x + i - from, bounds.width);
            }
          }
        };
    if (level <= COARSEST_FRAMED) {
      program.add(size -> batch.forEach(run));
    }
  }

  private static float nearness(int at, int size) {
    return Math.max(0, 1 - Math.abs(Math.min(at, size - 1 - at)) / FRAME);
  }

  /** Where the pixel stands against the nearby edges, and between the extremes. */
  private void brightness(Smoothings.Surroundings around) {
    program.multiply(one, fine.value, energy);
    program.mix(one, 0.5f, one, -0.5f, gather(around.weightedImage, two));
    squashed(program.divide(one, one, energy, leastEnergy));

    float[] darkest = gather(around.darkest, two);
    float[] brightest = gather(around.brightest, three);
    squashed(program.mix(one, 0.3f, brightest, -0.3f, darkest));
    program.mix(one, 0.25f, brightest, 0.25f, darkest);
    squashed(program.mix(one, 0.5f, fine.value, -1, one));
  }

  /**
   * The fine structure nearby: how much there is, and on which side; how well it is aligned; and
   * the coefficients across its direction, which find a faint line among parallel ones.
   */
  private void alignment(Smoothings.Surroundings around) {
    Differences structure = new Differences(around.fineEnergy, 3, batch, program);
    ratio(structure.value);
    float[] sum = program.mix(one, 1, structure.value, 1, filled(leastEnergy));
    squash(program.dot(two, structure.alongX, normalX, structure.alongY, normalY), sum);

    program.scale(sum, 0.4f, sum);
    float[] mainX = program.divide(two, gather(around.stretch, two), sum, 0);
    float[] mainY = program.divide(three, gather(around.twist, three), sum, 0);
    program.hypot(next(), mainX, mainY);
    program.dot(next(), mainX, doubledX, mainY, doubledY);
    for (Differences own : Arrays.asList(fine, wide)) {
      squashed(program.dot(one, mainX, own.stretch, mainY, own.twist));
    }
  }

  /** Whether thin things are bright or dark, and the energy of this level's and finer textures. */
  private void textures(List<Patch> textures) {
    float[] band = gather(textures.get(0), one);
    program.divide(next(), program.scale(two, 3, gather(textures.get(1), two)), band, leastEnergy);
    ratio(band);
    ratio(gather(textures.get(2), one));
    ratio(gather(textures.get(3), one));
  }

  private float[] gather(Patch patch, float[] into) {
    program.add(size -> batch.gather(patch, into));
    return into;
  }

  /** The row of one more feature. */
  private float[] next() {
    features.add(PixelBatch.row());
    return features.get(features.size() - 1);
  }

  private static float[] filled(float value) {
    float[] row = PixelBatch.row();
    Arrays.fill(row, value);
    return row;
  }

  private void squashed(float[] coefficients) {
    squash(coefficients, contrast);
  }

  /** The next feature: a quotient, bent so that it stays between -4 and 4. */
  private void squash(float[] values, float[] scale) {
    float[] out = next();
    program.add(
        size -> {
          for (int i = 0; i < size; i++) {
            out[i] = values[i] / (scale[i] + 0.25f * Math.abs(values[i]));
          }
        });
  }

  /** The next feature: the local contrast against that of another energy. */
  private void ratio(float[] otherEnergy) {
    float[] out = next();
    logRatio(out, program.root(out, program.root(out, otherEnergy, leastEnergy), 0));
  }

  /** The same against a contrast that is the same everywhere. */
  private void ratio(float other) {
    logRatio(next(), filled((float) Math.sqrt(Math.sqrt(other * other + leastEnergy))));
  }

  /**
   * The logarithm of the ratio of two contrasts, bent so that it stays between -4 and 4. That is 4
   * tanh(log / 4), which needs only their square roots.
   */
  private void logRatio(float[] out, float[] otherRoot) {
    float[] own = rootContrast;
    program.add(
        size -> {
          for (int i = 0; i < size; i++) {
            out[i] = 4 * (own[i] - otherRoot[i]) / (own[i] + otherRoot[i]);
          }
        });
  }
}
