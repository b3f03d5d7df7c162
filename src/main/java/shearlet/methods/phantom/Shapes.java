package shearlet.methods.phantom;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.pixels.Patch;

/** Adds the objects of a specimen to a box of an image. */
final class Shapes {
  private Shapes() {}

  /**
   * A cut through a soft-edged, lobed ellipsoid with a mottled inside, at a height above its
   * centre.
   */
  static void nucleus(
      Patch image, Box box, double centreX, double centreY, double height, Random random) {
    double radius = 11 + 7 * random.nextDouble();
    double brightness = 70 + 110 * random.nextDouble();
    double[] phases = random.doubles(4, 0, 2 * Math.PI).toArray();
    add(
        image,
        box,
        centreX,
        centreY,
        2 * radius,
        (dx, dy) -> {
          double around = StrictMath.atan2(dy, dx);
          double oval = 0.16 * StrictMath.cos(2 * around + phases[0]);
          double lobes = 0.04 * StrictMath.cos(3 * around + phases[1]);
          double outside =
              Math.sqrt(dx * dx + dy * dy + height * height) - radius * (1 + oval + lobes);
          double mottle =
              0.06 * StrictMath.sin(0.5 * dx + phases[2]) * StrictMath.sin(0.4 * dy + phases[3]);
          return brightness * (1 + mottle) / (1 + StrictMath.exp(1.6 * outside));
        });
  }

  /** A filament bent along a circle, with a Gaussian profile and a further blur for each row. */
  static void arc(
      Patch image,
      Box box,
      double middleX,
      double middleY,
      double radians,
      double radius,
      DoubleUnaryOperator blur,
      Random random) {
    double reach = 50 + 70 * random.nextDouble();
    double sigma = 0.9 + 1.1 * random.nextDouble();
    double brightness = 50 + 70 * random.nextDouble();
    double towardsX = radius * StrictMath.sin(radians);
    double towardsY = radius * StrictMath.cos(radians);
    add(
        image,
        box,
        middleX,
        middleY,
        reach + 8 + 4 * Math.abs(blur.applyAsDouble(middleY)),
        (dx, dy) -> {
          double across = PixelShape.SQUARE.length(dx - towardsX, dy - towardsY) - radius;
          double past = Math.max(0, PixelShape.SQUARE.length(dx, dy) - reach);
          double width = PixelShape.SQUARE.length(sigma, blur.applyAsDouble(middleY + dy));
          double exponent = (across * across + past * past) / (2 * width * width);
          return exponent > 8 ? 0 : brightness * (sigma / width) * StrictMath.exp(-exponent);
        });
  }

  private static void add(
      Patch image,
      Box box,
      double centreX,
      double centreY,
      double reach,
      DoubleBinaryOperator shape) {
    Box covered = new Box((int) centreX, (int) centreY, 1, 1).grow((int) reach).intersect(box);
    covered.forEach(
        (x, y) ->
            image.set(
                x, y, image.get(x, y) + (float) shape.applyAsDouble(x - centreX, y - centreY)));
  }
}
