package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertRefused;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Encoding;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

class CoefficientsTest {
  private static final Hyperstack COEFFICIENTS =
      CommandResult.of("decompose scales=1", CommandResult.stack(Drawings.noise(12, 9, 1))).image();

  private static void assertRefusedWith(Layout layout, String... reasons) {
    assertRefused(
        () -> CommandResult.of("reconstruct", CommandResult.withLayout(COEFFICIENTS, layout)),
        reasons);
  }

  @Test
  void stacksThatAreNotWholeCoefficientsAreToldApart() {
    Layout layout = COEFFICIENTS.layout;
    assertRefusedWith(layout.withInfo(""), "not a stack of shearlet coefficients");
    assertRefusedWith(
        CommandResult.of("denoise", COEFFICIENTS).layout(), "not a stack of shearlet coefficients");
    assertRefusedWith(layout.withAxes(new Axes(12, 9, 1, 16, 1)), "lost slices", "16 of 17");
    assertRefusedWith(layout.withAxes(layout.axes().resized(11, 9)), "cropped");
    assertRefusedWith(layout.withEncoding(Encoding.BYTE), "32-bit");
    assertRefusedWith(
        layout.withInfo(layout.info().replace("format = 1", "format = 2")),
        "newer format version 2");
    assertRefusedWith(
        layout.withInfo(layout.info().replace("scales = 1", "scales = x")), "damaged");
  }

  @Test
  void slicesAreLabelledWithScaleAndAngleOrWithPathAndDirection() {
    assertEquals(
        List.of("scale 1, -83 deg (-90 to -76)", "scale 1, 7 deg (0 to 14)", "low-pass"),
        Stream.of(0, 8, 16).map(COEFFICIENTS.layout::label).toList());
    assertEquals(
        "horizontal cone: path 1 at -27 deg",
        CommandResult.of("decompose transform=tree", CommandResult.stack(Drawings.noise(64, 64, 1)))
            .layout()
            .label(1));
  }

  @ParameterizedTest
  @CsvSource({"1,1,1,17,1", "2,3,1,3,17", "1,1,2,17,2", "2,2,2,34,2"})
  void bandsTakeAFreeAxisAndTheSourcesAxesComeBack(
      int channels, int slices, int frames, int bandSlices, int bandFrames) {
    Hyperstack source =
        CommandResult.stack(
            "",
            new Layout(new Axes(6, 5, channels, slices, frames), Encoding.FLOAT)
                .withLabels(plane -> "a | " + plane),
            plane -> Pixels.of(Drawings.noise(6, 5, plane)));
    Hyperstack bands = CommandResult.of("decompose scales=1", source).image();
    assertEquals(
        List.of(channels, bandSlices, bandFrames),
        List.of(bands.axes().channels, bands.axes().slices, bands.axes().frames));
    Hyperstack back = CommandResult.of("reconstruct", bands).image();
    assertEquals(
        List.of(channels, slices, frames),
        List.of(back.axes().channels, back.axes().slices, back.axes().frames));
    for (int plane = 0; plane < source.axes().planes(); plane++) {
      assertArrayEquals(Pixels.of(source.plane(plane)), Pixels.of(back.plane(plane)), 1e-5f);
      assertEquals("a | " + plane, back.layout.label(plane));
    }
  }

  @ParameterizedTest
  @CsvSource({"90,90", "90,80:-80", "0,-5:5", "0,180", "45,40..50"})
  void droppingAnAngleRemovesItsStripesAndKeepsTheRest(int degrees, String angles) {
    DoubleBinaryOperator kept =
        (x, y) -> 100 + 20 * Math.cos(0.9 * Drawings.across(x, y, 0, degrees + 60));
    Img<FloatType> striped =
        Drawings.draw(
            140,
            140,
            (x, y) ->
                kept.applyAsDouble(x, y) + 20 * Math.cos(2.1 * Drawings.across(x, y, 0, degrees)));
    float[] result =
        CommandResult.of(
                "reconstruct action=drop angles=" + angles,
                CommandResult.of("decompose", CommandResult.stack(striped)).image())
            .plane(0);
    for (int i = 50; i < 90; i++) {
      assertEquals(kept.applyAsDouble(i, 70), result[70 * 140 + i], 3);
    }
  }

  @Test
  void keepingAndDroppingTheSameBandsAddUpToTheImage() {
    Img<FloatType> image = Drawings.noise(30, 30, 1);
    Hyperstack bands = CommandResult.of("decompose", CommandResult.stack(image)).image();
    float[] kept =
        CommandResult.of("reconstruct scales=1,3:4 angles=-20:50 lowpass=drop", bands).plane(0);
    float[] rest =
        CommandResult.of("reconstruct scales=1,3-4 angles=-20:50 action=drop", bands).plane(0);
    assertAbove(0.5, Pixels.stream(kept).max().orElseThrow());
    assertArrayEquals(
        Pixels.stream(image).toArray(),
        IntStream.range(0, kept.length).mapToDouble(i -> kept[i] + rest[i]).toArray(),
        1e-5);
    assertRefused(() -> CommandResult.of("reconstruct scales=5", bands), "scales 1 to 4");
    assertRefused(() -> CommandResult.of("reconstruct path=0", bands), "does not apply");
  }
}
