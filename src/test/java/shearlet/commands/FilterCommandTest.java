package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Checks.assertSays;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.kernel.geometry.Box;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class FilterCommandTest {
  private static final int SIDE = 128;
  private static final Img<FloatType> CLEAN =
      Drawings.draw(SIDE, SIDE, (x, y) -> 500 + 100 * Drawings.blob(x - 60, y - 66, 30));
  private static final Hyperstack NOISY = CommandResult.stack(Drawings.noisy(CLEAN, 8, 1));

  private static double error(CommandResult result) {
    return Pixels.distance(CLEAN, ArrayImgs.floats(result.plane(0), SIDE, SIDE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "gains=1,2,1.3",
        "gains=0,1,1,3 lowpass=drop",
        "threshold=2.5",
        "gains=1,2 threshold=3 angles=20:70",
        "action=drop scales=2 angles=90"
      })
  void itIsDecomposeAndReconstructInOneStep(String options) {
    String told = options + " noise=8 correlation=0,0";
    assertArrayEquals(
        CommandResult.of("reconstruct " + told, CommandResult.of("decompose", NOISY).image())
            .numbers(),
        CommandResult.of("filter " + told, NOISY).numbers(),
        2e-3);
  }

  @ParameterizedTest
  @CsvSource({"2,3,3", "2,'1,3,3',1", "2,0,0", "256,'3,3',1"})
  void aWaveTakesTheGainOfItsScale(double period, String gains, double expected) {
    Hyperstack wave =
        CommandResult.stack(
            Drawings.draw(SIDE + 1, 20, (x, y) -> 50 + 10 * Math.cos(2 * Math.PI * x / period)));
    assertEquals(
        50 + 10 * expected, CommandResult.of("filter gains=" + gains, wave).plane(0)[0], 0.02);
  }

  @Test
  void aThresholdRemovesNoiseAndLetsGainsSharpenWithoutRaisingIt() {
    assertBelow(2.5, error(CommandResult.of("filter threshold=3", NOISY)));
    assertAbove(9, error(CommandResult.of("filter gains=1,2", NOISY)));
    assertBelow(4.5, error(CommandResult.of("filter gains=1,2 threshold=3", NOISY)));
  }

  @Test
  void aThresholdIsInDeviationsOfEachBandsOwnNoise() {
    Hyperstack noise = CommandResult.stack(Drawings.noise(200, 200, 1));
    for (int scale = 1; scale <= 2; scale++) {
      String line = "filter lowpass=drop noise=1 correlation=0,0 scales=" + scale + " threshold=";
      double all =
          Arrays.stream(CommandResult.of(line + 0.01, noise).numbers()).map(v -> v * v).sum();
      double few = Arrays.stream(CommandResult.of(line + 1, noise).numbers()).map(v -> v * v).sum();
      double none =
          Arrays.stream(CommandResult.of(line + 4, noise).numbers()).map(v -> v * v).sum();
      // A Gaussian has 0.80 of its energy beyond one deviation, and 0.001 beyond four.
      assertEquals(0.7, few / all, 0.12);
      assertBelow(0.005, none / all);
    }
  }

  @Test
  void aTreeTakesGainsAndAThreshold() {
    Hyperstack tree = CommandResult.of("decompose transform=tree scales=2", NOISY).image();
    double[] plain = CommandResult.of("reconstruct", tree).numbers();
    double[] without = CommandResult.of("reconstruct gains=0", tree).numbers();
    assertArrayEquals(
        IntStream.range(0, plain.length).mapToDouble(i -> 2 * plain[i] - without[i]).toArray(),
        CommandResult.of("reconstruct gains=2", tree).numbers(),
        2e-3);
    assertBelow(6.5, error(CommandResult.of("reconstruct threshold=3", tree)));
    assertRefused(() -> CommandResult.of("reconstruct gains=1,1,2", tree), "scales 1 to 2");
  }

  @Test
  void withoutTheBackgroundTheDisplayRunsFromZeroToThePeaks() {
    Hyperstack ranged =
        CommandResult.withLayout(NOISY, NOISY.layout.withDisplay(Display.PLAIN.withRange(0, 4095)));
    CommandResult result = CommandResult.of("filter lowpass=drop", ranged);
    double peak = Arrays.stream(result.numbers()).max().orElseThrow();
    assertArrayEquals(
        new double[] {0, 0.75 * peak}, result.layout().display().range(0), 0.25 * peak);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gains=1,x | 1,2,1.3",
        "gains=-1 | 1,2,1.3",
        "gains=1,1,1,1,1,1,2 | 1,2,1.3",
        "angles=steep | 90,-10:10",
        "threshold=11 | 0 to 10",
        "gains=1,1,2 depth=2 | scales 1 to 2"
      })
  void badValuesGetAGoodExample(String options, String advice) {
    assertRefused(() -> CommandResult.of("filter " + options, NOISY), advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decompose", "decompose transform=tree"})
  void aBandThatWasPaintedOverIsNamedAndOneThatWasZeroedIsNot(String line) {
    CommandResult bands = CommandResult.of(line, NOISY);
    float[] first = (float[]) bands.storage().arrays(Storage.MAIN).get(0);
    Box erased = new Box(20, 20, 15, 15);
    erased.forEach((x, y) -> first[y * SIDE + x] = 0);
    assertEquals("", CommandResult.of("reconstruct", bands.image()).outcome().report());
    erased.forEach((x, y) -> first[y * SIDE + x] = -7);
    assertSays(
        CommandResult.of("reconstruct", bands.image()).outcome().report(),
        "holds one value",
        "Math > Set");
  }
}
