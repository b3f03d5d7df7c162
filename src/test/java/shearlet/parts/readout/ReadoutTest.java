package shearlet.parts.readout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Patch;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.options.Values;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Oversampling;
import shearlet.parts.estimation.PreparedImage;
import shearlet.parts.noise.Correlation;
import shearlet.parts.noise.NoiseModel;
import shearlet.settings.CommonSettings;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The perceptron against its formula, and the features against the symmetries they claim. */
class ReadoutTest {
  private static final Job JOB = Job.unwatched(1);
  private static final int FRAME = Features.LOCAL - 1;

  /** Weights that the text form holds exactly, of which a share are 0. */
  private static float[][][] layers(Random random, double pruned, int... sizes) {
    float[][][] layers = new float[sizes.length - 1][][];
    for (int k = 0; k < layers.length; k++) {
      layers[k] = new float[sizes[k + 1]][sizes[k] + 1];
      for (float[] unit : layers[k]) {
        for (int i = 0; i < unit.length; i++) {
          unit[i] =
              i > 0 && random.nextDouble() < pruned ? 0 : (random.nextInt(8192) - 4096) / 4096f;
        }
      }
    }
    return layers;
  }

  private static double[] direct(float[][][] layers, double[] inputs) {
    double[] values = inputs;
    for (int k = 0; k < layers.length; k++) {
      double[] below =
          k == 0 ? values : Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
      values =
          Arrays.stream(layers[k])
              .mapToDouble(
                  unit ->
                      unit[0]
                          + IntStream.range(0, below.length)
                              .mapToDouble(i -> unit[i + 1] * below[i])
                              .sum())
              .toArray();
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6, 1})
  void rowsGiveTheFormulaAfterARoundTripThroughText(double pruned) throws IOException {
    Random random = new Random(1);
    float[][][] layers = layers(random, pruned, 11, 7, 8, 2);
    List<float[]> rows =
        Stream.generate(() -> Pixels.of(Drawings.noise(100, 1, random.nextLong())))
            .limit(9)
            .toList();
    Perceptron read =
        Perceptron.parse(new StreamTokenizer(new StringReader(new Perceptron(layers).text())));
    RowProgram program = new RowProgram();
    float[][] outputs =
        read.given(new float[] {0.5f, -2}).apply(rows, program).toArray(float[][]::new);
    program.run(100);
    for (int pixel = 0; pixel < 100; pixel++) {
      int at = pixel;
      double[] inputs =
          DoubleStream.concat(rows.stream().mapToDouble(row -> row[at]), DoubleStream.of(0.5, -2))
              .toArray();
      assertArrayEquals(
          direct(layers, inputs), new double[] {outputs[0][at], outputs[1][at]}, 1e-4);
    }
  }

  @Test
  void aProbabilityIsTheLogisticFunction() {
    for (float logit = -40; logit < 40; logit += 0.1f) {
      assertEquals(1 / (1 + Math.exp(-logit)), Perceptron.probability(logit), 1e-3);
    }
  }

  private static float[][] features(
      int level, int x, int y, DoubleBinaryOperator value, double gain) {
    Patch image = new Patch(Box.ofSize(65, 65));
    image.bounds().forEach((u, v) -> image.set(u, v, (float) (gain * value.applyAsDouble(u, v))));
    PreparedImage scene =
        PreparedImage.of(
            List.of(image),
            Region.of(image.bounds()),
            new Estimation(
                Values.DEFAULTS
                    .with(CommonSettings.NOISE, 0.0)
                    .with(CommonSettings.FLAWS, CommonSettings.FlawPolicy.KEEP),
                Estimation.Listener.NONE),
            JOB);
    double size = Math.abs(gain);
    Pyramid pyramid =
        new Pyramid(
            scene,
            0,
            1,
            new Contrast(
                List.of(NoiseModel.constant(5 * size, Correlation.NONE)),
                80 * size,
                size,
                Oversampling.NONE),
            0);
    return new FeatureProbe(pyramid, JOB)
        .at(level, new int[] {x >> level}, new int[] {y >> level})
        .toArray(float[][]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void featuresIgnoreGainOffsetAndQuarterTurnsAndOnlyOddOnesTheSign(int level) {
    Img<FloatType> disc = Drawings.noisy(Drawings.disc(65, 14), 5, 1);
    DoubleBinaryOperator plain = (x, y) -> Pixels.at(disc, (int) x, (int) y);
    float[][] expected = features(level, 20, 24, plain, 1);
    float[][] turned = features(level, 40, 20, (x, y) -> 300 + plain.applyAsDouble(y, 64 - x), 7.3);
    float[][] negative = features(level, 20, 24, plain, -1);
    for (int i = 0; i < (level == 0 ? Features.FINE : Features.COARSE); i++) {
      assertEquals(i != FRAME, Math.abs(expected[i][0]) > 1e-3, "feature " + i);
      assertEquals(expected[i][0], turned[i][0], 2e-4, "feature " + i);
      assertEquals(
          expected[i][0], (Features.isOdd(i) ? -1 : 1) * negative[i][0], 2e-4, "feature " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 30, 1", "30, 64, 1", "62, 30, 0.5", "1, 63, 1.5", "4, 60, 0"})
  void aPixelIsToldHowNearTheFrameIs(int x, int y, float nearness) {
    assertEquals(nearness, features(0, x, y, (u, v) -> u * v, 1)[FRAME][0]);
  }
}
