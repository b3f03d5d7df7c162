package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertBelow;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class DenoiseTest {
  private final Shearlets shearlets = Shearlets.create();

  /** Photons with a gain, an offset and read noise. */
  private static Img<FloatType> camera(Img<FloatType> photons, double offset) {
    Random random = new Random(1);
    return Drawings.map(
        photons, mean -> offset + 3 * Drawings.poisson(mean, random) + 2 * random.nextGaussian());
  }

  private static DoubleSummaryStatistics inside(Img<FloatType> image, int left) {
    return Pixels.stream(
            Views.interval(image, new long[] {left + 20, 20}, new long[] {left + 107, 179}))
        .summaryStatistics();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1000})
  void noiseThatGrowsWithBrightnessIsRemovedAndMeansAreKept(double offset) {
    double[] levels = {3, 30, 300};
    Img<FloatType> noisy = camera(Drawings.draw(384, 200, (x, y) -> levels[(int) x / 128]), offset);
    Img<FloatType> result = shearlets.denoise(noisy);
    for (int left = 0; left < 384; left += 128) {
      assertEquals(
          1,
          (inside(result, left).getAverage() - offset)
              / (inside(noisy, left).getAverage() - offset),
          0.005);
      assertBelow(
          0.25,
          (inside(result, left).getMax() - inside(result, left).getMin())
              / (inside(noisy, left).getMax() - inside(noisy, left).getMin()));
    }
  }

  @Test
  void clippedZerosAndSaturationDoNotHideTheNoiseBetweenThem() {
    double[] levels = {-60, 100, 400};
    Img<FloatType> clipped =
        Drawings.map(
            Drawings.noisy(Drawings.draw(384, 200, (x, y) -> levels[(int) x / 128]), 20, 1),
            value -> Math.max(0, Math.min(255, value)));
    Img<FloatType> result = shearlets.denoise(clipped);
    assertBelow(30, inside(result, 128).getMax() - inside(result, 128).getMin());
    assertEquals(255, inside(result, 256).getAverage(), 0.2);
    assertEquals(0, inside(result, 0).getAverage(), 0.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.015, 0.1})
  void singlePhotonsBecomeTheirDensity(double rate) {
    Img<FloatType> density =
        Drawings.draw(256, 256, (x, y) -> rate * Drawings.blob(x - 128, y - 128, 70));
    Random random = new Random(1);
    Img<FloatType> counts = Drawings.map(density, mean -> Drawings.poisson(mean, random));
    assertBelow(
        0.1 * Pixels.distance(density, counts),
        Pixels.distance(density, shearlets.denoise(counts)));
  }

  @Test
  void noiseThatCannotBeToldIsSaidToBeAGuess() {
    Img<FloatType> clean = Drawings.grating(128, 30, 7);
    assertTrue(warnings("denoise", clean).contains("could not be told"));
    assertEquals("", warnings("denoise noise=2", clean));
    assertEquals("", warnings("denoise", Drawings.noisy(clean, 2, 1)));
  }

  private static String warnings(String call, Img<FloatType> image) {
    return CommandResult.of(call, CommandResult.stack(image)).outcome().figures.warnings();
  }

  @Test
  void noiseIsFoundWhereStructureCoversEverything() {
    Img<FloatType> clean = Drawings.grating(128, 40, 14);
    assertBelow(1, Pixels.distance(clean, Shearlets.create().denoise(Drawings.noisy(clean, 2, 1))));
  }

  @Test
  void aNoiseFreeImageComesBackNearlyUnchanged() {
    for (Img<FloatType> clean :
        List.of(
            Drawings.disc(128, 40),
            Drawings.grating(128, 30, 7),
            Drawings.map(Drawings.disc(128, 40), value -> value > 70 ? 100 : 0),
            Drawings.map(Drawings.grating(128, 30, 40), Math::rint),
            Drawings.draw(128, 128, (x, y) -> x % 31 == 5 && y % 29 == 9 ? 100 : 0))) {
      Pixels.assertClose(clean, shearlets.denoise(clean), 1);
    }
  }

  @Test
  void spotsAndFilamentsStayWhileTheErrorFalls() {
    Img<FloatType> clean =
        Drawings.draw(
            192,
            192,
            (x, y) ->
                100
                    + 80 * Drawings.line(Math.hypot(x % 48 - 24, y - 40), 4)
                    + 40 * Drawings.line(Drawings.across(x, y, 130, 15), 3));
    Img<FloatType> result = shearlets.denoise(Drawings.noisy(clean, 12, 1));
    assertBelow(12 / 4.0, Pixels.distance(clean, result));
    for (int x = 24; x < 192; x += 48) {
      assertEquals(180, Pixels.at(result, x, 40), 28);
    }
    assertEquals(140, Pixels.at(result, 130, 130), 10);
  }

  @Test
  void strengthRunsFromNothingToMoreAndTheResidualIsTheRest() {
    Img<FloatType> noisy = Drawings.noisy(Drawings.disc(64, 20), 10, 1);
    Pixels.assertClose(noisy, shearlets.denoise(noisy, 0), 0);
    assertBelow(
        Pixels.distance(noisy, shearlets.denoise(noisy, 2)),
        Pixels.distance(noisy, shearlets.denoise(noisy, 0.5)));
    CommandResult result = CommandResult.of("denoise residual", CommandResult.stack(noisy));
    float[] residual = Pixels.of(result.image("residual").plane(0));
    assertArrayEquals(
        Pixels.stream(noisy).toArray(),
        IntStream.range(0, residual.length)
            .mapToDouble(i -> residual[i] + result.plane(0)[i])
            .toArray(),
        1e-4);
    assertEquals(10, result.outcome().figures.median("noise"), 1);
  }
}
