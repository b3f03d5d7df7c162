package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class EdgesTest {
  private final Shearlets shearlets = Shearlets.create();

  @Test
  void turningAnEdgeChangesNeitherItsStrengthNorItsPosition() {
    DoubleSummaryStatistics strengths = new DoubleSummaryStatistics();
    DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    for (int turn = 0; turn <= 180; turn += 3) {
      int degrees = turn;
      CurveMap map =
          shearlets.edges(
              Drawings.draw(
                  80, 80, (x, y) -> 100 * Drawings.step(Drawings.across(x, y, 40.3, degrees))));
      List<Curve> curves = map.curves();
      assertEquals(1, curves.size(), "at " + degrees);
      Curve curve = curves.get(0);
      IntStream.range(15, curve.xs().length - 15)
          .forEach(
              i -> positions.accept(Drawings.across(curve.xs()[i], curve.ys()[i], 40.3, degrees)));
      strengths.accept(
          Pixels.stream(Views.interval(map.strength(), new long[] {25, 25}, new long[] {55, 55}))
              .max()
              .orElseThrow());
      assertBelow(1, Drawings.between(degrees, Pixels.at(map.orientation(), 40, 40)));
    }
    assertBelow(1.05, strengths.getMax() / strengths.getMin());
    assertEquals(90, strengths.getAverage(), 5);
    assertBelow(0.25, positions.getMax() - positions.getMin());
    // The readout treats the bright and the dark side differently, and leans to one of them.
    assertEquals(0, positions.getAverage(), 0.04);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20, 50})
  void aDiscGivesOneThinClosedOutline(double noise) {
    CurveMap map =
        shearlets.withPixelSize(0.5, 0.5).edges(Drawings.noisy(Drawings.disc(128, 30), noise, 1));
    // With noise of half the contrast, about one draw in fifteen has a speck of a few pixels too.
    List<Curve> curves =
        map.curves().stream().filter(curve -> noise < 50 || curve.length() > 2).toList();
    assertEquals(1, curves.size());
    assertTrue(curves.get(0).isClosed());
    assertEquals(Math.PI * 30, curves.get(0).length(), 2);
    assertEquals(4 * Math.sqrt(2) * 30, Pixels.count(map.mask()), 8);
  }

  @Test
  void aDimObjectCountsBesideBrightOnesAndAnArtefact() {
    double[] heights = {100, 100, 100, 100, 35, 1000};
    Img<FloatType> row =
        Drawings.draw(
            360,
            80,
            (x, y) ->
                heights[(int) x / 60]
                    * Drawings.step((x < 300 ? 18 : 5) - Math.hypot(x % 60 - 30, y - 40)));
    assertEquals(
        6,
        shearlets.edges(Drawings.noisy(row, 4, 1)).curves().stream()
            .filter(Curve::isClosed)
            .count());
  }

  @Test
  void aFewCellsInAWideNoisyFieldAreFound() {
    Img<FloatType> field =
        Drawings.draw(
            1500, 1200, (x, y) -> 100 * Drawings.step(15 - Math.hypot(x - 1111, y - 333)));
    assertEquals(1, shearlets.edges(Drawings.noisy(field, 15, 1)).curves().size());
  }

  @Test
  void noiseRampsAndBordersMakeNoEdgesOrRidges() {
    Img<FloatType> field = Drawings.noisy(Drawings.draw(320, 256, (x, y) -> 100 + x / 16), 10, 1);
    assertEquals(0, Pixels.count(shearlets.edges(field).mask()));
    assertEquals(0, Pixels.count(shearlets.ridges(field).mask()));
    Img<FloatType> ramp = Drawings.draw(90, 70, (x, y) -> 3 * x + y);
    assertEquals(0, Pixels.count(shearlets.edges(ramp).mask()));
    assertEquals(0, Pixels.count(shearlets.ridges(ramp).mask()));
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
