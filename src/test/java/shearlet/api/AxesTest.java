package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.FijiDataset;
import shearlet.testing.Pixels;

/** Named axes, calibration and offsets. */
class AxesTest {
  private static final Shearlets API = Shearlets.create();

  /** With the axes X, Y, C, Z and T, and a disc of another radius in each plane. */
  private static final Img<FloatType> FIVE = discs(2, 3, 2);

  private static Img<FloatType> discs(int... planes) {
    long[] size =
        LongStream.concat(LongStream.of(64, 64), Arrays.stream(planes).asLongStream()).toArray();
    float[] pixels = new float[(int) Intervals.numElements(size)];
    for (int i = 0; i < pixels.length / 4096; i++) {
      System.arraycopy(
          Pixels.of(Drawings.noisy(Drawings.disc(64, 9 + i), 3, i)), 0, pixels, 4096 * i, 4096);
    }
    return ArrayImgs.floats(pixels, size);
  }

  /** A view of {@link #FIVE}'s axes in another order, or the way back. */
  private static <T> RandomAccessibleInterval<T> reordered(
      RandomAccessibleInterval<T> image, String from, String to) {
    StringBuilder order = new StringBuilder(from);
    RandomAccessibleInterval<T> view = image;
    for (int d = 0; d < to.length(); d++) {
      int at = order.indexOf(to.substring(d, d + 1));
      view = Views.permute(view, d, at);
      order.setCharAt(at, order.charAt(d));
      order.setCharAt(d, to.charAt(d));
    }
    return view;
  }

  @ParameterizedTest
  @ValueSource(strings = {"XYCZT", "XYZCT", "XYTZC", "CXYTZ", "TZCYX"})
  void workAcrossZTakesEachChannelAndFrameByItselfInAnyOrderOfAxes(String axes) {
    NamedImage<FloatType> named = NamedImage.of(reordered(FIVE, "XYCZT", axes), axes);
    for (Shearlets api : List.of(API, API.withLazyResults())) {
      var result = reordered(api.upsampleZ(named, 2), axes, "XYCZT");
      assertArrayEquals(new long[] {64, 64, 2, 6, 2}, result.dimensionsAsLongArray());
      assertArrayEquals(
          Pixels.of(API.upsampleZ(Views.hyperSlice(Views.hyperSlice(FIVE, 4, 1), 2, 1), 2)),
          Pixels.of(Views.hyperSlice(Views.hyperSlice(result, 4, 1), 2, 1)));
    }
  }

  @Test
  void dimensionsWithoutNamesAreZAndThenFrames() {
    Img<FloatType> result = API.upsampleZ(FIVE, 2);
    assertArrayEquals(new long[] {64, 64, 4, 3, 2}, result.dimensionsAsLongArray());
    assertArrayEquals(
        Pixels.of(API.upsampleZ(Views.hyperSlice(Views.hyperSlice(FIVE, 4, 1), 3, 2), 2)),
        Pixels.of(Views.hyperSlice(Views.hyperSlice(result, 4, 1), 3, 2)));
    assertArrayEquals(
        Pixels.of(result),
        Pixels.of(
            API.upsampleZ(FijiDataset.of(FIVE, "X", "Y", "Unknown", "Unknown", "Unknown"), 2)));
  }

  @Test
  void aDatasetsChannelsAreNotSlicesAndItsCalibrationCounts() {
    FijiDataset dataset =
        new FijiDataset(
            discs(2),
            new FijiDataset.Axis("X", 0.5, "micron"),
            new FijiDataset.Axis("Y", 0.5, "micron"),
            new FijiDataset.Axis("Channel", 1, null));
    assertRefused(() -> API.upsampleZ(dataset, 2), "at least 2 slices");
    List<FoundObject> found = API.objects(dataset).objects();
    assertEquals(List.of(0, 1), found.stream().map(FoundObject::plane).toList());
    assertEquals(Math.PI * 25, found.get(1).area(), 5);
    assertEquals(
        Math.PI * 100, API.withPixelSize(1, 1).objects(dataset).objects().get(1).area(), 20);
    // The larger disc of channel 1 covers that of channel 0, but not the other way round.
    assertAbove(found.get(1).mean(0), found.get(0).mean(1));
  }

  @Test
  void unitsOfDepthAreConverted() {
    var named =
        NamedImage.of(discs(3), "xyz")
            .withScale('X', 200, "nm")
            .withScale('Y', 200, "nm")
            .withScale('z', 0.6, "micron");
    assertEquals(9, API.upsample(named, UpsampleOptions.isotropic()).dimension(2));
  }

