package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Stripes that were put in come out, and nothing else does. */
class StripesTest {
  private static final int SIDE = 256;
  private static final double[] PATTERN = new Random(5).doubles(2 * SIDE, -1, 1).toArray();
  private static final Img<FloatType> CELLS =
      Drawings.noisy(
          Drawings.draw(
              SIDE,
              SIDE,
              (x, y) ->
                  100
                      + 200
                          * Drawings.blob(
                              (x + 23 * Math.floor(y / 64)) % 64 - 32, y % 64 - 32, 14)),
          4,
          1);

  private final Shearlets api = Shearlets.create();

  private static double stripe(double x, double y, double degrees) {
    double at = (Drawings.across(x, y, SIDE / 2.0, degrees) + SIDE) / 2;
    double weight = (1 - Math.cos(Math.PI * (at % 1))) / 2;
    return (1 - weight) * PATTERN[(int) at] + weight * PATTERN[(int) at + 1];
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 0, 83, 37, -52})
  void stripesAtAnyAngleGoAndTheMeanStays(double degrees) {
    Img<FloatType> striped =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> Pixels.at(CELLS, (int) x, (int) y) + 20 * stripe(x, y, degrees));
    Img<FloatType> cleaned = api.destripe(striped);
    assertBelow(0.55 * Pixels.distance(CELLS, striped), Pixels.distance(CELLS, cleaned));
    assertEquals(
        Pixels.stream(striped).average().orElseThrow(),
        Pixels.stream(cleaned).average().orElseThrow(),
        0.1);
  }

  @Test
  void shadowsGoFromBrightAndDarkPartsAlike() {
    Img<FloatType> striped =
        Drawings.draw(
            SIDE, SIDE, (x, y) -> Pixels.at(CELLS, (int) x, (int) y) * (1 + 0.2 * stripe(x, y, 0)));
    assertBelow(
        0.55 * Pixels.distance(CELLS, striped), Pixels.distance(CELLS, api.destripe(striped)));
  }

  @Test
  void anImageWithoutStripesComesBackUnchanged() {
    assertArrayEquals(Pixels.of(CELLS), Pixels.of(api.destripe(CELLS)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void alignedFibresAreNoStripes(double spreadDegrees) {
    Random random = new Random(2);
    double[][] fibres =
        IntStream.range(0, 50)
            .mapToObj(
                i ->
                    new double[] {
                      SIDE * random.nextDouble(),
                      SIDE * random.nextDouble(),
                      40 * Math.toRadians(spreadDegrees) * random.nextGaussian()
                    })
            .toArray(double[][]::new);
    Img<FloatType> image =
        Drawings.noisy(
            Drawings.draw(
                SIDE,
                SIDE,
                (x, y) ->
                    100
                        + 80
                            * Arrays.stream(fibres)
                                .mapToDouble(
                                    at ->
                                        Drawings.segment(
                                            x,
                                            y,
                                            at[0] - at[2],
                                            at[1] - 40,
                                            at[0] + at[2],
                                            at[1] + 40))
                                .sum()),
            4,
            1);
    assertArrayEquals(Pixels.of(image), Pixels.of(api.destripe(image)));
  }
}
