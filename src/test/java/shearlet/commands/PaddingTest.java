package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;

import java.util.Arrays;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.Hyperstack;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Columns of padding beside data, for every command. */
class PaddingTest {
  private static final int WIDTH = 200;
  private static final int PADDED = 60;

  /** Eight discs on a ground of 1000, right of the padding. */
  private static Hyperstack padded(double value) {
    Img<FloatType> data =
        Drawings.noisy(
            Drawings.draw(
                WIDTH,
                70,
                (x, y) ->
                    1000 + (x < 80 ? 0 : 200 * Drawings.blob((x - 80) % 30 - 15, y % 35 - 17, 8))),
            5,
            1);
    return CommandResult.stack(
        Drawings.draw(WIDTH, 70, (x, y) -> x < PADDED ? value : Pixels.at(data, (int) x, (int) y)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -9999, -1e30, -3.4e38, 3.4028234e38})
  void whatIsFoundIsAsBesideMissingPixels(double value) {
    assertArrayEquals(
        new double[] {8},
        CommandResult.of("objects", padded(value)).outcome().figures.values("objects"));
    for (String line : List.of("edges find=steps table", "edges table", "decompose bands=drop")) {
      String table = line.startsWith("edges") ? "curves" : "bands";
      String column = line.startsWith("edges") ? "Length" : "Energy";
      assertArrayEquals(
          CommandResult.of(line, padded(Double.NaN)).column(table, column),
          CommandResult.of(line, padded(value)).column(table, column),
          1e-3,
          line);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "filter gains=1,2.5,1.5",
        "filter gains=1,2.5 threshold=3",
        "denoise",
        "destripe",
        "upsample",
        "upsample factor=3"
      })
  void paddingComesBackAsItWasAndNothingRingsBesideIt(String line) {
    float[] missing = CommandResult.of(line, padded(Double.NaN)).plane(0);
    for (float value : new float[] {0, -3.4e38f}) {
      float[] expected = missing.clone();
      for (int i = 0; i < expected.length; i++) {
        expected[i] = Float.isNaN(expected[i]) ? value : expected[i];
      }
      assertArrayEquals(expected, CommandResult.of(line, padded(value)).plane(0), 1e-3f);
    }
  }

  @ParameterizedTest
  @CsvSource({"invariant, gains=1;2.5;1.5", "invariant, threshold=3", "tree, gains=1;2.5;1.5"})
  void weightedCoefficientsDoNotRingBesidePadding(String transform, String weights) {
    float[] missing = roundTrip(transform, weights, Float.NaN);
    assertArrayEquals(missing, roundTrip(transform, weights, -3.4e38f));
    if (transform.equals("invariant")) {
      // Bands with missing pixels are summed, where those of a whole image are merged.
      missing = CommandResult.of("filter " + weights, padded(Float.NaN)).plane(0);
    }
    for (int i = 0; i < missing.length; i++) {
      missing[i] = i % WIDTH < PADDED ? 0 : missing[i];
    }
    // A coefficient at the threshold may fall to either side, and the noise is 5.
    assertArrayEquals(
        missing, roundTrip(transform, weights, 0), weights.contains(";") ? 0.05f : 15);
    assertArrayEquals(Pixels.of(padded(0).plane(0)), roundTrip(transform, "", 0), 0.01f);
  }

  private static float[] roundTrip(String transform, String weights, float padding) {
    Hyperstack bands =
        CommandResult.of("decompose transform=" + transform, padded(padding)).image();
    return CommandResult.of("reconstruct " + weights, bands).plane(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"subdivide path=1", "subdivide path=-1,1 cone=vertical square"})
  void subdivisionKeepsPaddingApartFromTheData(String line) {
    float[] missing = CommandResult.of(line, padded(Double.NaN)).plane(0);
    float[] whole = CommandResult.of(line + " flaws=keep", padded(0)).plane(0);
    for (int i = 0; i < missing.length; i++) {
      missing[i] = Float.isNaN(missing[i]) && !Float.isNaN(whole[i]) ? 0 : missing[i];
    }
    assertArrayEquals(missing, CommandResult.of(line, padded(0)).plane(0));
  }

  @Test
  void slicesBetweenPaddedOnesDoNotRing() {
    Img<FloatType> stack = Drawings.volume(64, 8, 5, (x, y, z) -> 1000);
    Views.interval(stack, new long[] {0, 0, 0}, new long[] {19, 63, 3}).forEach(FloatType::setZero);
    double[] values =
        CommandResult.of("upsample across=z factor=2", CommandResult.stack(stack)).numbers();
    assertTrue(Arrays.stream(values).allMatch(value -> value == 0 || Math.abs(value - 1000) < 40));
  }

  @Test
  void keptPaddingIsData() {
    assertAbove(
        1200,
        CommandResult.of("filter gains=1,2.5,1.5 flaws=keep", padded(0)).plane(0)[PADDED + 1]);
  }
}
