package shearlet.methods.phantom;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Tiling;
import shearlet.settings.Scene;

/** A seeded scene in photon counts over a camera offset. Any box of it can be drawn by itself. */
public final class Phantom {
  /** Each square of a grid of this side has its own seed, so that no box depends on another. */
  private static final int SQUARE = 64;

  private static final float OFFSET = 100;
  private static final float BACKGROUND = 20;

  /** Fibres start at this angle and turn, and lose their order, from frame to frame. */
  private static final double FIBRE_ANGLE = 30;

  /** The distance of slices, in pixels. */
  private static final int Z_STEP = 2;

  /** In pixels: the blur for each slice between a fibre and the focus. */
  private static final double DEFOCUS = 1;

  private static final AxisScale MICRONS = new AxisScale(0.2, 0, "micron");

  private final Scene subject;
  private final int slices;
  private final long seed;
  private final double noise;

  /** A scene whose noise is {@code noise} times that of its photons. */
  public Phantom(Scene subject, long seed, double noise) {
    this.subject = subject;
    slices = subject == Scene.VOLUME ? 32 : subject == Scene.FOCUS ? 9 : 1;
    this.seed = seed;
    this.noise = noise;
  }

  /** The entry point: draws the frames of a time series, each slice by slice. */
  public Hyperstack draw(Box bounds, int frames, Work work) {
    AxisScale z = new AxisScale(slices > 1 ? Z_STEP * MICRONS.step : 1, 0, MICRONS.unit);
    Hyperstack image =
        work.newImage(
            new Layout(new Axes(bounds.width, bounds.height, 1, slices, frames), Encoding.SHORT)
                .withCalibration(
                    new StackCalibration(MICRONS, MICRONS, z, new AxisScale(1, 0, "sec"), false)));
    work.job.forEachPlane(
        frames * slices,
        bounds.area(),
        (each, plane) -> drawPlane(bounds, plane, image.sink(plane), each));
    return image;
  }

  private void drawPlane(Box bounds, int plane, Sink sink, Job job) {
    // The focus goes down the image from the first slice to the last.
    double slope = (slices - 1.0) / bounds.height;
    DoubleUnaryOperator blur =
        y -> subject == Scene.FOCUS ? DEFOCUS * (plane % slices - slope * y) : 0;
    new Tiling(bounds, 0, 1, job)
        .run(
            (tile, box) -> {
              Patch image = tile.take();
              image.fill(box, BACKGROUND);
              Box near = box.grow(3 * SQUARE);
              for (int row = Math.floorDiv(near.y, SQUARE); row * SQUARE < near.bottom(); row++) {
                for (int column = Math.floorDiv(near.x, SQUARE);
                    column * SQUARE < near.right();
                    column++) {
                  drawSquare(image, box, column, row, plane, blur);
                }
              }
              expose(image, box, plane);
              sink.write(box, image);
            });
  }

  private void drawSquare(
      Patch image, Box box, int column, int row, int plane, DoubleUnaryOperator blur) {
    int frame = plane / slices;
    int slice = plane % slices;
    Random random = new Random(hash(column, row, -1));
    double x = SQUARE * (column + 0.3 + 0.4 * random.nextDouble()) + frame;
    double y = SQUARE * (row + 0.3 + 0.4 * random.nextDouble());
    if (subject == Scene.FIBRES || subject == Scene.FOCUS) {
      for (int i = 0; i < 4; i++) {
        double degrees = FIBRE_ANGLE + 10 * frame + (6 + 4 * frame) * random.nextGaussian();
        double middleX = x + SQUARE * (random.nextDouble() - 0.5);
        double middleY = y + SQUARE * (random.nextDouble() - 0.5);
        Shapes.arc(image, box, middleX, middleY, Math.toRadians(degrees), 1500, blur, random);
      }
    } else if (subject == Scene.FILAMENTS) {
      if (random.nextDouble() < 0.6) {
        double radians = 2 * Math.PI * random.nextDouble();
        Shapes.arc(image, box, x, y, radians, 90 + 300 * random.nextDouble(), blur, random);
      }
    } else if (random.nextDouble() < 0.75) {
      double height =
          subject == Scene.VOLUME ? Z_STEP * (slice - 15.5) + 20 * (random.nextDouble() - 0.5) : 0;
      Shapes.nucleus(image, box, x, y, height, random);
    }
  }

  private void expose(Patch image, Box box, int plane) {
    box.forEach(
        (x, y) -> {
          double stripe =
              subject == Scene.STRIPES ? 12 * (normal(x, 0, -2) - normal(x + 2, 0, -2)) : 0;
          double photons = image.get(x, y);
          double error = noise * Math.sqrt(photons + 9) * normal(x, y, plane);
          image.set(x, y, (float) (OFFSET + photons + stripe + error));
        });
  }

  /** Close to a unit normal: the sum of four uniform parts of one hash. */
  private double normal(int x, int y, int plane) {
    long bits = hash(x, y, plane);
    long sum =
        (bits & 0xffff) + ((bits >>> 16) & 0xffff) + ((bits >>> 32) & 0xffff) + (bits >>> 48);
    return (sum / 65535.0 - 2) * Math.sqrt(3);
  }

  private long hash(int x, int y, int plane) {
    return scramble(scramble(scramble(scramble(seed) + x) + y) + plane);
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
