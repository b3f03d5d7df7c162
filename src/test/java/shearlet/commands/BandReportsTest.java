package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertBelow;

import ij.gui.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.api.Shearlets;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Display;
import shearlet.image.Hyperstack;
import shearlet.image.Sheet;
import shearlet.image.StackCalibration;
import shearlet.image.Table;
import shearlet.io.reports.Plots;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Region;
import shearlet.kernel.tiles.Job;
import shearlet.running.Outcome;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** The energies, the overview and the display of a decomposition. */
class BandReportsTest {
  private static final Hyperstack NOISE = CommandResult.stack(Drawings.noise(64, 48, 1));

  private static double[] column(String line, Hyperstack input, String name) {
    return CommandResult.of(line, input).column(Outcome.BANDS, name);
  }

  @Test
  void anEnergyIsTheMeanOfItsBandTimesAllDetailsAndAllAddUpToTheSelectionsVariance() {
    Region triangle = new Region(Box.ofSize(64, 48), (x, y) -> x > y);
    CommandResult result =
        CommandResult.of("decompose scales=2 table", NOISE.withSelection(triangle));
    double[] energies = result.column(Outcome.BANDS, "Energy");
    assertEquals(33, energies.length);
    int[] inside = IntStream.range(0, 64 * 48).filter(i -> i % 64 > i / 64).toArray();
    ToDoubleFunction<IntToDoubleFunction> mean =
        value -> Arrays.stream(inside).mapToDouble(value).average().orElseThrow();
    float[] image = Pixels.of(NOISE.plane(0));
    float[] lowPass = result.plane(32);
    for (int band = 0; band < 32; band++) {
      float[] values = result.plane(band);
      assertEquals(
          mean.applyAsDouble(i -> values[i] * (image[i] - lowPass[i])),
          energies[band],
          1e-6 * energies[band]);
    }
    double level = mean.applyAsDouble(i -> image[i]);
    assertEquals(
        mean.applyAsDouble(i -> Math.pow(image[i] - level, 2)),
        Arrays.stream(energies).sum(),
        1e-6);
    double details = Arrays.stream(energies).limit(32).sum();
    assertArrayEquals(
        IntStream.range(0, 33).mapToDouble(i -> i < 32 ? energies[i] / details : 0).toArray(),
        result.column(Outcome.BANDS, "Share"),
        1e-12);
  }

