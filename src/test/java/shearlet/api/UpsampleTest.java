package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static shearlet.testing.Checks.assertBelow;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.AxisScale;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class UpsampleTest {
  private final Shearlets shearlets = Shearlets.create();

  @Property(tries = 30, seed = "1")
  void inputSamplesStayExact(
      @ForAll @IntRange(min = 1, max = 30) int width,
      @ForAll @IntRange(min = 1, max = 30) int height,
      @ForAll @IntRange(min = 1, max = 3) int doublings) {
    Img<FloatType> image =
        Drawings.map(Drawings.noise(width, height, 1), value -> 1e4 + 77 * value);
    Img<FloatType> result = shearlets.upsample(image, 1 << doublings);
    assertArrayEquals(
        new long[] {width << doublings, height << doublings}, result.dimensionsAsLongArray());
    assertArrayEquals(Pixels.of(image), Pixels.of(Views.subsample(result, 1 << doublings)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8})
  void aSpotsCalibratedCentroidStays(int factor) {
    for (double width : new double[] {2.5, 4, 7}) {
      Stack spot =
          CommandResult.stack(
              Drawings.draw(
                  41, 41, (x, y) -> Drawings.line(Math.hypot(x - 20.3, y - 19.6), width)));
      Stack input =
          CommandResult.withLayout(
              spot,
              spot.layout()
                  .withCalibration(
                      StackCalibration.NONE.withPlane(
                          new AxisScale(0.2, 3, "um"), new AxisScale(0.2, -7, "um"))));
      assertArrayEquals(
          centroid(input),
          centroid(CommandResult.of("upsample factor=" + factor, input).image()),
          0.05 * 0.2);
    }
  }

  /** As ImageJ measures it, with a pixel's centre at x + 1/2. */
  private static double[] centroid(Stack stack) {
    float[] values = Pixels.of(stack.plane(0));
    int width = stack.axes().width;
    StackCalibration calibration = stack.layout().calibration();
    double mass = Pixels.stream(values).sum();
    double x =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * (i % width + 0.5)).sum()
            / mass;
    double y =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * (i / width + 0.5)).sum()
            / mass;
    return new double[] {
      (x - calibration.x.origin) * calibration.x.step,
      (y - calibration.y.origin) * calibration.y.step
    };
  }

  @Test
  void aSlantedEdgeIsRestoredFarBetterThanByTheFourPointMask() {
    DoubleBinaryOperator edge = (x, y) -> Drawings.step(1.6 * Drawings.across(x, y, 20, 26.6));
    Img<FloatType> result = shearlets.upsample(Drawings.draw(40, 40, edge), 2);
    double ours = 0;
    double plain = 0;
    for (int i = 0; i < 400; i++) {
      int x = 10 + i % 20;
      int y = 10 + i / 20;
      double truth = edge.applyAsDouble(x, y + 0.5);
      ours += Math.pow(Pixels.at(result, 2 * x, 2 * y + 1) - truth, 2);
      plain +=
          Math.pow(
              IntStream.range(-1, 3)
                      .mapToDouble(j -> Paper.FOUR_POINT[2 * j + 2] * edge.applyAsDouble(x, y + j))
                      .sum()
                  - truth,
              2);
    }
    assertBelow(plain / 4, ours);
  }
}
