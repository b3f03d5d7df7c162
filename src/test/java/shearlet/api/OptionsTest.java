package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import shearlet.options.OptionLine;
import shearlet.options.Values;

/** The builders of the API set the options that a macro would write. */
class OptionsTest {
  private static void assertSets(String line, Values values) {
    assertEquals(OptionLine.parse(line), values.all());
  }

  @Test
  void curves() {
    assertSets(
        "find=steps scale=3 width=3 elongation=2.5 noise=0.00001 low=1 high=2 sensitivity=50 shortest=5",
        CurveOptions.automatic()
            .steps()
            .withSize(3)
            .withElongation(2.5)
            .withNoise(1e-5)
            .withThresholds(1, 2)
            .withSensitivity(Double.NaN)
            .withMinLength(5)
            .values);
  }

  @Test
  void filters() {
    assertSets(
        "gains=1,2.5 threshold=3 scales=1:2,4:4 angles=-10:10,-10:20 action=drop lowpass=drop depth=auto",
        FilterOptions.unchanged()
            .withGains(1, 2.5)
            .withThreshold(3)
            .withScales(1, 2)
            .withScales(4, 4)
            .withAngles(-10, 10)
            .withAngles(170, 200)
            .dropping()
            .withoutLowPass()
            .withDepth(0)
            .values);
  }

  @Test
  void objects() {
    ObjectOptions auto = ObjectOptions.automatic();
    assertSets("kind=dark-walls", auto.insideWalls().dark().values);
    assertSets("kind=dark-walls", auto.dark().insideWalls().values);
    assertSets("kind=haematoxylin", auto.haematoxylin().dark().values);
    assertSets(
        "sensitivity=80 parting=0 smallest=3 size=auto border=drop across=z",
        auto.withSensitivity(80)
            .withParting(0)
            .withSmallest(3)
            .withSize(Double.NaN)
            .withoutBorderObjects()
            .acrossZ()
            .values);
  }

  @Test
  void stripesAndUpsampling() {
    assertSets(
        "residual strength=1.5 angle=80 length=50 width=4 effect=add pattern=fixed",
        StripeOptions.automatic()
            .withStrength(1.5)
            .withAngle(80)
            .withLength(50)
            .withWidth(4)
            .multiplying(false)
            .fixedPattern()
            .values);
    assertSets(
        "factor=2.5 align=centre content=labels across=z",
        UpsampleOptions.by(2.5).centred().ofLabels().acrossZ().values);
  }
}
