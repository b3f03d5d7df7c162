package shearlet.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static shearlet.testing.Checks.assertAbove;
import static shearlet.testing.Checks.assertSays;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shearlet.api.CurveOptions;
import shearlet.api.DenoiseOptions;
import shearlet.api.Directions;
import shearlet.api.FilterOptions;
import shearlet.api.Mask;
import shearlet.api.ObjectOptions;
import shearlet.api.OrientationOptions;
import shearlet.api.ShearCone;
import shearlet.api.Shearlets;
import shearlet.api.StripeOptions;
import shearlet.api.SubdivideOptions;
import shearlet.api.TreeOptions;
import shearlet.api.UpsampleOptions;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Encoding;
import shearlet.kernel.pixels.Region;
import shearlet.options.OptionLine;
import shearlet.running.Command;
import shearlet.testing.CommandResult;
import shearlet.testing.Drawings;
import shearlet.testing.Pixels;

/** Each command, with each option that changes what is computed, gives the bits of the API. */
class ApiParityTest {
  /** Options that only say how a result is stored or shown. */
  private static final Set<String> PRESENTATION =
      Set.of(
          "type",
          "curves",
          "table",
          "plot",
          "append",
          "rois",
          "junctions",
          "grid",
          "key",
          "overview",
          "bands");

  /** A caller of the API chooses planes with imglib2's views. */
  private static final Set<String> PLANES = Set.of("channels", "slices", "frames");

  private static final int WIDTH = 72;
  private static final int HEIGHT = 60;
  private static final Shearlets API = Shearlets.create();
  private static final CurveOptions CURVES = CurveOptions.automatic();
  private static final FilterOptions SHARPER =
      FilterOptions.unchanged().withGains(1, 2).withThreshold(2);
  private static final String TOLD = " correlation=0.3,0.1 flaws=keep";
  private static final Img<FloatType> FILM = film();

  private record Case(String line, Function<Shearlets, double[]> call) {
    @Override
    public String toString() {
      return line;
    }
  }

