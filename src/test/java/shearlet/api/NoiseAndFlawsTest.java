package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The noise model and the flaws, against noise and flaws that were put in. */
class NoiseAndFlawsTest {
  private static final int SIDE = 160;

  private final Map<String, Double> figures = new HashMap<>();
  private final Shearlets api =
      Shearlets.create().withFigures((name, plane, value) -> figures.put(name, value));

  private static Img<FloatType> cell() {
    return Drawings.noisy(Drawings.disc(SIDE, 40), 4, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 3, 500})
  void whiteNoiseIsMeasuredBesideAnEdge(double deviation) {
    api.denoise(
        Drawings.noisy(
            Drawings.map(Drawings.disc(SIDE, 40), value -> value * deviation / 5), deviation, 1));
    assertEquals(deviation, figures.get("noise"), 0.06 * deviation);
    assertEquals(0, figures.get("correlation_x"), 0.05);
    assertEquals(0, figures.get("set_aside"));
  }

  @Test
  void correlationIsMeasuredAlongEachAxisAndSuchNoiseIsRemoved() {
    Img<FloatType> white = Drawings.noise(SIDE + 2, SIDE, 2);
    Img<FloatType> clean = Drawings.disc(SIDE, 40);
    // The taps 1, 3, 1 give neighbours a correlation of 6 / 11.
    Img<FloatType> noisy =
        Drawings.draw(
            SIDE,
            SIDE,
            (x, y) ->
                Pixels.at(clean, (int) x, (int) y)
                    + 3
                        * (Pixels.at(white, (int) x, (int) y)
                            + 3 * Pixels.at(white, (int) x + 1, (int) y)
                            + Pixels.at(white, (int) x + 2, (int) y)));
    assertBelow(0.35 * Pixels.distance(clean, noisy), Pixels.distance(clean, api.denoise(noisy)));
    assertEquals(6 / 11.0, figures.get("correlation_x"), 0.1);
    assertEquals(0, figures.get("correlation_y"), 0.1);
  }

  @Test
  void photonNoiseInsideACellIsNeitherEdgeNorRidge() {
    Random random = new Random(3);
    Img<FloatType> cell =
        Drawings.map(
            Drawings.disc(SIDE, 55),
            value -> 20 * (value - 19.8) + Math.sqrt(20 * (value - 19.8)) * random.nextGaussian());
    Interval inside = Intervals.createMinSize(50, 50, 60, 60);
    assertEquals(0, Pixels.count(Views.interval(api.edges(cell).mask(), inside)));
    assertEquals(0, Pixels.count(Views.interval(api.ridges(cell).mask(), inside)));
  }

  @Test
  void hotAndDeadPixelsAreRepairedUnlessKept() {
    Img<FloatType> image = cell();
    image.getAt(10, 12).set(60000);
    image.getAt(80, 80).set(0);
    Img<FloatType> repaired = api.denoise(image);
    assertEquals(2, figures.get("set_aside"));
    assertEquals(20, Pixels.at(repaired, 10, 12), 5);
    assertEquals(120, Pixels.at(repaired, 80, 80), 5);
    assertAbove(30000, Pixels.at(api.withFlawsKept().denoise(image), 10, 12));
  }

  @Test
  void paddingOfATurnedImageStaysAndHasNoEdgeNorDirection() {
    Img<FloatType> fibres = Drawings.noisy(Drawings.grating(SIDE, 30, 9), 5, 1);
    Img<FloatType> padded =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> 3 * x + y < 130 ? 0 : 900 + Pixels.at(fibres, (int) x, (int) y));
    assertEquals(30, api.orientation(padded).dominantAngle(), 1);
    assertEquals(0, Pixels.at(api.denoise(padded), 30, 39));
    assertBelow(150, Pixels.stream(api.edges(padded).strength()).max().orElseThrow());
  }

  @Test
  void spotsSaturatedNucleiAndBinaryImagesAreData() {
    Img<FloatType> spot =
        Drawings.noisy(
            Drawings.draw(
                SIDE, SIDE, (x, y) -> 100 + 3000 * Drawings.line(Math.hypot(x - 70, y - 60), 2.2)),
            4,
            1);
    assertEquals(3100, Pixels.at(api.denoise(spot), 70, 60), 60);
    assertEquals(0, figures.get("set_aside"));
    for (Img<FloatType> image :
        List.of(
            Drawings.map(cell(), value -> Math.min(value, 100)),
            Drawings.map(cell(), value -> value > 70 ? 255 : 0))) {
      assertEquals(1, api.objects(image).objects().size());
      assertEquals(0, figures.get("set_aside"));
    }
  }

  @Test
  void aClippedOrPhotonStarvedGroundIsNoPadding() {
    Random random = new Random(4);
    Img<FloatType> shape =
        Drawings.draw(SIDE, SIDE, (x, y) -> Math.hypot(x - 80, y - 80) < 50 ? 1 : 0);
    for (Img<FloatType> image :
        List.of(
            Drawings.map(shape, in -> Drawings.poisson(0.003 + 30 * in, random)),
            Drawings.map(
                Drawings.draw(
                    SIDE,
                    SIDE,
                    (x, y) -> 120 / (1 + Math.exp((Math.hypot(x - 80, y - 80) - 50) / 2))),
                level -> Math.max(0, level - 45 + 10 * random.nextGaussian())))) {
      assertEquals(1, api.edges(image).curves().stream().filter(Curve::isClosed).count());
      assertEquals(0, figures.get("set_aside"));
    }
  }

  @Test
  void whatLiesOutsideASelectionDoesNotVote() {
    Img<FloatType> fibres = Drawings.noisy(Drawings.grating(SIDE, 30, 9), 5, 1);
    Img<FloatType> beside =
        Drawings.draw(
            SIDE,
            SIDE,
            (x, y) -> x < 40 ? 5000 + 900 * Math.sin(x) : Pixels.at(fibres, (int) x, (int) y));
    assertEquals(
        30,
        api.withSelection(Intervals.createMinSize(40, 0, 120, SIDE))
            .orientation(beside)
            .dominantAngle(),
        1);
  }

  @Test
  void aDimCellIsOutlinedBesideOneTenTimesBrighter() {
    Img<FloatType> cells =
        Drawings.noisy(
            Drawings.draw(
                SIDE,
                80,
                (x, y) ->
                    100
                        + 1000 * Drawings.blob(x - 40, y - 40, 20)
                        + 100 * Drawings.blob(x - 115, y - 40, 20)),
            5,
            1);
    assertEquals(2, api.edges(cells).curves().stream().filter(Curve::isClosed).count());
  }
}
