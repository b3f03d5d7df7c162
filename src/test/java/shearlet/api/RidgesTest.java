package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;

import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class RidgesTest {
  private final Shearlets shearlets = Shearlets.create();

  private static Img<FloatType> filament(double degrees, double width) {
    return Drawings.draw(
        160, 160, (x, y) -> 500 + 100 * Drawings.line(Drawings.across(x, y, 80.2, degrees), width));
  }

  private static List<Curve> longOnes(CurveMap map) {
    return map.curves().stream().filter(curve -> curve.xs().length > 40).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4, 5, 6, 8, 10})
  void widthIsRightToFifteenPercent(double width) {
    for (int degrees : new int[] {0, 20, 45, -70, 90}) {
      for (double noise : new double[] {0, 10}) {
        List<Curve> curves =
            longOnes(
                shearlets
                    .withPixelSize(0.1, 0.1)
                    .ridges(Drawings.noisy(filament(degrees, width), noise, degrees)));
        assertEquals(1, curves.size(), degrees + " degrees, noise " + noise);
        assertEquals(
            0.1 * width,
            curves.get(0).width(),
            0.015 * width,
            degrees + " degrees, noise " + noise);
        assertBelow(1.5, Drawings.between(degrees, curves.get(0).angle()));
      }
    }
  }

  @Test
  void thinAndWideLinesAreFoundInOneImage() {
    double[] widths = {2, 4, 7, 10};
    Img<FloatType> lines =
        Drawings.draw(
            240,
            200,
            (x, y) ->
                100
                    * Drawings.line(
                        (x + 0.05 * y) % 60 - 35, widths[Math.min(3, (int) (x + 0.05 * y) / 60)]));
    double[] found =
        longOnes(shearlets.ridges(Drawings.noisy(lines, 5, 1))).stream()
            .mapToDouble(Curve::width)
            .sorted()
            .toArray();
    assertEquals(4, found.length);
    for (int i = 0; i < 4; i++) {
      assertEquals(widths[i], found[i], 0.15 * widths[i]);
    }
  }

  @Test
  void aFlatToppedBarHasOneCentreLineAndItsOwnWidth() {
    Img<FloatType> bar =
        Drawings.draw(
            160, 160, (x, y) -> 100 * Drawings.step(5 - Math.abs(Drawings.across(x, y, 80, 30))));
    List<Curve> curves = longOnes(shearlets.ridges(Drawings.noisy(bar, 3, 1)));
    assertEquals(1, curves.size());
    assertEquals(10, curves.get(0).width(), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {35, 60, 90})
  void linesSurviveACrossing(int between) {
    Img<FloatType> cross =
        Drawings.draw(
            160,
            160,
            (x, y) ->
                100 * Drawings.line(Drawings.across(x, y, 80, 10), 3)
                    + 60 * Drawings.line(Drawings.across(x, y, 80, 10 + between), 3));
    List<Curve> curves = longOnes(shearlets.ridges(Drawings.noisy(cross, 8, 1)));
    assertEquals(2, curves.size());
    for (int degrees : new int[] {10, 10 + between}) {
      assertTrue(
          curves.stream()
              .anyMatch(
                  curve -> Drawings.between(degrees, curve.angle()) < 2 && curve.length() > 150),
          "at " + degrees);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 10})
  void aStepIsNotARidge(double noise) {
    for (int degrees : new int[] {0, 27, 45}) {
      CurveMap map =
          shearlets.ridges(
              Drawings.noisy(
                  Drawings.draw(
                      160, 160, (x, y) -> 100 * Drawings.step(Drawings.across(x, y, 80, degrees))),
                  noise,
                  1));
      assertEquals(
          0,
          Pixels.count(Views.interval(map.mask(), new long[] {20, 20}, new long[] {140, 140})),
          "at " + degrees);
    }
  }

  @Test
  void darkRidgesAreTheBrightOnesOfTheNegative() {
    Img<FloatType> image = filament(30, 4);
    Img<FloatType> negative = Drawings.map(image, value -> -value);
    Pixels.assertClose(
        shearlets.ridges(image).strength(),
        shearlets.darkRidges(negative, CurveOptions.automatic()).strength(),
        1e-2);
    assertEquals(
        0,
        Pixels.count(
            Views.interval(
                shearlets.ridges(negative).mask(), new long[] {30, 30}, new long[] {130, 130})));
  }

  @Test
  void lengthsAnglesAndWidthsArePhysicalOnOblongPixels() {
    Img<FloatType> image =
        Drawings.draw(
            200,
            100,
            (x, y) ->
                100
                    * Drawings.line(Drawings.across(x, 2 * y, 100, 45), 8)
                    * Drawings.step(70 - Math.hypot(x - 100, 2 * y - 100)));
    Curve curve = shearlets.withPixelSize(1, 2).ridges(image).curves().get(0);
    assertEquals(45, curve.angle(), 1);
    assertEquals(140, curve.length(), 5);
    assertEquals(8, curve.width(), 0.8);
  }
}
