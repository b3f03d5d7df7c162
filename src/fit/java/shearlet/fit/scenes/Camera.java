package shearlet.fit.scenes;

/** What a microscope, a camera and a file do to an image. */
final class Camera {
  private Camera() {}

  /**
   * Blurs by up to a width; in some images only parts are sharp, and a share is not blurred at all.
   */
  static Canvas focus(Dice dice, LabelMap map, Canvas image, double mostBlur, double unblurred) {
    if (dice.chance(unblurred)) {
      return image;
    }
    double width = dice.chance(0.5) ? dice.spread(0.5, mostBlur) : dice.uniform(0.5, mostBlur);
    Canvas sharp = map.antialiased(image).blurred(width);
    if (dice.chance(0.8)) {
      return sharp;
    }
    Canvas soft = sharp.blurred(mostBlur * dice.uniform(0.5, 1.3));
    Canvas share = Canvas.field(dice, image.side, 25).map(value -> Math.max(0, Math.min(1, value)));
    return sharp.add(1, soft.add(-1, sharp).times(share));
  }

  /**
   * Adds lighting, noise, clipping, rounding and compression.
   *
   * @param mostNoise the largest deviation of the noise
   * @param mostLighting the largest deviation of the lighting's logarithm; 0 for even light
   * @param compressed the share of images that are saved as JPEG
   */
  static Canvas record(
      Dice dice, Canvas image, double mostNoise, double mostLighting, double compressed) {
    if (mostLighting > 0) {
      image.mottle(dice, dice.spread(0.01, mostLighting), 60);
      image.add(dice.spread(0.005, mostLighting), Canvas.field(dice, image.side, 60));
    }
    double dark = image.quantile(0.05);
    image.map(value -> value - dark);
    if (dice.chance(mostLighting > 0 ? 0.97 : 0.75)) {
      double level =
          dice.chance(0.55)
              ? dice.spread(0.004, Math.min(0.25, mostNoise))
              : mostNoise * dice.spread(0.15, 1);
      addNoise(dice, image, level);
    }
    if (dice.chance(0.15)) {
      double floor = dice.uniform(-0.05, 0.2);
      image.map(value -> Math.max(0, value - floor));
    }
    if (dice.chance(0.13)) {
      double ceiling = dice.uniform(0.7, 2);
      image.map(value -> Math.min(value, ceiling));
    }
    double offset = dice.chance(0.4) ? 0 : dice.spread(5, 250);
    if (dice.chance(compressed)) {
      double gain = dice.spread(25, 160);
      return Jpeg.compress(image.map(value -> offset + gain * value), dice.spread(0.15, 1.5));
    }
    double gain = dice.spread(10, 250);
    return dice.chance(0.6) ? image.map(value -> Math.rint(offset + gain * value)) : image;
  }

  /** A dim image in even light, with noise of this deviation where it is 1. */
  static Canvas starve(Dice dice, Canvas image, double level) {
    addNoise(dice, image, level);
    return image;
  }

  /** As a confocal detector does, with so many photons where the image is 1. */
  static Canvas count(Dice dice, Canvas image, double photons) {
    double background = dice.spread(0.005, 0.05);
    return image.map(value -> dice.poisson(photons * Math.max(0, value + background)));
  }

  /**
   * The grain of a film, or of the carbon under an electron micrograph, with up to that deviation.
   * It lacks both the finest and the coarse frequencies, so small objects show through it.
   */
  static Canvas film(Dice dice, Canvas image, double mostLevel) {
    double width = dice.spread(0.6, 1.3);
    Canvas grain = Canvas.field(dice, image.side, width);
    grain.add(-dice.uniform(0.5, 1), grain.blurred(width * dice.uniform(1.2, 3)));
    grain.times(1 / Math.sqrt(grain.meanSquare()));
    grain.add(dice.uniform(0, 0.3), Canvas.field(dice, image.side, 0));
    double gain = dice.spread(20, 100);
    return image
        .add(mostLevel * dice.uniform(0.3, 1), grain)
        .add(dice.spread(0.02, 0.4), Canvas.field(dice, image.side, 60))
        .map(value -> Math.rint(gain * value));
  }

  /** A blank field as a JPEG whose noise is just large enough to leave blotches in some blocks. */
  static Canvas glass(Dice dice, Canvas shading) {
    double coarseness = dice.uniform(0.15, 2.7);
    double offset = dice.chance(0.7) ? dice.uniform(100, 245) : dice.spread(5, 100);
    double gain = dice.oneOf(0, 10);
    Canvas noise = Canvas.field(dice, shading.side, dice.oneOf(0, 0, 0.6));
    shading.map(value -> offset + gain * value).add(coarseness * dice.spread(1.2, 6), noise);
    return Jpeg.compress(shading, coarseness);
  }

  /** A blank field whose noise was blurred or enlarged after it was recorded. */
  static Canvas grain(Dice dice, Canvas shading) {
    double photons = dice.spread(3, 30);
    Canvas noise =
        dice.chance(0.7)
            ? Canvas.field(dice, shading.side, dice.spread(0.7, 3))
            : Canvas.of(shading.side, i -> dice.poisson(photons)).blurred(dice.spread(0.7, 2));
    return shading
        .times(dice.oneOf(0, 1))
        .add(1, noise)
        .add(dice.oneOf(0, 0, dice.spread(0.02, 0.4)), Canvas.field(dice, shading.side, 0));
  }

  private static void addNoise(Dice dice, Canvas image, double level) {
    if (level > 0.2 && dice.chance(0.2)) {
      double photons = 1 / (level * level);
      double ground = dice.spread(0.005, 0.3);
      image.map(value -> dice.poisson(photons * Math.max(0, value + ground)) / photons);
      return;
    }
    double photons = dice.oneOf(0, dice.uniform(0, 1), dice.uniform(0.8, 1));
    Canvas noise = Canvas.field(dice, image.side, 0);
    if (dice.chance(0.4)) {
      // A scanner or an enlargement makes neighbours alike.
      double grain = dice.spread(0.4, 1.3);
      noise
          .times(dice.uniform(0, 0.5))
          .add(1, Canvas.field(dice, image.side, grain))
          .times(dice.uniform(0.35, 0.7) / grain);
    }
    image.add(
        level,
        noise.times(
            image.copy().map(value -> Math.sqrt(1 - photons + photons * Math.max(0, value)))));
  }
}
