package shearlet.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Where results go, when they are computed, and on which threads. */
class ResultsTest {
  private static final Shearlets API = Shearlets.create();
  private static final Img<UnsignedShortType> FRAMES = API.sample("cells", 96, 80, 4, 1, 3);

  private final Map<Integer, Integer> estimates = new ConcurrentHashMap<>();
  private final Shearlets counting =
      API.withFigures(
          (name, plane, value) ->
              estimates.merge(plane, name.equals("noise") ? 1 : 0, Integer::sum));

  static Stream<Function<Shearlets, Img<FloatType>>> methods() {
    return Stream.of(
        api -> api.denoise(FRAMES),
        api -> api.withSharedEstimates().denoise(FRAMES),
        api -> api.denoise(FRAMES, DenoiseOptions.automatic().acrossPlanes()).image(),
        api -> api.destripe(FRAMES, StripeOptions.automatic().withAngle(90).fixedPattern()).image(),
        api ->
            api.withSelection(Intervals.createMinSize(9, 7, 40, 30))
                .filter(FRAMES, FilterOptions.unchanged().withGains(2)),
        api -> api.upsample(FRAMES, UpsampleOptions.by(1.5).acrossZ()),
        api -> api.subdivide(FRAMES, Mask.parse("four-point"), ShearCone.VERTICAL, 1),
        api -> api.withSelection(Intervals.createMinSize(9, 7, 40, 30)).edges(FRAMES).strength(),
        api -> api.objects(FRAMES).labels(),
        api -> api.decompose(FRAMES, 1).reconstruct());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anOutputAndALazyResultHaveTheSameBits(Function<Shearlets, Img<FloatType>> method) {
    Img<FloatType> expected = method.apply(API);
    assertArrayEquals(Pixels.of(expected), Pixels.of(method.apply(API.withLazyResults()).copy()));
    Img<FloatType> output = new CellImgFactory<>(new FloatType(), 17).create(expected);
    output.forEach(pixel -> pixel.set(7));
    assertArrayEquals(Pixels.of(expected), Pixels.of(method.apply(API.withOutput(output))));
    assertArrayEquals(Pixels.of(expected), Pixels.of(output));
  }

  @Test
  void anOutputOfAnyTypeIsRoundedAndClipped() {
    Img<FloatType> ramp = Drawings.draw(40, 3, (x, y) -> 10.3 * x - 150);
    double[] expected =
        Pixels.stream(ramp)
            .map(
                value ->
                    Math.max(-128, Math.min(127, Math.rint(value + 0.01 * Math.signum(value)))))
            .toArray();
    var output = Views.translate(Views.permute(ArrayImgs.bytes(3, 40), 0, 1), 5, 5);
    API.withOutput(output).denoise(ramp, 0);
    assertArrayEquals(expected, Pixels.stream(Views.zeroMin(output)).toArray());
  }

  @Test
  void anOutputThatCannotWorkIsRefusedAndLeftAlone() {
    Img<FloatType> image = Drawings.noise(20, 20, 1);
    float[] before = Pixels.of(image);
    assertRefused(() -> API.withOutput(image).upsample(Drawings.noise(20, 20, 2), 2), "[40, 40]");
    assertRefused(
        () -> API.withOutput(Views.translate(image, 3, 3)).denoise(NamedImage.of(image, "XY")),
        "in place");
    assertArrayEquals(before, Pixels.of(image));
  }

  @Test
  void aLazyResultComputesOnlyThePlanesThatAreReadAndEachOnce() {
    Denoised lazy = counting.withLazyResults().denoise(FRAMES, DenoiseOptions.automatic());
    assertEquals(Map.of(), estimates);
    lazy.image().getAt(5, 5, 2);
    lazy.image().getAt(50, 70, 2);
    assertEquals(Map.of(2, 1), estimates);
    assertArrayEquals(
        Pixels.of(API.denoise(FRAMES, DenoiseOptions.automatic()).residual()),
        Pixels.of(lazy.residual()));
    assertArrayEquals(
        Pixels.of(API.upsample(API.denoise(FRAMES), 2)), Pixels.of(API.upsample(lazy.image(), 2)));
    assertRefused(() -> API.withLazyResults().denoise(FRAMES, 9), "strength");
  }

  @Test
  void labelsComeAsIntegers() {
    ObjectMap map = API.objects(API.sample("cells", 200, 160, 2, 1, 3));
    assertAbove(2, Pixels.stream(map.intLabels()).max().orElse(0));
    assertArrayEquals(Pixels.of(map.labels()), Pixels.of(map.intLabels()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"outlines", "steps", "texture", "ridges"})
  void curvesAreEstimatedOnceAndNoResultChangesALaterOne(String kind) {
    CurveOptions auto = CurveOptions.automatic();
    Function<Shearlets, CurveMap> find =
        api ->
            kind.equals("ridges")
                ? api.ridges(FRAMES)
                : api.edges(
                    FRAMES,
                    kind.equals("steps")
                        ? auto.steps()
                        : kind.equals("texture") ? auto.texture() : auto);
    List<Function<CurveMap, double[]>> results =
        List.of(
            map -> map.curves().stream().mapToDouble(Curve::length).toArray(),
            map -> Pixels.stream(map.mask()).toArray(),
            map -> Pixels.stream(map.filled()).toArray(),
            map -> Pixels.stream(map.width()).toArray(),
            map -> Pixels.stream(map.strength()).toArray(),
            map -> map.curves().stream().mapToDouble(Curve::intensity).toArray());
    CurveMap shared = find.apply(counting);
    results.forEach(
        result -> assertArrayEquals(result.apply(find.apply(API)), result.apply(shared)));
    assertEquals(Map.of(0, 1, 1, 1, 2, 1, 3, 1), estimates);
    assertSame(shared.strength(), shared.strength());
  }

  @Test
  void parallelizationChoosesTheThreads() {
    assertEquals(Runtime.getRuntime().availableProcessors(), new Context().job().threads);
    assertEquals(5, Parallelization.runWithNumThreads(5, () -> new Context().job().threads));
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Parallelization.runSingleThreaded(
        () -> API.withProgress(done -> used.add(Thread.currentThread())).denoise(FRAMES));
    assertEquals(Set.of(Thread.currentThread()), used);
  }

  @Test
  void anInterruptStopsTheWorkAndStaysSet() {
    Thread caller = Thread.currentThread();
    Shearlets interrupting = API.withProgress(done -> caller.interrupt());
    try {
      assertThrows(CancellationException.class, () -> interrupting.denoise(FRAMES));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
