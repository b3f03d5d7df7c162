package shearlet.parts.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Random;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.tiles.Job;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class GrainTest {
  private static final NoiseModel NONE = NoiseModel.constant(0, Correlation.NONE);

  private static NoiseModel grainOr(Img<FloatType> image, NoiseModel measured) {
    return Grain.orElse(
        List.of(Grain.measure(ImgPlanes.plane(image, 0), (x, y) -> true, 10, Job.unwatched(1))),
        measured,
        0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.4, 2, 3})
  void blurredNoiseHasItsDeviationAndCorrelation(double width) {
    NoiseModel grain = grainOr(Drawings.grain(256, width, 1), NONE);
    assertEquals(10, grain.deviation(), 1.5);
    assertEquals(Math.exp(-1 / (4 * width * width)), grain.correlation.x(), 0.04);
  }

  @Test
  void noiseThatWasMeasuredIsKept() {
    NoiseModel white = NoiseModel.constant(10, Correlation.NONE);
    assertSame(white, grainOr(Drawings.noise(200, 200, 1), white));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void patchesWithTheSpectrumOfGrainAreNone(double width) {
    Img<FloatType> grain = Drawings.grain(256, width, 1);
    assertSame(NONE, grainOr(Drawings.map(grain, value -> Drawings.step(value - 0.5)), NONE));
  }

  /** As in dense tissue, whose many outlines add up to something normal in the coarser bands. */
  @Test
  void fineDetailTellsASpecimenWhoseCoarseBandsAreNormal() {
    Random random = new Random(1);
    Img<FloatType> speckled =
        Drawings.map(
            Drawings.grain(256, 3, 1), value -> value + (random.nextInt(30) == 0 ? 0.5 : 0));
    assertSame(NONE, grainOr(speckled, NONE));
  }

  /** The empty squares are normal, and the median square is one with a cell. */
  @Test
  void cellsOnJustOverHalfOfTheFieldAreNone() {
    Img<FloatType> cells =
        Drawings.draw(288, 288, (x, y) -> y < 140 ? 0 : 100 * Drawings.discs(x, y, 32, 10));
    NoiseModel white = NoiseModel.constant(10, Correlation.NONE);
    assertSame(white, grainOr(Drawings.noisy(cells, 1, 1), white));
  }

  @Test
  void cellsOnAQuarterOfTheFieldDoNotHideIt() {
    Img<FloatType> grain = Drawings.grain(256, 1.5, 1);
    Img<FloatType> field =
        Drawings.draw(
            256,
            256,
            (x, y) ->
                Pixels.at(grain, (int) x, (int) y)
                    + (x < 64 ? 20 * Drawings.blob(x % 32 - 16, y % 32 - 16, 9) : 0));
    assertEquals(10, grainOr(field, NONE).deviation(), 1.5);
  }

  @Test
  void aFlatOrTinyPlaneHasNone() {
    assertSame(NONE, grainOr(Drawings.draw(64, 64, (x, y) -> 3), NONE));
    assertSame(NONE, grainOr(Drawings.grain(12, 2, 1), NONE));
  }
}
