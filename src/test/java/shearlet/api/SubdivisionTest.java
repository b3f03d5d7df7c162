package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.Comparator;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.api.Paper.Point;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Plane;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.transforms.subdivision.ShearPath;

class SubdivisionTest {
  private static final Mask FOUR_POINT = Mask.parse("four-point");
  private static final Map<Point, Double> DELTA = Map.of(new Point(0, 0), 1.0);

  private final Shearlets shearlets = Shearlets.create();

  static Stream<int[]> paths() {
    return Stream.of(1, 2).flatMap(length -> Paper.paths(length).stream());
  }

  /** The result at a point of the fine lattice. */
  private static double at(Img<FloatType> result, int[] path, int rows, Point point) {
    return Pixels.at(
        result, point.x() - Math.min(0, Paper.dilate(path, new Point(0, rows - 1)).x()), point.y());
  }

  private Img<FloatType> subdivide(Img<FloatType> image, int[] path) {
    return shearlets.subdivide(image, FOUR_POINT, ShearCone.HORIZONTAL, path);
  }

  @Test
  void productsOfMAndOfWHaveTheirClosedForms() {
    for (int[] path : Paper.paths(4)) {
      // Lemma 3.1.
      assertEquals(
          new Point((int) -ShearPath.of(path).slide(), 16), Paper.dilate(path, new Point(0, 1)));
      // Lemma 2.3, whose M_e undoes W of the reversed path.
      double[] image = {0, 1};
      for (int shear : path) {
        image = new double[] {image[0] / 4 + shear * image[1] / 2, image[1] / 2};
      }
      int binary = IntStream.range(0, 4).map(j -> path[j] << j).sum();
      assertArrayEquals(new double[] {2.0 * binary / 256, 1.0 / 16}, image);
      assertEquals(image[0], ShearPath.of(path[3], path[2], path[1], path[0]).lean() * image[1]);
    }
  }

