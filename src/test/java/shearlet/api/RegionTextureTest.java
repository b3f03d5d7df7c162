package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.tiles.Job;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The texture of drawn cells, whose waves have a known variance and direction. */
class RegionTextureTest {
  private static final TextureOptions AUTO = TextureOptions.automatic();
  private final Shearlets api = Shearlets.create();

  /** With a variance of 50. */
  private static double wave(double x, double y, double degrees, double period) {
    return 10 * Math.cos(2 * Math.PI * Drawings.across(x, y, 0, degrees) / period);
  }

  private static Img<FloatType> disc(double radius) {
    return Drawings.draw(128, 128, (x, y) -> Math.hypot(x - 64, y - 64) < radius ? 7 : 0);
  }

  private Texture inDisc(double radius, DoubleBinaryOperator value) {
    return api.texture(Drawings.draw(128, 128, value), AUTO).byLabel(disc(radius)).get(0).get(7);
  }

  private static double[] energies(Texture texture) {
    return IntStream.rangeClosed(1, 4).mapToDouble(texture::energy).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 5", "2, 7", "3, 11", "4, 20"})
  void aWaveAtAnyAngleHasItsVarianceScaleAndDirection(int scale, double period) {
    for (int turn = -80; turn <= 90; turn += 17) {
      int degrees = turn;
      Texture found = inDisc(60, (x, y) -> wave(x, y, degrees, period));
      // The low-pass takes some of the longer waves.
      assertEquals(50, Arrays.stream(energies(found)).sum(), scale < 4 ? 3 : 14);
      assertAbove(20, found.energy(scale));
      assertBelow(4, Drawings.between(degrees, found.angle(scale)));
      assertAbove(0.65, found.anisotropy(scale));
    }
  }

  @Test
  void noiseAndCrossedWavesHaveNoDirection() {
    assertBelow(0.05, api.texture(Drawings.noise(200, 200, 1), AUTO).planes().get(0).anisotropy(2));
    assertBelow(0.05, inDisc(60, (x, y) -> wave(x, y, 25, 6) + wave(x, y, -65, 6)).anisotropy(2));
  }

  @ParameterizedTest
  @CsvSource({"20, 1", "30, 2", "50, 3"})
  void aBlurredOutlineADomeAndABrightNeighbourAreNoTexture(double radius, double blur) {
    Img<FloatType> grain = Drawings.grain(128, 1.5, 1);
    DoubleBinaryOperator own = (x, y) -> 10 * Pixels.at(grain, (int) x, (int) y);
    Texture bright =
        inDisc(
            radius,
            (x, y) -> {
              double far = Math.hypot(x - 64, y - 64) / radius;
              // A logistic step with the slope of a Gaussian blur.
              double inside = 1 / (1 + Math.exp(1.7 * radius * (far - 1) / blur));
              return x > 64 + radius
                  ? 100 * wave(x, y, 0, 8)
                  : own.applyAsDouble(x, y) + (220 - 20 * far * far) * inside;
            });
    Texture alone = inDisc(radius, own);
    for (int scale = 1; scale <= 3; scale++) {
      assertEquals(1, bright.energy(scale) / alone.energy(scale), 0.15);
    }
  }

  @Test
  void aRegionGetsNoNumbersForScalesThatItIsTooNarrowFor() {
    assertEquals(
        List.of(0L, 2L, 3L, 4L),
        DoubleStream.of(2, 7, 13, 26)
            .mapToObj(radius -> energies(inDisc(radius, (x, y) -> wave(x, y, 0, 5))))
            .map(found -> Arrays.stream(found).filter(Double::isFinite).count())
            .toList());
  }

  @Test
  void missingPixelsAndAHotOneCountForNothing() {
    Img<FloatType> grain = Drawings.noisy(Drawings.grain(128, 1.5, 1), 0.2, 2);
    double[] whole = energies(api.texture(grain, AUTO).planes().get(0));
    Img<FloatType> spoilt =
        Drawings.draw(
            256, 128, (x, y) -> x < 128 ? Pixels.at(grain, (int) x, (int) y) : Double.NaN);
    spoilt.getAt(40, 50).set(1000);
    assertArrayEquals(whole, energies(api.texture(spoilt, AUTO).planes().get(0)), 0.01);
  }

  @Test
  void theEnergiesOfAnImageAreTheSumsOfItsBands() {
    Img<FloatType> noise = Drawings.noise(500, 70, 1);
    double[] sums = new double[5];
    api.decompose(noise).bands().forEach(band -> sums[band.scale() - 1] += band.energies()[0]);
    assertArrayEquals(
        Arrays.copyOf(sums, 4), energies(api.texture(noise, AUTO).planes().get(0)), 1e-6);
  }

  @Test
  void anglesAndPeriodsArePhysical() {
    Texture found =
        api.withPixelSize(0.5, 0.75)
            .texture(Drawings.draw(128, 128, (x, y) -> wave(x, 1.5 * y, 30, 7)), AUTO)
            .planes()
            .get(0);
    assertEquals(30, found.angle(2), 3);
    assertEquals(Math.sqrt(0.5 * 0.75 * 4 * 8), found.period(2), 1e-9);
  }

  @Test
  void featuresAreTheSameMeasuresAroundEachPixel() {
    Img<FloatType> halves =
        Drawings.draw(160, 80, (x, y) -> x < 80 ? wave(x, y, 30, 6) : 2 * wave(x, y, -70, 6));
    Map<String, Img<FloatType>> features = api.texture(halves, AUTO.withScales(2)).features();
    assertEquals(
        List.of("Energy_1", "Anisotropy_1", "Angle_1", "Energy_2", "Anisotropy_2", "Angle_2"),
        List.copyOf(features.keySet()));
    for (int x : new int[] {40, 120}) {
      Texture half =
          api.withSelection(Intervals.createMinSize(x - 40, 0, 80, 80))
              .texture(halves, AUTO.withScales(2))
              .planes()
              .get(0);
      assertEquals(1, Pixels.at(features.get("Energy_2"), x, 40) / half.energy(2), 0.1);
      assertEquals(half.anisotropy(2), Pixels.at(features.get("Anisotropy_2"), x, 40), 0.1);
      assertEquals(x < 80 ? 30 : -70, Pixels.at(features.get("Angle_2"), x, 40), 3);
    }
  }

  @Test
  void theCommandLabelsTheFeaturesOfEachColourWithTheSameBitsOnAnyTiles() {
    Hyperstack rgb =
        CommandResult.stack(
            "rgb",
            new Layout(new Axes(50, 40, 1, 1, 1), Encoding.RGB),
            plane -> new Random(1).ints(50 * 40).toArray());
    CommandResult result = CommandResult.of("texture scales=2 features", rgb);
    assertArrayEquals(new double[] {1, 2, 3}, result.column(Storage.MAIN, "C"));
    assertEquals("Anisotropy_1_C2", result.image("features").layout.label(7));
    assertArrayEquals(
        CommandResult.pixels(result.image("features")),
        CommandResult.pixels(
            CommandResult.of("texture scales=2 features", rgb, Job.unwatched(3).withTileSide(13))
                .image("features")));
  }

  @Test
  void flatTinyAndEmptyImagesWorkAndLabelsOfAnotherSizeAreRefused() {
    Texture flat = inDisc(40, (x, y) -> 12.5);
    assertEquals(
        List.of(12.5, 0.0, Double.NaN), List.of(flat.mean(), flat.energy(1), flat.angle(1)));
    assertEquals(Double.NaN, inDisc(40, (x, y) -> Double.NaN).energy(1));
    assertEquals(Double.NaN, api.texture(Drawings.noise(1, 1, 1), AUTO).planes().get(0).energy(1));
    assertRefused(() -> api.texture(Drawings.noise(64, 64, 1), AUTO).byLabel(disc(9)), "64 x 64");
    assertRefused(() -> flat.energy(5), "1 to 4");
  }
}
