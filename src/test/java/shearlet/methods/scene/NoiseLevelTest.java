package shearlet.methods.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertBelow;

import java.util.List;
import java.util.Random;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.Job;
import shearlet.kernel.Region;
import shearlet.testing.Drawings;

class NoiseLevelTest {
  private static double level(Img<FloatType> image) {
    Job job = Job.unwatched(2);
    return NoiseLevel.of(
        Crops.ofSeries(
            1,
            i ->
                new Scene(
                    List.of(ImgPlanes.plane(image, 0)), Region.of(ImgPlanes.bounds(image)), job),
            job),
        job);
  }

  @Test
  void whiteNoiseGivesItsDeviation() {
    assertEquals(
        7, level(Drawings.map(Drawings.noise(500, 500, 1), value -> 1000 + 7 * value)), 0.2);
  }

  @Test
  void aStrongGratingIsNotTakenForNoise() {
    assertBelow(2, level(Drawings.noisy(Drawings.grating(300, 33, 9), 1, 1)));
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN})
  void paddingDoesNotHideTheNoise(float padding) {
    Random random = new Random(1);
    assertEquals(
        5,
        level(Drawings.draw(400, 400, (x, y) -> x < 300 ? padding : 5 * random.nextGaussian())),
        0.5);
  }
}