  @Test
  void ambiguousAxesAreRefused() {
    for (String axes : List.of("XYCZ", "XYCZZ", "XYCZQ", "XCZTC")) {
      assertRefused(() -> NamedImage.of(FIVE, axes), axes, "5 dimensions");
    }
    FijiDataset odd = FijiDataset.of(discs(2, 2), "X", "Y", "Channel", "Lifetime");
    assertRefused(() -> API.denoise(odd), "Lifetime", "NamedImage");
    assertEquals(2, API.denoise(NamedImage.of(odd, "XYCT")).dimension(3));
    assertRefused(() -> API.denoise(FijiDataset.of(discs(2, 2), "X", "Y", "Z", "Z")), "XYZZ");
    assertRefused(
        () -> API.denoise(NamedImage.of(FIVE, "XYCZT"), DenoiseOptions.automatic().acrossPlanes()),
        "acrossZ or acrossTime");
    assertRefused(() -> NamedImage.of(FIVE, "XYCZT").withScale('C', 1, "nm"), "XYZT");
  }

  @Test
  void acrossPlanesFindsTheOneAxisThatThereIs() {
    Img<FloatType> image = discs(4);
    DenoiseOptions options = DenoiseOptions.automatic();
    float[] expected = Pixels.of(API.denoise(image, options.acrossZ()).image());
    assertArrayEquals(
        expected,
        Pixels.of(API.denoise(NamedImage.of(image, "XYT"), options.acrossPlanes()).image()));
    assertArrayEquals(
        expected,
        Pixels.of(API.denoise(NamedImage.of(image, "XYT"), options.acrossTime()).image()));
  }

  @Test
  void aNamedImageKeepsItsOffsetAndAPlainOneStartsAtTheOrigin() {
    Img<FloatType> disc = Drawings.disc(64, 20);
    var moved = Views.translate(disc, 100, -40);
    var named = NamedImage.of(moved, "XY");
    assertArrayEquals(new long[] {0, 0}, API.denoise(moved).minAsLongArray());
    assertArrayEquals(new long[] {100, -40}, API.denoise(named).minAsLongArray());
    assertArrayEquals(new long[] {100, -40}, API.objects(named).intLabels().minAsLongArray());
    assertArrayEquals(
        new long[] {100, -40}, API.decompose(named, 1).bands().get(0).image().minAsLongArray());
    Img<FloatType> part =
        API.withSelection(Intervals.createMinSize(105, -30, 30, 30)).upsample(named, 3);
    assertArrayEquals(new long[] {315, -90}, part.minAsLongArray());
    assertEquals(moved.getAt(118, -23).get(), part.getAt(3 * 118, 3 * -23).get());

    double[] centre = API.edges(moved).curves().get(0).centre();
    double[] shifted = {centre[0] + 100, centre[1] - 40};
    Curve curve = API.edges(named).curves().get(0);
    assertArrayEquals(shifted, curve.centre(), 1e-9);
    assertEquals(20, Math.hypot(curve.xs()[0] - shifted[0], curve.ys()[0] - shifted[1]), 0.5);
    double[] plain = API.objects(moved).objects().get(0).centre();
    assertArrayEquals(
        new double[] {plain[0] + 100, plain[1] - 40, 0},
        API.objects(named).objects().get(0).centre());
  }

  @Test
  void theColoursOfAStainMayLieAlongAnyAxis() {
    double[] density = {0.65, 0.70, 0.29};
    Img<FloatType> rgb = ArrayImgs.floats(64, 64, 3);
    LoopBuilder.setImages(rgb, Intervals.positions(rgb))
        .forEachPixel(
            (pixel, at) ->
                pixel.setReal(
                    240
                        * Math.exp(
                            -density[at.getIntPosition(2)]
                                * Drawings.blob(
                                    at.getIntPosition(0) - 30, at.getIntPosition(1) - 25, 10))));
    ObjectOptions stained = ObjectOptions.automatic().haematoxylin();
    Img<FloatType> expected = API.objects(rgb, stained).labels();
    assertAbove(0, Pixels.stream(expected).sum());
    Img<FloatType> found =
        API.objects(NamedImage.of(Views.moveAxis(rgb, 2, 0), "CXY"), stained).labels();
    assertEquals(2, found.numDimensions());
    assertArrayEquals(Pixels.of(expected), Pixels.of(found));
  }
}
