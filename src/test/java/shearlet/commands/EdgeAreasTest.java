package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertRefused;
import static shearlet.testing.Trial.assertPasses;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.image.AxisScale;
import shearlet.image.Hyperstack;
import shearlet.image.StackCalibration;
import shearlet.running.Figures;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Filled areas, their columns and their figures, and the advice to find steps. */
class EdgeAreasTest {
  /** A disc of radius 20 at (40, 30), a square ring, and a step that runs through the image. */
  private static Hyperstack shapes() {
    return CommandResult.stack(
        Drawings.noisy(
            Drawings.draw(
                200,
                100,
                (x, y) -> {
                  double square = Math.max(Math.abs(x - 119.5), Math.abs(y - 49.5));
                  return 20
                      + 100
                          * (Drawings.blob(x - 40, y - 30, 20)
                              + Drawings.step(25 - square)
                              - Drawings.step(12 - square)
                              + Drawings.step(x - 180));
                }),
            2,
            1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"steps", "outlines"})
  void theInsideOfClosedCurvesIsFilledAndMeasured(String find) {
    CommandResult result = CommandResult.of("edges output=filled table find=" + find, shapes());
    float[] filled = result.plane(0);
    assertEquals(
        List.of(255f, 255f, 0f, 0f),
        List.of(
            filled[30 * 200 + 40],
            filled[50 * 200 + 120],
            filled[50 * 200 + 190],
            filled[50 * 200 + 180]));
    double area = Pixels.stream(filled).sum() / 255;
    assertEquals(Math.PI * 20 * 20 + 50 * 50, area, 50);
    assertArrayEquals(new double[] {area / 20000}, result.column("coverage", "Coverage"));
    assertArrayEquals(new double[] {area}, result.column("coverage", "Area"));
    double[] areas = result.column("curves", "Area");
    int disc = 0;
    while (!(Math.abs(areas[disc] - Math.PI * 20 * 20) < 25)) {
      disc++;
    }
    assertEquals(40.5, result.column("curves", "X")[disc], 0.1);
    assertEquals(30.5, result.column("curves", "Y")[disc], 0.1);
  }

  @Test
  void eachClosedCurveHasItsOwnAreaAndAnOpenOneHasNone() {
    double[] areas = CommandResult.of("edges find=steps table", shapes()).column("curves", "Area");
    Arrays.sort(areas);
    assertArrayEquals(new double[] {24 * 24, Math.PI * 20 * 20, 50 * 50, Double.NaN}, areas, 30);
  }

  @Test
  void aFilmGivesTheClosingCurveOfAWoundInCalibratedUnits() {
    DoubleBinaryOperator ripple = Drawings.ripple(1);
    int[] widths = {128, 80, 32, 0};
    Hyperstack film =
        CommandResult.stack(
            Drawings.volume(
                160,
                4,
                2,
                (x, y, t) ->
                    130
                        + (Math.abs(x - 79.5) < widths[t] / 2.0
                            ? 0
                            : 12 * ripple.applyAsDouble(x, y))));
    Hyperstack calibrated =
        CommandResult.withLayout(
            film,
            film.layout.withCalibration(
                new StackCalibration(
                    new AxisScale(0.25, 0, "um"),
                    new AxisScale(0.5, 0, "um"),
                    new AxisScale(1, 0, "um"),
                    new AxisScale(1, 0, "s"),
                    false)));
    for (String estimate : List.of("plane", "shared")) {
      Figures figures =
          CommandResult.of("edges find=texture estimate=" + estimate, calibrated).outcome().figures;
      assertArrayEquals(new double[] {0.2, 0.5, 0.8, 1}, figures.values("coverage"), 0.02);
      assertEquals(160 * 160 * 0.5 * 0.25, figures.values("covered_area")[3]);
    }
  }

  @Test
  void outlinesThatMissClearStepsSaySo() {
    assertPasses(
        8,
        10,
        trial -> {
          double degrees = trial.between(0, 180);
          Img<FloatType> layers =
              Drawings.draw(
                  200,
                  200,
                  (x, y) ->
                      100
                          + 4
                              * Drawings.step(
                                  5 * Math.sin(Drawings.across(x, y, 100, degrees) / 6)));
          Hyperstack faint = CommandResult.stack(Drawings.noisy(layers, 10, trial.seed()));
          assertEquals("", warnings("edges output=mask find=steps", faint));
          CommandResult outlines = CommandResult.of("edges output=mask", faint);
          // Some fits find layers this faint, and then have nothing to say.
          return outlines.outcome().figures.warnings().contains("find=steps")
              || Pixels.count(outlines.image()) >= 300;
        });
    assertEquals("", warnings("edges output=mask", shapes()));
    assertEquals(
        "", warnings("edges output=mask", CommandResult.stack(Drawings.noise(200, 200, 1))));
  }

  private static String warnings(String line, Hyperstack input) {
    return CommandResult.of(line, input).outcome().figures.warnings();
  }

  @Test
  void leavingFindOutMeansOutlines() {
    assertArrayEquals(
        CommandResult.of("edges find=outlines output=probability", shapes()).numbers(),
        CommandResult.of("edges output=probability", shapes()).numbers());
  }

  @ParameterizedTest
  @CsvSource({
    "find=steps output=probability, Only outlines",
    "find=steps transform=tree, only with find=outlines",
    "find=texture elongation=2, all directions",
    "find=texture across=z, each plane",
    "find=steps across=z output=filled, no filling"
  })
  void whatAKindLacksIsRefused(String options, String reason) {
    assertRefused(() -> CommandResult.of("edges " + options, shapes()), reason);
  }
}
