package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;

import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Stacks and films as wholes, against drawn volumes. */
class VolumesTest {
  private static final DenoiseOptions ACROSS = DenoiseOptions.automatic().acrossPlanes();
  private static final Drawings.Voxels BALL =
      (x, y, z) -> 20 + 100 * Drawings.blob(Math.hypot(x - 24, y - 24), 2 * (z - 10), 13);

  private final Shearlets api = Shearlets.create().withVoxelSize(1, 1, 2);

  private double gainAcross(int planes, Drawings.Voxels clean) {
    Img<FloatType> truth = Drawings.volume(64, planes, 0, clean);
    Img<FloatType> noisy = Drawings.volume(64, planes, 25, clean);
    return Pixels.distance(truth, api.denoise(noisy))
        / Pixels.distance(truth, api.denoise(noisy, ACROSS).image());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12})
  void likePlanesHelpAndUnlikeOnesDoNoHarm(int planes) {
    assertAbove(
        1.1, gainAcross(planes, (x, y, z) -> 100 * Drawings.blob(x % 32 - 16, y % 32 - 16, 9)));
    assertAbove(
        0.99,
        gainAcross(
            planes,
            (x, y, z) -> 100 * Drawings.blob((x + 13 * z) % 32 - 16, (y + 19 * z) % 32 - 16, 7)));
  }

  @Test
  void flickerAndAOneFrameEventStayInTheirFrame() {
    Img<FloatType> film =
        Drawings.volume(
            64,
            9,
            8,
            (x, y, z) ->
                (100 + 60 * Drawings.blob(x - 20, y - 20, 12)) * (1 + 0.05 * (z % 2))
                    + (z == 4 ? 80 * Drawings.blob(x - 48, y - 48, 4) : 0));
    Img<FloatType> denoised = api.denoise(film, ACROSS).image();
    for (int z = 0; z < 9; z++) {
      assertEquals(
          Pixels.stream(Views.hyperSlice(film, 2, z)).average().orElseThrow(),
          Pixels.stream(Views.hyperSlice(denoised, 2, z)).average().orElseThrow(),
          0.05);
      assertEquals(100 + 5 * (z % 2) + (z == 4 ? 80 : 0), Pixels.at(denoised, 48, 48, z), 12);
    }
  }

  @Test
  void aSlantedTubeMovesBetweenSlicesAndAcquiredOnesStay() {
    Img<FloatType> tube =
        Drawings.volume(
            64, 8, 0, (x, y, z) -> 100 * Drawings.line(Math.hypot(x - 16 - 4 * z, y - 32), 5));
    Img<FloatType> fine = api.upsampleZ(tube, 2);
    assertArrayEquals(
        Pixels.of(Views.hyperSlice(tube, 2, 3)), Pixels.of(Views.hyperSlice(fine, 2, 6)));
    // Interpolation along Z alone gives 64 at the tube's centre.
    assertEquals(100, Pixels.at(fine, 30, 32, 7), 12);
  }

  @Test
  void aBallsSurfaceClosesOverItsTopAndBottom() {
    Img<UnsignedByteType> mask =
        api.surfaces(Drawings.volume(48, 21, 4, BALL), CurveOptions.automatic()).mask();
    assertArrayEquals(
        new double[] {3.5, 16.5},
        IntStream.range(0, 21)
            .filter(z -> Pixels.at(mask, 24, 24, z) > 0)
            .asDoubleStream()
            .toArray(),
        1);
    assertArrayEquals(
        new double[] {11, 37},
        IntStream.range(0, 48)
            .filter(x -> Pixels.at(mask, x, 24, 10) > 0)
            .asDoubleStream()
            .toArray(),
        1);
  }

  @Test
  void aBallIsOneObjectWithItsVolume() {
    List<FoundObject> found =
        api.objects(Drawings.volume(48, 21, 8, BALL), ObjectOptions.automatic().acrossZ())
            .objects();
    assertEquals(1, found.size());
    assertEquals(13, Math.cbrt(found.get(0).volume() * 3 / (4 * Math.PI)), 0.8);
  }
}
