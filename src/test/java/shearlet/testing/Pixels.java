package shearlet.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.IntervalIndexer;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;

/** Reads and compares images, by imglib2's plain accessors. */
public final class Pixels {
  private Pixels() {}

  public static float at(RandomAccessibleInterval<? extends RealType<?>> image, int... position) {
    return image.getAt(position).getRealFloat();
  }

  /** All values, with x fastest. */
  public static float[] of(RandomAccessibleInterval<? extends RealType<?>> image) {
    float[] values = new float[(int) Intervals.numElements(image)];
    var access = Views.zeroMin(image).randomAccess();
    for (int i = 0; i < values.length; i++) {
      IntervalIndexer.indexToPosition(i, image, access);
      values[i] = access.get().getRealFloat();
    }
    return values;
  }

  public static float[] of(Plane plane) {
    Box box = plane.bounds();
    Patch patch = plane.read(box);
    float[] values = new float[(int) box.area()];
    for (int i = 0; i < values.length; i++) {
      values[i] = patch.get(i % box.width, i / box.width);
    }
    return values;
  }

  public static DoubleStream stream(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]);
  }

  public static DoubleStream stream(RandomAccessibleInterval<? extends RealType<?>> image) {
    return stream(of(image));
  }

  public static long count(RandomAccessibleInterval<? extends RealType<?>> mask) {
    return stream(mask).filter(value -> value > 0).count();
  }

  /** The root mean square difference. */
  /**
   * How many marked pixels lie within, and how many beyond, so many pixels of a distance's zeros.
   */
  public static long[] nearAndFar(
      RandomAccessibleInterval<? extends RealType<?>> mask,
      double reach,
      DoubleBinaryOperator distance) {
    long[] counts = new long[2];
    float[] marks = of(mask);
    int width = (int) mask.dimension(0);
    for (int i = 0; i < marks.length; i++) {
      counts[Math.abs(distance.applyAsDouble(i % width, i / width)) < reach ? 0 : 1] +=
          marks[i] > 0 ? 1 : 0;
    }
    return counts;
  }

  public static double distance(Img<FloatType> one, Img<FloatType> other) {
    float[] a = of(one);
    float[] b = of(other);
    assertEquals(a.length, b.length);
    return Math.sqrt(
        IntStream.range(0, a.length)
            .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
            .average()
            .orElseThrow());
  }

  /** Checks a reconstruction's file against that of its source, a generated sample. */
  public static void assertReconstructed(Path sourceFile, Path resultFile) {
    ImagePlus source = IJ.openImage(sourceFile.toString());
    ImagePlus back = IJ.openImage(resultFile.toString());
    assertArrayEquals(source.getDimensions(), back.getDimensions());
    assertEquals(0.2, back.getCalibration().pixelWidth);
    assertEquals(0.2, back.getCalibration().pixelHeight);
    for (int plane = 1; plane <= source.getStackSize(); plane++) {
      assertArrayEquals(
          (float[]) source.getStack().getProcessor(plane).convertToFloat().getPixels(),
          (float[]) back.getStack().getPixels(plane),
          1e-3f);
    }
  }

  public static void assertClose(Img<FloatType> expected, Img<FloatType> found, double tolerance) {
    assertArrayEquals(expected.dimensionsAsLongArray(), found.dimensionsAsLongArray());
    assertArrayEquals(of(expected), of(found), (float) tolerance);
  }
}
