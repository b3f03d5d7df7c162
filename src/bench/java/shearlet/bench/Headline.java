package shearlet.bench;

import ij.plugin.filter.GaussianBlur;
import ij.plugin.filter.RankFilters;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import shearlet.api.CurveOptions;
import shearlet.api.FilterOptions;
import shearlet.api.FocusOptions;
import shearlet.api.Shearlets;
import shearlet.api.TextureOptions;
import shearlet.api.TreeOptions;

/**
 * Each command beside its baseline, on all cores at 2048 x 2048. Every method makes a new result.
 */
public class Headline extends Settings {
  private static final int SIDE = 2048;

  private final Shearlets shearlets = Shearlets.create();
  private final float[] pixels = Planes.pixels("cells", SIDE, 1);
  private final float[] filaments = Planes.pixels("filaments", SIDE, 1);
  private final float[] stripes = Planes.pixels("stripes", SIDE, 1);
  private final Img<FloatType> image = ArrayImgs.floats(pixels, SIDE, SIDE);
  private final Img<FloatType> layers = Planes.faintLayers(SIDE);

  /** Holds the filters only for the benchmarks that need them. */
  @State(Scope.Benchmark)
  public static class Fft {
    private final FftShearlets shearlets = new FftShearlets(SIDE);
  }

  /** Likewise for the further images of texture and focus. */
  @State(Scope.Benchmark)
  public static class Inputs {
    private static final int SLICES = 4;

    private final Img<FloatType> cells = Planes.discs(SIDE, 1000, 24);
    private final Img<FloatType> series = Planes.cells(SIDE, SLICES);
  }

  @Benchmark
  public Object decompose() {
    return shearlets.decompose(image);
  }

  @Benchmark
  public Object decomposeBaseline(Fft fft) {
    return fft.shearlets.decompose(pixels);
  }

  @Benchmark
  public Object denoise() {
    return shearlets.denoise(image);
  }

  @Benchmark
  public Object denoiseBaseline(Fft fft) {
    return fft.shearlets.denoise(pixels);
  }

  @Benchmark
  public Object filterByGains() {
    return shearlets.filter(image, Planes.GAINS);
  }

  @Benchmark
  public Object filterWithThreshold() {
    return shearlets.filter(image, Planes.GAINS.withThreshold(3));
  }

  @Benchmark
  public Object filterByAngle() {
    return shearlets.filter(image, FilterOptions.unchanged().withAngles(20, 70));
  }

  @Benchmark
  public Object filterWithAll() {
    return shearlets.filter(image, Planes.GAINS.withThreshold(3).withAngles(20, 70).dropping());
  }

  @Benchmark
  public Object edges() {
    return shearlets.edges(image).strength();
  }

  @Benchmark
  public Object edgesAsMask() {
    return shearlets.edges(image).mask();
  }

  @Benchmark
  public Object edgesBaseline() {
    FloatProcessor copy = new FloatProcessor(SIDE, SIDE, pixels.clone());
    new GaussianBlur().blurGaussian(copy, 2);
    copy.findEdges();
    return copy;
  }

  @Benchmark
  public Object steps() {
    return shearlets.edges(image, CurveOptions.automatic().steps()).mask();
  }

  @Benchmark
  public Object stepsWhenFaint() {
    return shearlets.edges(layers, CurveOptions.automatic().steps()).mask();
  }

  @Benchmark
  public Object texture() {
    return shearlets.edges(image, CurveOptions.automatic().texture()).filled();
  }

  @Benchmark
  public Object textureBaseline() {
    FloatProcessor copy = new FloatProcessor(SIDE, SIDE, pixels.clone());
    new RankFilters().rank(copy, 3, RankFilters.VARIANCE);
    copy.setAutoThreshold("Otsu dark");
    return copy.createMask();
  }

  @Benchmark
  public Object ridges() {
    return shearlets.ridges(ArrayImgs.floats(filaments, SIDE, SIDE)).strength();
  }

  @Benchmark
  public Object ridgesAsMask() {
    return shearlets.ridges(ArrayImgs.floats(filaments, SIDE, SIDE)).mask();
  }

  @Benchmark
  public Object ridgesBaseline() {
    return Baselines.hessian(filaments, SIDE);
  }

  @Benchmark
  public Object objects() {
    return shearlets.objects(image).objects();
  }

  @Benchmark
  public Object objectsBaseline() {
    return Baselines.particles(pixels, SIDE);
  }

  @Benchmark
  public Object textureOfCells(Inputs inputs) {
    return shearlets.texture(image, TextureOptions.automatic()).byLabel(inputs.cells);
  }

  @Benchmark
  @OperationsPerInvocation(Inputs.SLICES)
  public Object focusPerSlice(Inputs inputs) {
    return shearlets.focus(inputs.series, FocusOptions.image());
  }

  @Benchmark
  public Object destripe() {
    return shearlets.destripe(ArrayImgs.floats(stripes, SIDE, SIDE));
  }

  @Benchmark
  public Object upsample() {
    return shearlets.upsample(image, 2);
  }

  @Benchmark
  public Object upsampleByThree() {
    return shearlets.upsample(image, 3);
  }

  @Benchmark
  public Object upsampleBaseline() {
    FloatProcessor plane = new FloatProcessor(SIDE, SIDE, pixels);
    plane.setInterpolationMethod(ImageProcessor.BICUBIC);
    return plane.resize(2 * SIDE, 2 * SIDE);
  }

  @Benchmark
  public Object tree() {
    return shearlets.decomposeTree(image, TreeOptions.binary(3));
  }

  @Benchmark
  public Object treeBaseline() {
    return pixels.clone();
  }
}
