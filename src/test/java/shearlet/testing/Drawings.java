package shearlet.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Patch;

/** Images whose geometry is known exactly. Angles are anticlockwise from east as displayed. */
public final class Drawings {
  private static final double WIDTHS_A_SIGMA = Math.sqrt(8 * Math.log(2));

  private Drawings() {}

  public static Img<FloatType> draw(int width, int height, DoubleBinaryOperator value) {
    float[] pixels = new float[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) value.applyAsDouble(i % width, i / width);
    }
    return ArrayImgs.floats(pixels, width, height);
  }

  /** The value of a voxel. */
  public interface Voxels {
    double at(int x, int y, int z);
  }

  /** Planes of that side, with white noise of that deviation. */
  public static Img<FloatType> volume(int side, int planes, double deviation, Voxels value) {
    Random random = new Random(1);
    float[] voxels = new float[side * side * planes];
    for (int i = 0; i < voxels.length; i++) {
      voxels[i] =
          (float)
              (value.at(i % side, i / side % side, i / side / side)
                  + deviation * random.nextGaussian());
    }
    return ArrayImgs.floats(voxels, side, side, planes);
  }

  /** A soft disc of height 1. */
  public static double blob(double x, double y, double radius) {
    return step(radius - Math.hypot(x, y));
  }

  /** A disc in the middle of every square of that pitch. */
  public static double discs(double x, double y, int pitch, double radius) {
    return blob(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0, radius);
  }

  /** The same with Gaussian spots of that width. */
  public static double spots(double x, double y, int pitch, double width) {
    return line(Math.hypot(x % pitch - pitch / 2.0, y % pitch - pitch / 2.0), width);
  }

  /** A soft line of height 1 and width 3 between two points. */
  public static double segment(double x, double y, double x0, double y0, double x1, double y1) {
    return line(java.awt.geom.Line2D.ptSegDist(x0, y0, x1, y1, x, y), 3);
  }

  /** The signed distance from the line through (centre, centre) at that angle. */
  public static double across(double x, double y, double centre, double degrees) {
    return (x - centre) * Math.sin(Math.toRadians(degrees))
        + (y - centre) * Math.cos(Math.toRadians(degrees));
  }

  public static Img<FloatType> grating(int side, double degrees, double period) {
    return draw(
        side,
        side,
        (x, y) -> 100 + 50 * Math.cos(2 * Math.PI * across(x, y, side / 2.0, degrees) / period));
  }

  /** A slightly soft step from 0 to 1. */
  public static double step(double distance) {
    return 1 / (1 + Math.exp(-2.5 * distance));
  }

  /** A Gaussian profile of height 1 with that full width at half height. */
  public static double line(double distance, double width) {
    return Math.exp(-0.5 * Math.pow(distance * WIDTHS_A_SIGMA / width, 2));
  }

  public static Img<FloatType> disc(int side, double radius) {
    return draw(
        side, side, (x, y) -> 20 + 100 * step(radius - Math.hypot(x - side / 2.0, y - side / 2.0)));
  }

  public static Img<FloatType> noise(int width, int height, long seed) {
    Random random = new Random(seed);
    return draw(width, height, (x, y) -> random.nextGaussian());
  }

  /** White noise under a Gaussian blur of that standard deviation, scaled to a deviation of 1. */
  public static Img<FloatType> grain(int side, double width, long seed) {
    int reach = (int) Math.ceil(4 * width);
    int wider = side + 2 * reach;
    float[] white = Pixels.of(noise(wider, wider, seed));
    double[] taps =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(i -> line(i, WIDTHS_A_SIGMA * width))
            .toArray();
    double deviation = Arrays.stream(taps).map(tap -> tap * tap).sum();
    return draw(
        side,
        side,
        (x, y) -> {
          double sum = 0;
          for (int v = 0; v < taps.length; v++) {
            for (int u = 0; u < taps.length; u++) {
              sum += taps[u] * taps[v] * white[((int) y + v) * wider + (int) x + u];
            }
          }
          return sum / deviation;
        });
  }

  /**
   * A pattern of deviation 1 with periods of about 8 pixels, like the inside of unstained cells.
   */
  public static DoubleBinaryOperator ripple(long seed) {
    Random random = new Random(seed);
    double[][] waves = new double[32][];
    for (int k = 0; k < waves.length; k++) {
      double frequency = 0.5 + 0.6 * random.nextDouble();
      double angle = Math.PI * k / waves.length;
      waves[k] =
          new double[] {
            frequency * Math.cos(angle), frequency * Math.sin(angle), 7 * random.nextDouble()
          };
    }
    return (x, y) ->
        Arrays.stream(waves)
                .mapToDouble(wave -> Math.cos(wave[0] * x + wave[1] * y + wave[2]))
                .sum()
            / 4;
  }

  public static Img<FloatType> noisy(Img<FloatType> image, double deviation, long seed) {
    Random random = new Random(seed);
    return map(image, value -> value + deviation * random.nextGaussian());
  }

  /** An image of values from 0 to 255, after it was saved as a JPEG of a quality from 0 to 1. */
  public static Img<FloatType> jpeg(Img<FloatType> image, float quality) {
    try {
      return compressed(image, quality);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Img<FloatType> compressed(Img<FloatType> image, float quality) throws IOException {
    int width = (int) image.dimension(0);
    int height = (int) image.dimension(1);
    BufferedImage grey = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster()
        .setPixels(
            0,
            0,
            width,
            height,
            Pixels.of(map(image, value -> Math.max(0, Math.min(255, Math.rint(value))))));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream stream = ImageIO.createImageOutputStream(file)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(grey, null, null), settings);
    }
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(file.toByteArray()));
    return draw(width, height, (x, y) -> read.getRaster().getSample((int) x, (int) y, 0));
  }

  public static Img<FloatType> map(Img<FloatType> image, DoubleUnaryOperator change) {
    return draw(
        (int) image.dimension(0),
        (int) image.dimension(1),
        (x, y) -> change.applyAsDouble(Pixels.at(image, (int) x, (int) y)));
  }

  /** How far apart two lines' angles are. */
  public static double between(double degrees, double other) {
    return Math.abs(Math.IEEEremainder(degrees - other, 180));
  }

  /** A count of photons, by Knuth's product of uniforms; large ones are nearly normal. */
  public static double poisson(double mean, Random random) {
    if (mean > 400) {
      return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    int count = 0;
    double least = Math.exp(-mean);
    for (double product = random.nextDouble(); product > least; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  /** A plane in memory, as the kernel takes it. */
  public static Patch patch(Img<FloatType> image) {
    return ImgPlanes.plane(image, 0).read(ImgPlanes.bounds(image));
  }
}
