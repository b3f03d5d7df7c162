package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Trial.assertPasses;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class EdgesTest {
  private final Shearlets shearlets = Shearlets.create();

  private static Img<FloatType> edge(double centre, double degrees) {
    return Drawings.draw(
        80, 80, (x, y) -> 100 * Drawings.step(Drawings.across(x, y, centre, degrees)));
  }

  /** How far a curve lies from that edge, but for its ends. */
  private static DoubleSummaryStatistics offsets(Curve curve, double centre, double degrees) {
    return IntStream.range(15, curve.xs().length - 15)
        .mapToDouble(i -> Drawings.across(curve.xs()[i], curve.ys()[i], centre, degrees))
        .summaryStatistics();
  }

  @Test
  void turningAnEdgeKeepsItsStrengthAndTurnsItsAngle() {
    DoubleSummaryStatistics strengths = new DoubleSummaryStatistics();
    for (int degrees = 0; degrees <= 180; degrees += 3) {
      CurveMap map = shearlets.edges(edge(40.3, degrees));
      strengths.accept(
          Pixels.stream(Views.interval(map.strength(), new long[] {25, 25}, new long[] {55, 55}))
              .max()
              .orElseThrow());
      assertBelow(1, Drawings.between(degrees, Pixels.at(map.orientation(), 40, 40)));
    }
    assertBelow(1.05, strengths.getMax() / strengths.getMin());
    assertEquals(90, strengths.getAverage(), 5);
  }

  @Test
  void anEdgeAtAnyAngleIsOneCurveInItsPlace() {
    DoubleSummaryStatistics lean = new DoubleSummaryStatistics();
    assertPasses(
        59,
        60,
        trial -> {
          double centre = trial.between(39, 41);
          double degrees = trial.between(0, 360);
          List<Curve> curves = shearlets.edges(edge(centre, degrees)).curves();
          DoubleSummaryStatistics offsets = offsets(curves.get(0), centre, degrees);
          lean.accept(offsets.getAverage());
          return curves.size() == 1
              && offsets.getMax() - offsets.getMin() < 0.25
              && Math.abs(offsets.getAverage()) < 0.15;
        });
    // Without noise, a fit leans to the bright or the dark side by up to 0.07 pixels.
    assertEquals(0, lean.getAverage(), 0.08);
  }

  @Test
  void inACamerasNoiseItLeansToNeitherSide() {
    DoubleSummaryStatistics lean = new DoubleSummaryStatistics();
    for (int degrees = 0; degrees < 360; degrees += 7) {
      Img<FloatType> noisy = Drawings.noisy(edge(40.3, degrees), 5, degrees);
      lean.accept(offsets(shearlets.edges(noisy).curves().get(0), 40.3, degrees).getAverage());
    }
    assertEquals(0, lean.getAverage(), 0.04);
  }

  @ParameterizedTest
  @CsvSource({"0, 20", "20, 20", "50, 19"})
  void aDiscGivesOneThinClosedOutlineAndNoSpeck(double noise, int least) {
    assertPasses(
        least,
        20,
        trial -> {
          double radius = trial.between(25, 35);
          CurveMap map =
              shearlets
                  .withPixelSize(0.5, 0.5)
                  .edges(Drawings.noisy(Drawings.disc(128, radius), noise, trial.seed()));
          List<Curve> curves = map.curves();
          return curves.size() == 1
              && curves.get(0).isClosed()
              && Math.abs(curves.get(0).length() - Math.PI * radius) < 2
              && Math.abs(Pixels.count(map.mask()) - 4 * Math.sqrt(2) * radius) < 8;
        });
  }

  @Test
  void aDimObjectCountsBesideBrightOnesAndAnArtefact() {
    assertPasses(
        19,
        20,
        trial -> {
          double[] heights = {1, 1, 1, 1, trial.between(0.3, 0.5), trial.between(5, 20)};
          Img<FloatType> row =
              trial.field(
                  359,
                  80,
                  (x, y) ->
                      heights[(int) x / 60] * Drawings.blob(x % 60 - 30, y - 40, x < 300 ? 18 : 5));
          return 6 == shearlets.edges(row).curves().stream().filter(Curve::isClosed).count();
        });
  }

  @Test
  void aSingleCellInAWideNoisyFieldIsAllThatIsFound() {
    assertPasses(
        5,
        6,
        trial -> {
          double atX = trial.between(100, 1400);
          double atY = trial.between(100, 1100);
          Img<FloatType> field =
              Drawings.draw(1500, 1200, (x, y) -> 100 * Drawings.blob(x - atX, y - atY, 15));
          return 1 == shearlets.edges(Drawings.noisy(field, 15, trial.seed())).curves().size();
        });
  }

  @Test
  void noiseRampsAndBordersMakeNoEdges() {
    assertPasses(
        19,
        20,
        trial -> {
          double slope = trial.between(0, 0.1);
          double steep = trial.between(-3, 3);
          Img<FloatType> field =
              Drawings.noisy(Drawings.draw(320, 256, (x, y) -> 100 + slope * x), 10, trial.seed());
          Img<FloatType> ramp = Drawings.draw(90, 70, (x, y) -> steep * x + y);
          return 0
              == Pixels.count(shearlets.edges(field).mask())
                  + Pixels.count(shearlets.edges(ramp).mask());
        });
  }

  @Test
  void noiseRampsAndBordersMakeNoRidges() {
    Img<FloatType> field = Drawings.noisy(Drawings.draw(320, 256, (x, y) -> 100 + x / 16), 10, 1);
    assertEquals(0, Pixels.count(shearlets.ridges(field).mask()));
    assertEquals(
        0, Pixels.count(shearlets.ridges(Drawings.draw(90, 70, (x, y) -> 3 * x + y)).mask()));
  }

  @Test
  void givenThresholdsAreUsedAsTheyAre() {
    Img<FloatType> disc = Drawings.disc(80, 20);
    assertEquals(
        0,
        Pixels.count(
            shearlets.edges(disc, CurveOptions.automatic().withThresholds(10, 101)).mask()));
    assertAbove(
        100,
        Pixels.count(
            shearlets.edges(disc, CurveOptions.automatic().withThresholds(10, 80)).mask()));
    assertEquals(
        0, Pixels.count(shearlets.edges(disc, CurveOptions.automatic().withMinLength(200)).mask()));
  }

  @Test
  void colourShowsHorizontalAsRedAndVerticalAsCyan() {
    var colours = shearlets.edges(Drawings.disc(80, 20)).colour();
    assertEquals(0, colours.getAt(40, 20).get() & 0x0fcfc);
    assertAbove(150, (colours.getAt(40, 20).get() >> 16) & 0xff);
    assertEquals(0, colours.getAt(20, 40).get() & 0xfc0000);
    assertEquals(0xff000000, colours.getAt(40, 40).get());
  }
}
