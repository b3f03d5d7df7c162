package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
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
import shearlet.api.Paper.Point;
import shearlet.kernel.geometry.Box;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;
import shearlet.transforms.subdivision.Cone;
import shearlet.transforms.tree.TreePlan;

class TreeTest {
  private final Shearlets shearlets = Shearlets.create();

  @Property(tries = 60, seed = "1")
  void everyPathAndTheirMeanInvertAtAnySize(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 150) int height,
      @ForAll @IntRange(min = 1, max = 4) int depth) {
    Img<FloatType> image = Drawings.noise(width, height, depth);
    TreeCoefficients tree =
        shearlets.decomposeTree(
            image,
            TreeOptions.ternary(depth)
                .withMask(List.of("two-point", "four-point", "six-point", "1").get(width % 4)));
    Pixels.assertClose(image, tree.reconstruct(), 4e-6);
    Pixels.assertClose(
        image,
        tree.reconstruct(
            ShearCone.values()[height % 2],
            Paper.paths(depth).get(height % Paper.paths(depth).size())),
        4e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void coefficientsAreThoseOfAlgorithm76(int depth) {
    Img<FloatType> image = Drawings.noise(1400, 120, 1);
    DoubleBinaryOperator values =
        (x, y) ->
            x < 0 || x >= 1400 || y < 0 || y >= 120 ? 1e6 : Pixels.at(image, (int) x, (int) y);
    TreeCoefficients tree = shearlets.decomposeTree(image, TreeOptions.ternary(depth));
    for (int[] path : Paper.paths(depth)) {
      int[] parent = Arrays.copyOf(path, depth - 1);
      for (int i = 0; i < 16; i++) {
        int u = (700 >> 2 * (depth - 1)) + i % 4;
        int row = (56 >> (depth - 1)) + i / 4;
        assertEquals(
            Paper.detail(values, path, onLattice(parent, u, row)),
            Pixels.at(tree.details(ShearCone.HORIZONTAL, path), u, row),
            1e-5);
        assertEquals(
            Paper.coarse(values, path, onLattice(path, u / 4, row / 2)),
            Pixels.at(tree.coarse(ShearCone.HORIZONTAL, path), u / 4, row / 2));
      }
    }
  }

  /** The lattice point of the u-th sample of a row that lies inside the image. */
  private static Point onLattice(int[] path, int u, int row) {
    int first =
        IntStream.range(-500, 500)
            .filter(i -> Paper.coarse((x, y) -> x, path, new Point(i, row)) >= 0)
            .findFirst()
            .orElseThrow();
    return new Point(first + u, row);
  }

  @Test
  void anEdgeAlongTwoOneLeavesLeastDetailUnderShearOne() {
    TreeCoefficients tree =
        shearlets.decomposeTree(
            Drawings.draw(200, 60, (x, y) -> Drawings.step((x - 2 * y - 40) / 8)),
            TreeOptions.ternary(1));
    IntFunction<Double> size =
        shear ->
            Pixels.stream(
                    Views.interval(
                        tree.details(ShearCone.HORIZONTAL, shear),
                        new long[] {0, 5},
                        new long[] {199, 54}))
                .map(Math::abs)
                .sum();
    assertBelow(size.apply(0), size.apply(1));
    assertBelow(size.apply(-1), size.apply(0));
    assertEquals(-Math.toDegrees(Math.atan(0.5)), tree.angle(ShearCone.HORIZONTAL, 1), 1e-9);
  }

  @Test
  void storageIsLinearInThePixelsAtAnyDepth() {
    for (int depth = 2; depth <= 6; depth++) {
      TreePlan plan =
          TreePlan.whole(Box.ofSize(4096, 4096), List.of(Cone.HORIZONTAL), depth, false);
      assertEquals(3, plan.slices());
      assertBelow(
          8.0 / 3 + 0.07,
          plan.nodes().stream().mapToDouble(node -> node.box.area()).sum() / (4096 * 4096));
    }
  }

  @Test
  void masksAndPathsThatCannotWorkAreRefused() {
    Img<FloatType> image = Drawings.noise(8, 8, 1);
    assertRefused(
        () -> shearlets.decomposeTree(image, TreeOptions.binary(1).withMask("cubic-spline")),
        "not interpolatory");
    assertRefused(
        () ->
            shearlets
                .decomposeTree(image, TreeOptions.along(1, 0))
                .reconstruct(ShearCone.HORIZONTAL, 1, 1),
        "no path 1,1",
        "the path 1,0");
  }

  @Test
  void edgesFromTheTreeAreNotDotted() {
    CommandResult result =
        CommandResult.of("edges transform=tree table", CommandResult.stack(Drawings.disc(120, 35)));
    assertArrayEquals(new double[] {1}, result.column("curves", "Closed"));
    assertEquals(2 * Math.PI * 35, result.column("curves", "Length")[0], 8);
    DoubleSummaryStatistics rim =
        IntStream.range(0, 360)
            .mapToDouble(Math::toRadians)
            .map(
                t ->
                    result
                        .plane(0)[
                        (int) Math.rint(60 + 35 * Math.sin(t)) * 120
                            + (int) Math.rint(60 + 35 * Math.cos(t))])
            .summaryStatistics();
    assertAbove(0.6, rim.getMin() / rim.getMax());
  }
}
