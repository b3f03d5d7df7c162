package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Textured regions of known shape, under light that falls to a half. */
class TextureTest {
  private static final int SIDE = 256;
  private static final CurveOptions TEXTURE = CurveOptions.automatic().texture();
  private static final Img<FloatType> RIPPLE = Drawings.draw(SIDE, SIDE, Drawings.ripple(1));
  private final Map<String, Double> figures = new HashMap<>();
  private final Shearlets api =
      Shearlets.create().withFigures((name, plane, value) -> figures.put(name, value));

  private static double light(double x, double y) {
    return 1 - 0.5 * Math.pow(Math.hypot(x - 100, y - 110) / 210, 2);
  }

  private static Img<FloatType> field(double noise, DoubleBinaryOperator amplitude) {
    Img<FloatType> clean =
        Drawings.draw(
            SIDE,
            SIDE,
            (x, y) ->
                light(x, y)
                    * (130 + amplitude.applyAsDouble(x, y) * Pixels.at(RIPPLE, (int) x, (int) y)));
    return Drawings.noisy(clean, noise, 2);
  }

  private double coverage(Img<FloatType> image, CurveOptions options) {
    double share = (double) Pixels.count(api.edges(image, options).filled()) / image.size();
    assertEquals(share, figures.get("coverage"));
    return share;
  }

  @ParameterizedTest
  @CsvSource({"160, 12, 2", "80, 12, 0.2", "80, 5, 2", "30, 12, 2"})
  void aWoundHasItsWidth(int width, double amplitude, double noise) {
    DoubleBinaryOperator distance =
        (x, y) -> Math.abs(x - 128 - 8 * Math.sin(y / 25)) - width / 2.0;
    Img<FloatType> wound =
        field(noise, (x, y) -> amplitude * Drawings.step(distance.applyAsDouble(x, y)));
    assertEquals(1 - (double) width / SIDE, coverage(wound, TEXTURE), 0.015);
    CurveMap found = api.edges(wound, TEXTURE);
    assertEquals(2, found.curves().size());
    long[] marks = Pixels.nearAndFar(found.mask(), 4, distance);
    assertAbove(0.95 * 2 * SIDE, marks[0]);
    assertBelow(0.05 * marks[0], marks[1]);
  }

  @ParameterizedTest
  @CsvSource({"12, 2", "12, 0.2", "5, 2"})
  void aFieldOfCellsIsAllCovered(double amplitude, double noise) {
    assertEquals(1, coverage(field(noise, (x, y) -> amplitude), TEXTURE), 0.005);
  }

  @Test
  void aFieldWithoutCellsHasNoneInAnyKindOfNoise() throws IOException {
    Random random = new Random(1);
    Img<FloatType> grain = Drawings.grain(SIDE, 0.7, 1);
    Img<FloatType> bare = field(0, (x, y) -> 0);
    for (Img<FloatType> empty :
        List.of(
            bare,
            Drawings.map(bare, Math::rint),
            Drawings.noisy(bare, 2, 1),
            Drawings.jpeg(Drawings.noisy(bare, 2, 1), 0.8f),
            Drawings.map(bare, value -> Drawings.poisson(value / 4, random)),
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) -> 130 * light(x, y) + 2 * Pixels.at(grain, (int) x, (int) y)))) {
      assertEquals(0, coverage(empty, TEXTURE), 0.005);
    }
  }

  @Test
  void aColonyIsAClosedCurveRoundTheFilledRegion() {
    CurveMap found =
        api.edges(field(2, (x, y) -> 12 * Drawings.blob(x - 150, y - 100, 50)), TEXTURE);
    List<Curve> curves = found.curves();
    assertEquals(1, curves.size());
    assertEquals(Math.PI * 50 * 50, curves.get(0).area(), 0.06 * Math.PI * 50 * 50);
    assertEquals(Pixels.count(found.filled()), curves.get(0).area(), 25);
    assertArrayEquals(new double[] {150, 100}, curves.get(0).centre(), 1.5);
    assertBelow(25, Drawings.between(90, Pixels.at(found.orientation(), 200, 100)));
  }

  @Test
  void givenThresholdsApplyToTheStrength() {
    Img<FloatType> two = field(0.5, (x, y) -> x < 64 ? 20 : x > 192 ? 8 : 0);
    double strong =
        Pixels.stream(
                Views.interval(
                    api.edges(two, TEXTURE).strength(),
                    new long[] {0, 0},
                    new long[] {50, SIDE - 1}))
            .average()
            .orElseThrow();
    assertEquals(0.5, coverage(two, TEXTURE.withThresholds(strong / 8, strong / 8)), 0.04);
    assertEquals(0.25, coverage(two, TEXTURE.withThresholds(strong / 8, 1.2 * strong)), 0.03);
    assertEquals(1.2 * strong, figures.get("high"), 1e-4);
  }

  @Test
  void anEnlargedTextureIsFoundAtAnEnlargedScale() {
    DoubleBinaryOperator ripple = Drawings.ripple(3);
    Img<FloatType> large =
        Drawings.noisy(
            Drawings.draw(
                400, 300, (x, y) -> 130 + (x < 160 ? 6 * ripple.applyAsDouble(x / 4, y / 4) : 0)),
            4,
            1);
    assertEquals(0.4, coverage(large, TEXTURE.withSize(6)), 0.02);
  }

  @Test
  void whatTextureLacksIsRefused() {
    assertRefused(() -> api.edges(RIPPLE, TEXTURE.withElongation(2)), "all directions");
    assertRefused(
        () -> api.surfaces(Drawings.volume(9, 4, 1, (x, y, z) -> 0), TEXTURE), "each plane");
  }
}