  @Test
  void energiesAreTheSameOnAnyThreadsWithoutTheStackAndInTheApi() {
    double[] energies = column("decompose table", NOISE, "Energy");
    CommandResult alone =
        CommandResult.of("decompose bands=drop", NOISE, Job.unwatched(3).withTileSide(17));
    assertFalse(alone.hasImage());
    assertArrayEquals(energies, alone.column(Outcome.BANDS, "Energy"));
    assertArrayEquals(
        energies,
        Shearlets.create().decompose(Drawings.noise(64, 48, 1)).bands().stream()
            .mapToDouble(band -> band.energies()[0])
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"20,3", "-52,5", "80,11", "35,20"})
  void theStrongestBandHasAGratingsAngleAndCalibratedPeriod(double degrees, double period) {
    Hyperstack plain = CommandResult.stack(Drawings.grating(160, degrees, period));
    AxisScale half = new AxisScale(0.5, 0, "um");
    Hyperstack grating =
        CommandResult.withLayout(
            plain,
            plain.layout.withCalibration(new StackCalibration(half, half, half, half, false)));
    CommandResult result = CommandResult.of("decompose bands=drop", grating);
    double[] shares = result.column(Outcome.BANDS, "Share");
    int best =
        IntStream.range(0, shares.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> shares[i]))
            .orElseThrow();
    assertBelow(11, Drawings.between(degrees, result.column(Outcome.BANDS, "Angle")[best]));
    assertEquals(
        0, Math.log(result.column(Outcome.BANDS, "Period")[best] / (0.5 * period)), Math.log(1.5));
    assertAbove(2, result.column(Outcome.BANDS, "Preference")[best]);
  }

  @ParameterizedTest
  @CsvSource({"20,6", "0,4", "35,9"})
  void equalWavesGetEqualSharesAndMissingPixelsCountForNothing(double degrees, double period) {
    DoubleBinaryOperator waves =
        (x, y) ->
            Math.cos(2 * Math.PI * x / period)
                + Math.cos(2 * Math.PI * Drawings.across(x, y, 0, degrees) / period);
    for (int missing : new int[] {0, 100}) {
      Hyperstack image =
          CommandResult.stack(
              Drawings.draw(
                  200, 200, (x, y) -> y < missing ? Double.NaN : waves.applyAsDouble(x, y)));
      double[] angles = column("decompose bands=drop", image, "Angle");
      double[] energies = column("decompose bands=drop", image, "Energy");
      assertEquals(1, Arrays.stream(energies).sum(), 0.02);
      assertEquals(
          0.5,
          IntStream.range(0, 48)
              .filter(i -> Math.abs(angles[i]) > 58)
              .mapToDouble(i -> energies[i])
              .sum(),
          0.06);
    }
  }

  @Test
  void eachChannelHasAPlotOfItsOwn() {
    Hyperstack crossed =
        Hyperstack.reading(
            NOISE.layout.withAxes(new Axes(64, 64, 2, 1, 1)),
            channel -> Drawings.patch(Drawings.grating(64, channel == 0 ? 30 : -60, 3)));
    Table table =
        CommandResult.of("decompose bands=drop", crossed).outcome().tables.get(Outcome.BANDS);
    List<Plot> plots = Plots.of("", table);
    assertEquals(2, plots.size());
    for (int channel = 0; channel < 2; channel++) {
      float[] heights = plots.get(channel).getYValues();
      int top =
          IntStream.range(0, heights.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> heights[i]))
              .orElseThrow();
      assertEquals(channel == 0 ? 30 : -60, plots.get(channel).getXValues()[top], 10);
    }
  }

  @Test
  void roundObjectsPreferNoDirection() {
    Hyperstack disc = CommandResult.stack(Drawings.disc(200, 70));
    double[] preferences =
        Arrays.copyOfRange(column("decompose bands=drop", disc, "Preference"), 16, 48);
    assertArrayEquals(DoubleStream.generate(() -> 1).limit(32).toArray(), preferences, 0.25);
  }

  @ParameterizedTest
  @CsvSource({"decompose scales=2,33", "decompose transform=tree scales=2 cone=horizontal,7"})
  void theOverviewDrawsEveryBandApartFromTheOthers(String line, int bands) {
    Sheet sheet = CommandResult.of(line + " overview", NOISE).outcome().sheets.get("overview");
    List<Box> panels = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    sheet.drawWith(
        new Sheet.Pen() {
          @Override
          public void picture(Box box, int[] colours) {
            assertAbove(3, Arrays.stream(colours).distinct().count());
            assertEquals(box.area(), box.intersect(Box.ofSize(sheet.width, sheet.height)).area());
            assertTrue(panels.stream().allMatch(other -> other.intersect(box).area() == 0));
            panels.add(box);
          }

          @Override
          public void line(int fromX, int fromY, int toX, int toY) {}

          @Override
          public void text(String text, int x, int y, Sheet.Anchor anchor) {
            texts.add(text);
          }
        });
    // The source has a panel too, and one stands for all of a tree's coarse samples.
    assertEquals(bands + 1, panels.size());
    assertAbove(bands, texts.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"decompose", "decompose transform=tree"})
  void theFirstBandOpensWithZeroAsMidGreyAndLittleSaturated(String line) {
    CommandResult result =
        CommandResult.of(
            line, CommandResult.stack(Drawings.map(Drawings.noise(64, 48, 1), v -> 1000 + v)));
    double[] range = result.layout().display().range(0);
    assertEquals(-range[0], range[1]);
    long saturated = Pixels.stream(result.plane(0)).filter(v -> Math.abs(v) > range[1]).count();
    assertEquals(15, saturated, 14);
  }

  @Test
  void theSourcesDisplayComesBackEvenIfTheBandsLostTheirLuts() {
    byte[] odd = Display.lut(level -> level * 0x9e3779);
    Display display =
        Display.of(List.of(Display.ramp(0x00ffff), odd), "color").withRanges(1, 2, -3, 4.5);
    Hyperstack source =
        Hyperstack.reading(
            NOISE.layout.withAxes(new Axes(64, 48, 2, 1, 1)).withDisplay(display),
            plane -> NOISE.plane(0));
    Hyperstack bands = CommandResult.of("decompose scales=1", source).image();
    Display back =
        CommandResult.of(
                "reconstruct",
                CommandResult.withLayout(bands, bands.layout.withDisplay(Display.PLAIN)))
            .layout()
            .display();
    assertEquals("color", back.mode);
    assertArrayEquals(display.luts(2).toArray(), back.luts(2).toArray());
    assertArrayEquals(new double[] {-3, 4.5}, back.range(1));
  }
}