  private static Img<FloatType> film() {
    float[] pixels = Pixels.of(API.sample("cells", WIDTH, HEIGHT, 3, 1, 2));
    float[] filaments = Pixels.of(API.sample("filaments", WIDTH, HEIGHT, 3, 1, 2));
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] += filaments[i];
    }
    return ArrayImgs.floats(pixels, WIDTH, HEIGHT, 3);
  }

  private static Hyperstack stack(int slices) {
    return CommandResult.stack(
        "film",
        new Layout(new Axes(WIDTH, HEIGHT, 1, slices, 1), Encoding.FLOAT),
        plane -> Pixels.of(Views.hyperSlice(FILM, 2, plane)));
  }

  private static Case image(String line, Function<Shearlets, Img<? extends RealType<?>>> call) {
    return new Case(line, api -> Pixels.stream(call.apply(api)).toArray());
  }

  private static Case directions(String line, Function<Shearlets, List<Directions>> call) {
    return new Case(
        line,
        api ->
            call.apply(api).stream()
                .flatMapToDouble(found -> Arrays.stream(found.histogram()))
                .toArray());
  }

  static Stream<Case> onStacks() {
    return Stream.of(
            curves(), restoration(), filters(), geometry(), noiseModel(), objects(), maps())
        .flatMap(cases -> cases);
  }

  private static Stream<Case> curves() {
    CurveOptions given =
        CURVES.withSize(3).withElongation(2).withNoise(4).withThresholds(20, 40).withMinLength(5);
    String options = " elongation=2 noise=4 low=20 high=40 shortest=5 output=mask";
    return Stream.of(
        image("edges", api -> api.edges(FILM).strength()),
        image("edges output=probability", api -> api.edges(FILM).probability()),
        image("edges output=orientation", api -> api.edges(FILM).orientation()),
        image("edges scale=3" + options, api -> api.edges(FILM, given).mask()),
        image("edges find=steps scale=3" + options, api -> api.edges(FILM, given.steps()).mask()),
        image(
            "edges find=texture output=filled", api -> api.edges(FILM, CURVES.texture()).filled()),
        image("edges transform=tree", api -> api.treeEdges(FILM, CURVES).strength()),
        image(
            "edges estimate=shared output=mask",
            api -> api.withSharedEstimates().edges(FILM).mask()),
        image("ridges output=width", api -> api.ridges(FILM).width()),
        image("ridges width=3" + options, api -> api.ridges(FILM, given).mask()),
        image(
            "ridges polarity=dark estimate=shared",
            api -> api.withSharedEstimates().darkRidges(FILM, CURVES).strength()),
        directions(
            "orientation estimate=shared",
            api -> api.withSharedEstimates().orientation(FILM, OrientationOptions.automatic())),
        directions(
            "orientation scale=2 noise=3",
            api ->
                api.orientation(FILM, OrientationOptions.automatic().withScale(2).withNoise(3))));
  }

  private static Shearlets told(Shearlets api) {
    return api.withNoiseCorrelation(0.3, 0.1).withFlawsKept();
  }

  private static Stream<Case> noiseModel() {

    return Stream.of(
        image(
            "edges sensitivity=70 output=mask" + TOLD,
            api -> told(api).edges(FILM, CURVES.withSensitivity(70)).mask()),
        image(
            "ridges sensitivity=70 output=mask" + TOLD,
            api -> told(api).ridges(FILM, CURVES.withSensitivity(70)).mask()),
        image("denoise" + TOLD, api -> told(api).denoise(FILM)),
        image("objects" + TOLD, api -> told(api).objects(FILM).labels()),
        directions(
            "orientation" + TOLD,
            api -> told(api).orientation(FILM, OrientationOptions.automatic())));
  }

  private static Stream<Case> objects() {
    ObjectOptions auto = ObjectOptions.automatic();
    return Stream.of(
        image(
            "objects size=10 noise=5 border=drop estimate=shared",
            api ->
                api.withSharedEstimates()
                    .objects(FILM, auto.withSize(10).withNoise(5).withoutBorderObjects())
                    .labels()),
        image(
            "objects sensitivity=80 parting=90 smallest=3",
            api ->
                api.objects(FILM, auto.withSensitivity(80).withParting(90).withSmallest(3))
                    .labels()),
        image("objects kind=bright-walls", api -> api.objects(FILM, auto.insideWalls()).labels()),
        image("objects across=z", api -> api.objects(FILM, auto.acrossZ()).labels()));
  }

  private static Stream<Case> maps() {
    return Stream.of(
        image(
            "orientation map=coherency window=6",
            api -> api.orientationMap(FILM, OrientationOptions.automatic(), 6).coherency()),
        image("edges across=z", api -> api.surfaces(FILM, CURVES).strength()),
        image("edges find=steps across=z", api -> api.surfaces(FILM, CURVES.steps()).strength()),
        image("upsample flaws=keep", api -> told(api).upsample(FILM, 2)),
        image("upsample across=z factor=4", api -> api.upsampleZ(FILM, 4)),
        image(
            "denoise across=z",
            api -> api.denoise(FILM, DenoiseOptions.automatic().acrossPlanes()).image()),
        image(
            "destripe strength=1.5 angle=80 length=50 width=4 effect=add pattern=fixed flaws=keep residual",
            api ->
                api.withFlawsKept()
                    .destripe(
                        FILM,
                        StripeOptions.automatic()
                            .withStrength(1.5)
                            .withAngle(80)
                            .withLength(50)
                            .withWidth(4)
                            .multiplying(false)
                            .fixedPattern())
                    .residual()));
  }

  @Test
  void regions() {
    Img<FloatType> labels = Drawings.draw(WIDTH, HEIGHT, (x, y) -> x < 30 ? 1 : 2);
    assertArrayEquals(
        API
            .orientation(Views.hyperSlice(FILM, 2, 0), labels, OrientationOptions.automatic())
            .get(0)
            .values()
            .stream()
            .mapToDouble(Directions::alignment)
            .toArray(),
        CommandResult.of("orientation regions=labels", stack(1), CommandResult.stack(labels))
            .column(Storage.MAIN, "Alignment"));
  }

  private static Stream<Case> restoration() {
    return Stream.of(
        image(
            "denoise strength=1.5 estimate=shared",
            api -> api.withSharedEstimates().denoise(FILM, 1.5)),
        image(
            "denoise noise=9 residual",
            api -> api.denoise(FILM, DenoiseOptions.automatic().withNoise(9)).residual()));
  }

  private static Stream<Case> filters() {
    return Stream.of(
        image(
            "filter gains=1,2 threshold=2 estimate=shared" + TOLD,
            api -> told(api).withSharedEstimates().filter(FILM, SHARPER)),
        image(
            "filter threshold=2 noise=5 depth=3 action=drop scales=2:3 angles=10:40 lowpass=drop",
            api ->
                api.filter(
                    FILM,
                    FilterOptions.unchanged()
                        .withThreshold(2)
                        .withNoise(5)
                        .withDepth(3)
                        .dropping()
                        .withScales(2, 3)
                        .withAngles(10, 40)
                        .withoutLowPass())));
  }

  private static Stream<Case> geometry() {
    Mask spline = Mask.parse("cubic-spline");
    return Stream.of(
        image(
            "upsample factor=2.5 align=centre",
            api -> api.upsample(FILM, UpsampleOptions.by(2.5).centred())),
        image(
            "upsample across=z factor=3 content=labels",
            api -> api.upsample(FILM, UpsampleOptions.by(3).acrossZ().ofLabels())),
        image("upsample factor=4", api -> api.upsample(FILM, 4)),
        image(
            "subdivide path=1,-1 cone=vertical mask=cubic-spline",
            api -> api.subdivide(FILM, spline, ShearCone.VERTICAL, 1, -1)),
        image(
            "subdivide angle=20 steps=1 square mask=cubic-spline",
            api -> api.subdivide(FILM, spline, SubdivideOptions.towards(20, 1).onSquarePixels())));
  }

  private static double[] numbers(Case test, Hyperstack input) {
    CommandResult result = CommandResult.of(test.line, input);
    if (result.outcome().images().containsKey("map")) {
      return CommandResult.pixels(result.image("map"));
    }
    return result.outcome().images().containsKey("residual")
        ? CommandResult.pixels(result.image("residual"))
        : result.numbers();
  }

  @ParameterizedTest
  @MethodSource("onStacks")
  void stacks(Case test) {
    double[] expected = test.call.apply(API);
    assertAbove(1, Arrays.stream(expected).distinct().count());
    assertArrayEquals(expected, numbers(test, stack(3)));
  }

  @ParameterizedTest
  @MethodSource("onStacks")
  void selections(Case test) {
    Img<FloatType> mask = Drawings.draw(55, 50, (x, y) -> x + y > 12 ? 1 : 0);
    Region region = new Region(new Box(6, 4, 55, 50), (x, y) -> x + y > 22);
    assertArrayEquals(
        test.call.apply(API.withSelectionMask(Views.translate(mask, 6, 4))),
        numbers(test, stack(3).withSelection(region)));
    assertArrayEquals(
        test.call.apply(API.withSelection(Intervals.createMinSize(6, 4, 55, 50))),
        numbers(test, stack(3).withSelection(Region.of(region.box()))));
  }

  /** Two lines, for there and back. */
  static Stream<Case> roundTrips() {
    var plane = Views.hyperSlice(FILM, 2, 0);
    return Stream.of(
        image(
            "decompose scales=3; reconstruct action=drop scales=2 angles=80:-80 lowpass=drop",
            api ->
                api.decompose(plane, 3)
                    .reconstruct(
                        band -> !band.isLowPass() && !(band.scale() == 2 && band.holds(80, -80)))),
        image(
            "decompose transform=tree scales=2 shears=-1,0,1 mask=six-point; reconstruct path=-1",
            api ->
                api.decomposeTree(plane, TreeOptions.ternary(2).withMask("six-point"))
                    .reconstructAlong(-1)),
        image(
            "decompose; reconstruct gains=1,2 threshold=2 estimate=shared" + TOLD,
            api -> told(api).withSharedEstimates().decompose(plane).filtered(SHARPER)),
        image(
            "decompose transform=tree; reconstruct gains=1,2 threshold=2 noise=4",
            api -> api.decomposeTree(plane, TreeOptions.binary(3)).filtered(SHARPER.withNoise(4))),
        image(
            "decompose transform=tree path=1,0 cone=vertical; reconstruct cone=vertical",
            api ->
                api.decomposeTree(plane, TreeOptions.along(1, 0).withCone(ShearCone.VERTICAL))
                    .reconstruct(ShearCone.VERTICAL)));
  }

  @ParameterizedTest
  @MethodSource("roundTrips")
  void coefficients(Case test) {
    String[] lines = test.line.split("; ");
    assertArrayEquals(
        test.call.apply(API),
        CommandResult.of(lines[1], CommandResult.of(lines[0], stack(1)).image()).numbers());
  }

  @Test
  void commandsWithoutAnImage() {
    assertArrayEquals(
        Pixels.stream(API.sample("fibres", 40, 30, 2, 0.5, 9)).toArray(),
        CommandResult.of(
                "sample scene=fibres width=40 height=30 frames=2 noise=0.5 seed=9", stack(1))
            .numbers());
    assertSays(
        CommandResult.of("check-mask mask=two-point shears=-1,0,1", stack(1)).outcome().report(),
        API.checkTernary(Mask.parse("two-point")).toString());
  }

  @Test
  void noComputingOptionIsLeftOut() {
    Set<String> tried =
        new TreeSet<>(
            Set.of(
                "orientation regions",
                "objects redirect",
                "edges redirect",
                "ridges redirect",
                "decompose flaws",
                "subdivide flaws"));
    Stream.concat(onStacks(), roundTrips())
        .flatMap(test -> Arrays.stream(test.line.split("; ")))
        .map(line -> (line + " ").split(" ", 2))
        .forEach(
            words ->
                OptionLine.parse(words[1])
                    .keySet()
                    .forEach(key -> tried.add(words[0] + " " + key)));
    assertEquals(
        List.of(),
        Catalogue.commands().stream()
            .filter(Command::takesImage)
            .flatMap(
                command ->
                    command.options().stream()
                        .filter(
                            option ->
                                !PRESENTATION.contains(option.key())
                                    && !PLANES.contains(option.key()))
                        .map(option -> command.name() + " " + option.key()))
            .filter(option -> !tried.contains(option))
            .toList());
  }
}
