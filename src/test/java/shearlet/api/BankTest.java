package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class BankTest {
  private final Shearlets shearlets = Shearlets.create();

  @Property(tries = 40, seed = "1")
  void reconstructionInvertsAtAnySize(
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height,
      @ForAll @IntRange(min = 1, max = 4) int scales) {
    Img<FloatType> image = Drawings.noise(width, height, width);
    Pixels.assertClose(image, shearlets.decompose(image, scales).reconstruct(), 4e-6);
  }

  @Test
  void theMostScalesInvertToo() {
    Img<FloatType> image = Drawings.noise(33, 20, 1);
    Pixels.assertClose(image, shearlets.decompose(image, 6).reconstruct(), 4e-6);
  }

  @Property(tries = 6, seed = "1")
  void bandsMoveWithTheImageAwayFromBorders(
      @ForAll @IntRange(min = 0, max = 9) int dx, @ForAll @IntRange(min = 1, max = 9) int dy) {
    Img<FloatType> image = Drawings.noise(150, 150, 2);
    List<Band> still = shearlets.decompose(image, 3).bands();
    List<Band> moved =
        shearlets
            .decompose(Views.interval(image, new long[] {dx, dy}, new long[] {149, 149}), 3)
            .bands();
    for (int band = 0; band < still.size(); band++) {
      for (int i = 60; i < 90; i++) {
        assertEquals(
            Pixels.at(still.get(band).image(), i, 149 - i),
            Pixels.at(moved.get(band).image(), i - dx, 149 - i - dy));
      }
    }
  }

  @Property(tries = 8, seed = "1")
  void bitsDoNotDependOnThreads(
      @ForAll @IntRange(min = 2, max = 9) int threads,
      @ForAll @IntRange(min = 1, max = 260) int height) {
    Img<FloatType> image = Drawings.noise(40, height, 3);
    List<Band> one = shearlets.withThreads(1).decompose(image, 2).bands();
    List<Band> many = shearlets.withThreads(threads).decompose(image, 2).bands();
    for (int band = 0; band < one.size(); band++) {
      assertArrayEquals(Pixels.of(one.get(band).image()), Pixels.of(many.get(band).image()));
    }
  }

  @Test
  void aGratingLandsInTheBandLabelledWithItsAngleAndScale() {
    List<Band> labels = shearlets.decompose(Drawings.noise(1, 1, 1)).bands();
    assertEquals(49, labels.size());
    for (Band label : labels.subList(0, 48)) {
      double radians = Math.toRadians(label.angle());
      double period =
          2.9
              * (1 << (label.scale() - 1))
              * Math.max(Math.abs(Math.sin(radians)), Math.abs(Math.cos(radians)));
      Band strongest =
          shearlets.decompose(Drawings.grating(160, label.angle(), period)).bands().stream()
              .filter(band -> !band.isLowPass())
              .max(
                  Comparator.comparingDouble(
                      band ->
                          Pixels.stream(
                                  Views.interval(
                                      band.image(), new long[] {64, 64}, new long[] {95, 95}))
                              .map(value -> value * value)
                              .sum()))
              .orElseThrow();
      assertEquals(label.toString(), strongest.toString());
      assertTrue(strongest.holds(label.angle()));
    }
  }

  @Test
  void aBandIsTheProductOfItsSplitsFrequencyResponses() {
    double wx = 1.1;
    double wy = 0.7;
    DoubleUnaryOperator mask = t -> 0.5 + 0.75 * t - 0.25 * t * t * t;
    DoubleBinaryOperator shear =
        (p, q) -> mask.applyAsDouble(Math.sin(wx) * Math.sin(q * wy - p * wx));
    double scale =
        mask.applyAsDouble(Math.cos(wx))
            * mask.applyAsDouble(Math.cos(wy))
            * (1 - mask.applyAsDouble(Math.cos(2 * wx)) * mask.applyAsDouble(Math.cos(2 * wy)));
    double gain =
        scale
            * mask.applyAsDouble((Math.cos(2 * wy) - Math.cos(2 * wx)) / 2)
            * shear.applyAsDouble(0, 1)
            * shear.applyAsDouble(1, 2)
            * (1 - shear.applyAsDouble(3, 4));
    Band band =
        shearlets
            .decompose(
                Drawings.draw(101, 101, (x, y) -> Math.cos(wx * (x - 50) + wy * (y - 50))), 2)
            .bands()
            .stream()
            .filter(each -> each.scale() == 2 && each.holds(Math.toDegrees(Math.atan2(wx, wy))))
            .findFirst()
            .orElseThrow();
    assertEquals(gain, Pixels.at(band.image(), 50, 50), 1e-5);
  }

  @Test
  void editsShowInTheReconstruction() {
    Coefficients coefficients = shearlets.decompose(Drawings.noise(30, 30, 1), 2);
    Img<FloatType> dropped = coefficients.reconstruct(band -> band.scale() != 1);
    coefficients.bands().stream()
        .filter(band -> band.scale() == 1)
        .forEach(band -> band.image().forEach(FloatType::setZero));
    Pixels.assertClose(dropped, coefficients.reconstruct(), 1e-7);
    assertAbove(0.5, Pixels.distance(Drawings.noise(30, 30, 1), dropped));
  }

  @Test
  void theNeighboursOfMissingPixelsComeBackExactly() {
    Img<FloatType> image = Drawings.noise(30, 30, 1);
    image.getAt(7, 9).set(Float.NaN);
    Pixels.assertClose(image, shearlets.decompose(image).reconstruct(), 4e-6);
    Pixels.assertClose(
        image, shearlets.decomposeTree(image, TreeOptions.binary(2)).reconstruct(), 4e-6);
  }
}
