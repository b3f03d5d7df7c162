package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Units, junctions and widths of drawn networks. */
class NetworkTest {
  private final Shearlets api = Shearlets.create();

  private static Img<FloatType> lines(DoubleBinaryOperator shape) {
    return Drawings.noisy(
        Drawings.draw(200, 200, (x, y) -> 50 + 100 * shape.applyAsDouble(x, y)), 4, 1);
  }

  @Test
  void intensitiesCanBeMeasuredInAnotherImage() {
    CurveMap found =
        Shearlets.create().edges(Drawings.disc(64, 20), CurveOptions.automatic().steps());
    assertEquals(
        32,
        found.networks(Drawings.draw(64, 64, (x, y) -> x)).get(0).curves().get(0).intensity(),
        0.3);
    assertRefused(() -> found.networks(Drawings.disc(40, 9)), "same dimensions");
  }

  @Test
  void aTrunkGoesStraightOnAndACrossingIsNoBranchPoint() {
    CurveNetwork network =
        api.ridges(
                lines(
                    (x, y) ->
                        Math.max(
                            Drawings.segment(x, y, 20, 100, 180, 100),
                            Math.max(
                                Drawings.segment(x, y, 60, 100, 90, 30),
                                Drawings.segment(x, y, 130, 50, 140, 160)))))
            .networks()
            .get(0);
    assertArrayEquals(
        new double[] {Math.hypot(30, 70), Math.hypot(10, 110), 160},
        network.curves().stream().mapToDouble(Curve::length).sorted().toArray(),
        6);
    assertEquals(
        List.of(1, 1, 5),
        List.of(network.branchPoints().size(), network.crossings().size(), network.ends().size()));
    assertEquals(network.length() / (200 * 200), network.density(), 1e-9);
    assertEquals(3, network.width(), 0.5);
  }

  @Test
  void aRingHasTheCurvatureOfItsRadiusAndTheIntensityOfItsCrest() {
    Curve ring =
        api.ridges(lines((x, y) -> Drawings.line(Math.hypot(x - 100, y - 100) - 50, 4)))
            .curves()
            .get(0);
    assertEquals(1 / 50.0, ring.curvature(), 0.004);
    assertEquals(150, ring.intensity(), 6);
  }

  @Test
  void thinAndThickLinesAreFoundTogether() {
    List<Curve> curves =
        api.ridges(lines((x, y) -> Drawings.line(x - 40, 2.5) + Drawings.line(x - 130, 22)))
            .curves();
    double[] widths = curves.stream().mapToDouble(Curve::width).sorted().toArray();
    assertEquals(2, widths.length);
    assertEquals(2.5, widths[0], 1);
    assertEquals(22, widths[1], 4);
  }

  @Test
  void spotsAreNoLinesAndAnEmptyGapStaysOpen() {
    List<Curve> curves =
        api.ridges(
                lines(
                    (x, y) ->
                        Drawings.segment(x, y, 10, 60, 90, 60)
                            + Drawings.segment(x, y, 110, 60, 190, 60)
                            + 3 * Drawings.line(Math.hypot(x % 40 - 20, y - 140), 5)))
            .curves();
    assertArrayEquals(
        new double[] {80, 80}, curves.stream().mapToDouble(Curve::length).toArray(), 5);
  }

  @Test
  void sensitivityFindsMoreAsItRises() {
    Img<FloatType> fading =
        lines((x, y) -> Math.pow(0.6, Math.floor(x / 20)) * Drawings.line(x % 20 - 10, 3));
    long[] marked =
        IntStream.of(0, 50, 100)
            .mapToLong(
                level ->
                    Pixels.count(
                        api.ridges(fading, CurveOptions.automatic().withSensitivity(level)).mask()))
            .toArray();
    assertBelow(marked[1], marked[0]);
    assertBelow(marked[2], marked[1]);
  }
}