  @ParameterizedTest
  @MethodSource("paths")
  void aPathActsAsOneSchemeWithTheIteratedMask(int[] path) {
    // Lemma 3.3, with a_e = S_e delta.
    Map<Point, Double> iterated = Paper.subdivide(path, DELTA);
    Img<FloatType> image = Drawings.noise(30, 14, 1);
    Img<FloatType> result = subdivide(image, path);
    Point middle = Paper.dilate(path, new Point(15, 7));
    for (int i = 0; i < 64; i++) {
      Point alpha = new Point(middle.x() + i % 16, middle.y() + i / 16);
      double sum = 0;
      for (int j = 0; j < 30 * 14; j++) {
        Point moved = Paper.dilate(path, new Point(j % 30, j / 30));
        sum +=
            iterated.getOrDefault(new Point(alpha.x() - moved.x(), alpha.y() - moved.y()), 0.0)
                * Pixels.at(image, j % 30, j / 30);
      }
      assertEquals(sum, at(result, path, 14, alpha), 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void limitFunctionsSatisfyTheRefinementEquation(int first) {
    // An interpolatory scheme gives its limit's exact values, here f_e at W_e^-1 alpha.
    int[] path = {first, 1, 0};
    int[] rest = {1, 0};
    Img<FloatType> result =
        subdivide(Drawings.draw(25, 11, (x, y) -> x == 12 && y == 5 ? 1 : 0), path);
    Point centre = Paper.dilate(path, new Point(12, 5));
    Map<Point, Double> next = Paper.subdivide(rest, DELTA);
    for (int i = -40; i <= 40; i++) {
      Point alpha = new Point(3 * i, i / 4);
      double sum = 0;
      for (int tap = 0; tap < 31 * 7; tap++) {
        Point moved = Paper.dilate(rest, new Point(tap % 31 - 15, tap / 31 - 3));
        sum +=
            Paper.mask(first, tap % 31 - 15, tap / 31 - 3)
                * next.getOrDefault(new Point(alpha.x() - moved.x(), alpha.y() - moved.y()), 0.0);
      }
      assertEquals(
          sum,
          at(result, path, 11, new Point(centre.x() + alpha.x(), centre.y() + alpha.y())),
          1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("paths")
  void oldSamplesAreKeptAndCubicsReproduced(int[] path) {
    DoubleBinaryOperator cubic =
        (x, y) -> (x * x * x - 2 * x * y * y + 3 * y * y * y + x * y) / 1000 + 1;
    Img<FloatType> image = Drawings.draw(30, 14, cubic);
    Img<FloatType> result = subdivide(image, path);
    for (int j = 0; j < 30 * 14; j++) {
      assertEquals(
          Pixels.at(image, j % 30, j / 30),
          at(result, path, 14, Paper.dilate(path, new Point(j % 30, j / 30))));
    }
    Point middle = Paper.dilate(path, new Point(15, 7));
    Point column = Paper.dilate(path, new Point(0, 1));
    for (int i = 0; i < 64; i++) {
      Point alpha = new Point(middle.x() + i % 16, middle.y() + i / 16);
      double y = (double) alpha.y() / column.y();
      assertEquals(
          cubic.applyAsDouble((alpha.x() - column.x() * y) / Math.pow(4, path.length), y),
          at(result, path, 14, alpha),
          1e-5);
    }
  }

  @Test
  void theOtherConeSwapsTheAxes() {
    Img<FloatType> image = Drawings.noise(9, 12, 1);
    assertArrayEquals(
        Pixels.of(shearlets.subdivide(image, FOUR_POINT, ShearCone.HORIZONTAL, 1, -1)),
        Pixels.of(
            Views.permute(
                shearlets.subdivide(
                    Views.permute(image, 0, 1), FOUR_POINT, ShearCone.VERTICAL, 1, -1),
                0,
                1)));
  }

  @Test
  void aGeneralMaskIsItsOwnImpulseResponse() {
    Mask mask = FOUR_POINT.withShear(1, new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}});
    Img<FloatType> result =
        shearlets.subdivide(
            Drawings.draw(5, 5, (x, y) -> x == 2 && y == 2 ? 1 : 0), mask, ShearCone.HORIZONTAL, 1);
    for (int i = 0; i < 9; i++) {
      assertEquals(i + 1, at(result, new int[] {1}, 5, new Point(i % 3 - 1, 3 + i / 3)));
    }
  }

  @Test
  void aPathThatWouldNotFitIsRefusedWithItsSize() {
    assertRefused(
        () -> subdivide(Drawings.noise(100, 100, 1), new int[8]), "6488065 x 25345", "GB");
  }

  @ParameterizedTest
  @ValueSource(ints = {-80, -45, -20, 0, 10, 33, 60, 85})
  void anAngleFindsThePathThatLeansALineToIt(int degrees) {
    CommandResult asked =
        CommandResult.of(
            "subdivide steps=4 square angle=" + degrees,
            CommandResult.stack(Drawings.noise(2, 2, 1)));
    boolean vertical = asked.outcome().report().contains("leans a vertical line");
    double reached = asked.outcome().figures.median("angle");
    assertBelow(3.6, Drawings.between(degrees, reached));
    CommandResult leaned =
        CommandResult.of(
            "subdivide steps=4 angle=" + degrees,
            CommandResult.stack(
                Drawings.draw(7, 7, (x, y) -> Math.cos(Math.PI / 3 * (vertical ? x : y)))));
    // The calibration must be true for the measured angle to be the reported one.
    assertBelow(1, Drawings.between(reached, measuredLean(leaned, vertical)));
  }

  @Test
  void withYUpwardsRowsKeepTheirPositions() {
    Hyperstack ramp = CommandResult.stack(Drawings.draw(9, 30, (x, y) -> y));
    StackCalibration upwards =
        new StackCalibration(
            AxisScale.PIXELS, new AxisScale(2, 0, "um"), AxisScale.PIXELS, AxisScale.UNTIMED, true);
    CommandResult result =
        CommandResult.of(
            "subdivide path=0,0",
            CommandResult.withLayout(ramp, ramp.layout.withCalibration(upwards)));
    Axes axes = result.layout().axes();
    assertEquals(
        upwards.yOf(result.plane(0)[61 * axes.width], 30),
        result.layout().calibration().yOf(61, axes.height),
        1e-3);
  }

  private static double measuredLean(CommandResult leaned, boolean vertical) {
    Plane plane = vertical ? leaned.image().plane(0) : leaned.image().plane(0).transposed();
    Patch all = plane.read(plane.bounds());
    IntUnaryOperator darkest =
        y ->
            IntStream.range(0, plane.bounds().width)
                .boxed()
                .filter(x -> !Float.isNaN(all.get(x, y)))
                .min(Comparator.comparingDouble(x -> all.get(x, y)))
                .orElseThrow();
    int rows = plane.bounds().height - 1;
    int moved = darkest.applyAsInt(rows) - darkest.applyAsInt(0);
    StackCalibration calibration = leaned.layout().calibration();
    return Math.toDegrees(
        Math.atan2(
            -(vertical ? rows : moved) * calibration.y.step,
            (vertical ? moved : rows) * calibration.x.step));
  }
}
