package shearlet.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.methods.denoise.Denoising;
import shearlet.methods.filter.Filtering;
import shearlet.methods.stripes.Destriping;
import shearlet.methods.upsample.Subdividing;
import shearlet.methods.upsample.Upsampling;
import shearlet.options.Option;
import shearlet.options.Values;
import shearlet.settings.CommonSettings;
import shearlet.settings.CommonSettings.FlawPolicy;
import shearlet.settings.CurveSettings;
import shearlet.settings.CurveSettings.Polarity;
import shearlet.settings.DecomposeSettings;
import shearlet.settings.DenoiseSettings;
import shearlet.settings.OrientationSettings;
import shearlet.settings.StripeSettings;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.convergence.Convergence;

/**
 * Shearlet transforms, and what is computed from them.
 *
 * <pre>{@code
 * Img<UnsignedByteType> outlines = Shearlets.create().edges(image).mask();
 * }</pre>
 *
 * <p>A Dataset, an ImgPlus or a {@link NamedImage} brings its own axes, calibration and offset, and
 * results have the same. Any other image has the axes X, Y and Z, and then frames, and its results
 * start at the origin. Each XY plane is treated by itself unless an option says otherwise. Borders
 * are mirrored. NaN and infinite pixels are missing data, and come back as NaN. Inputs are never
 * changed. Results are cell images when they are too large for an array. Angles are tangents in
 * degrees, anticlockwise from east as displayed, from -90 to 90.
 *
 * <p>Instances are immutable and may be shared between threads. Bad arguments throw {@link
 * IllegalArgumentException}, with a message that can be shown to a user. An interrupt ends a
 * computation with a {@link java.util.concurrent.CancellationException}.
 */
public final class Shearlets {
  private final Context context;

  /** Hears the figures that the commands report, such as {@code noise} and {@code set_aside}. */
  @FunctionalInterface
  public interface FigureListener {
    /** Called from worker threads, but one call at a time. Planes are counted from 0. */
    void note(String name, int plane, double value);

    /** Hears a sentence for the user, such as that a result rests on a doubtful guess. */
    default void warn(String sentence) {}
  }

  Shearlets(Context context) {
    this.context = context;
  }

  /** Works on as many threads as imglib2's {@code Parallelization} allows, by default all cores. */
  public static Shearlets create() {
    return new Shearlets(new Context());
  }

  /** Uses at most that many threads; results do not depend on the number. */
  public Shearlets withThreads(int count) {
    return with(copy -> copy.threads = Job.unwatched(count).threads);
  }

  /** Reports progress from 0 to 1, from worker threads but one call at a time. */
  public Shearlets withProgress(DoubleConsumer listener) {
    return with(copy -> copy.progress = listener);
  }

  /** Ends a computation, as an interrupt does, soon after the signal turns true. */
  public Shearlets withCancel(BooleanSupplier signal) {
    return with(copy -> copy.cancelled = signal);
  }

  /** Gives angles, lengths and widths for pixels of this size, in place of the image's own or 1. */
  public Shearlets withPixelSize(double width, double height) {
    return with(copy -> copy.shape = new PixelShape(width, height));
  }

  /** The same with the distance between slices, for work across Z. */
  public Shearlets withVoxelSize(double width, double height, double depth) {
    return with(copy -> copy.shape = new PixelShape(width, height, depth));
  }

  /**
   * Works only in this rectangle of every plane, given in the image's own coordinates. Results on
   * the image's grid keep its size; upsampling, subdivision and decomposition take the rectangle.
   */
  public Shearlets withSelection(Interval rectangle) {
    return new Shearlets(context.selecting(rectangle, null));
  }

  /** The same for any shape: the pixels of a two-dimensional mask that are not 0. */
  public Shearlets withSelectionMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
    return new Shearlets(context.selecting(mask, mask));
  }

  /**
   * Writes result images into this one, rounded and clipped to its type, and returns views of it.
   * It has the result's dimensions, and shares no pixel with the input. Residuals and bands stay
   * apart.
   */
  public Shearlets withOutput(RandomAccessibleInterval<? extends RealType<?>> output) {
    return with(copy -> copy.output = output);
  }

  /**
   * Has denoise, destripe, filter, upsample and subdivide return at once, with read-only cell
   * images whose planes are computed when they are read, and kept while memory allows. An output
   * overrides this.
   */
  public Shearlets withLazyResults() {
    return with(copy -> copy.lazy = true);
  }

  /** Tells a listener what each computation estimates. */
  public Shearlets withFigures(FigureListener listener) {
    return with(copy -> copy.figures = listener);
  }

  /** Takes the noise of neighbours along x and along y to have these correlations, up to 0.8. */
  public Shearlets withNoiseCorrelation(double x, double y) {
    String both = Option.textOf(x) + "," + Option.textOf(y);
    return sharing(context.values.withText(CommonSettings.CORRELATION, both).checked());
  }

  /** Takes hot pixels, padding and burnt-in marks for data; otherwise they are set aside. */
  public Shearlets withFlawsKept() {
    Values kept = context.values.with(CommonSettings.FLAWS, FlawPolicy.KEEP);
    return sharing(kept.with(CommonSettings.PADDING, FlawPolicy.KEEP));
  }

  /** Estimates once for all planes of a channel, so that the results of a film do not flicker. */
  public Shearlets withSharedEstimates() {
    return sharing(context.values.with(CommonSettings.ESTIMATE, CommonSettings.Estimate.SHARED));
  }

  /** Splits an image into the 49 image-sized bands of four scales. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image) {
    return decompose(image, Wedges.DEFAULT_SCALES);
  }

  /** Splits an image into 16, 16, 8, 8, ... directions at 1 to 6 scales, and a low-pass. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image, int scales) {
    return new Coefficients(call(image, Values.DEFAULTS.with(DecomposeSettings.SCALES, scales)));
  }

  /** Decomposes and reconstructs in one step, without holding the bands. */
  public Img<FloatType> filter(
      RandomAccessibleInterval<? extends RealType<?>> image, FilterOptions options) {
    return call(image, options.values).floats(Filtering::filter);
  }

  /** Runs the paper's fast decomposition (Algorithm 7.6) on a two-dimensional image. */
  public TreeCoefficients decomposeTree(
      RandomAccessibleInterval<? extends RealType<?>> image, TreeOptions options) {
    return new TreeCoefficients(call(image, options.values));
  }

  /** Enlarges by 2 to 16; input pixel (x, y) becomes pixel (factor x, factor y), unchanged. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, int factor) {
    return upsample(image, UpsampleOptions.by(factor));
  }

  /** Enlarges intensities or labels by any factor, in the plane or across Z. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, UpsampleOptions options) {
    return call(image, options.values).cropped().floats(Upsampling::upsample);
  }

  /** The directions that upsampling chooses, on the input's grid; the manual names the channels. */
  public Map<String, Img<FloatType>> upsamplingMap(
      RandomAccessibleInterval<? extends RealType<?>> image, UpsampleOptions options) {
    return options.mapOf(call(image, options.values));
  }

  /** Refines Z alone, by 2 to 16; slice z becomes slice factor z, unchanged. */
  public Img<FloatType> upsampleZ(
      RandomAccessibleInterval<? extends RealType<?>> image, int factor) {
    return upsample(image, UpsampleOptions.by(factor).acrossZ());
  }

  /** Removes noise, whose level at each brightness is estimated from each plane. */
  public Img<FloatType> denoise(RandomAccessibleInterval<? extends RealType<?>> image) {
    return denoise(image, 1);
  }

  /** Denoises as if the noise were {@code strength} times its estimate, from 0 to 3. */
  public Img<FloatType> denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, double strength) {
    return denoise(image, new DenoiseOptions(Values.DEFAULTS).withStrength(strength)).image();
  }

  /** Denoises, and also gives what was removed. */
  public Denoised denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, DenoiseOptions options) {
    return new Denoised(
        call(image, options.on(image)), Denoising::denoise, DenoiseSettings.RESIDUAL);
  }

  /** Finds edges, with everything estimated. */
  public CurveMap edges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return edges(image, CurveOptions.automatic());
  }

  /** Finds edges. */
  public CurveMap edges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(call(image, options.values));
  }

  /** Finds surfaces in 3-D, with the voxel size. */
  public SurfaceMap surfaces(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new SurfaceMap(call(image, options.values.with(CurveSettings.ACROSS, Across.Z)));
  }

  /** Removes stripes, and gives them as the residual. An image without any comes back unchanged. */
  public Denoised destripe(
      RandomAccessibleInterval<? extends RealType<?>> image, StripeOptions options) {
    return new Denoised(call(image, options.values), Destriping::destripe, StripeSettings.RESIDUAL);
  }

  /** Removes stripes, with everything estimated. */
  public Img<FloatType> destripe(RandomAccessibleInterval<? extends RealType<?>> image) {
    return destripe(image, new StripeOptions(Values.DEFAULTS)).image();
  }

  /** Finds edges by the paper's recipe, the size of the tree's details; it suits clean images. */
  public CurveMap treeEdges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(
        call(image, options.values.with(CurveSettings.TRANSFORM, CommonSettings.Transform.TREE)));
  }

  /** Finds the centre lines of bright filaments, with everything estimated. */
  public CurveMap ridges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return ridges(image, CurveOptions.automatic());
  }

  /** Finds the centre lines of bright filaments. */
  public CurveMap ridges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    Values bright = Values.DEFAULTS.with(CurveSettings.POLARITY, Polarity.BRIGHT);
    return new CurveMap(call(image, bright.plus(options.values)));
  }

  /** Finds the centre lines of dark filaments. */
  public CurveMap darkRidges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(call(image, options.values.with(CurveSettings.POLARITY, Polarity.DARK)));
  }

  /** Finds and parts bright objects, with everything estimated. */
  public ObjectMap objects(RandomAccessibleInterval<? extends RealType<?>> image) {
    return objects(image, ObjectOptions.automatic());
  }

  /** Finds and parts objects. */
  public ObjectMap objects(
      RandomAccessibleInterval<? extends RealType<?>> image, ObjectOptions options) {
    return objects(image, options, Collections.emptyList());
  }

  /** The same, and measures the objects in further channels of the same dimensions too. */
  public ObjectMap objects(
      RandomAccessibleInterval<? extends RealType<?>> image,
      ObjectOptions options,
      List<? extends RandomAccessibleInterval<? extends RealType<?>>> further) {
    return new ObjectMap(call(image, options.values), true, further);
  }

  /** The same, but measures only in the given images, such as the raw one of a denoised image. */
  public ObjectMap objectsMeasuredIn(
      RandomAccessibleInterval<? extends RealType<?>> image,
      ObjectOptions options,
      List<? extends RandomAccessibleInterval<? extends RealType<?>>> measured) {
    return new ObjectMap(call(image, options.values), false, measured);
  }

  /** Measures how the structure of a two-dimensional image is shared among the directions. */
  public Directions orientation(RandomAccessibleInterval<? extends RealType<?>> image) {
    return Directions.of(call(image, Values.DEFAULTS).onlyPlane()).get(0);
  }

  /** Measures the directions of each plane. */
  public List<Directions> orientation(
      RandomAccessibleInterval<? extends RealType<?>> image, OrientationOptions options) {
    return Directions.of(call(image, options.values));
  }

  /**
   * Measures the directions inside each label, for each plane. The labels are whole numbers above
   * 0, in one plane for all or in an image of the same dimensions.
   */
  public List<SortedMap<Integer, Directions>> orientation(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> labels,
      OrientationOptions options) {
    return Directions.byLabel(call(image, options.values), labels);
  }

  /**
   * Maps of the direction around each pixel, in a window of 1 to 64 pixels, or NaN for five times
   * the scale.
   */
  public OrientationMap orientationMap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      OrientationOptions options,
      double window) {
    return new OrientationMap(call(image, options.values.with(OrientationSettings.WINDOW, window)));
  }

  /** Measures how coarse and how aligned the detail is: in planes, in labels or around pixels. */
  public TextureMap texture(
      RandomAccessibleInterval<? extends RealType<?>> image, TextureOptions options) {
    return new TextureMap(call(image, options.values));
  }

  /** Makes one sharp image, or a height map, of each focus series along Z; the result lacks Z. */
  public Img<FloatType> focus(
      RandomAccessibleInterval<? extends RealType<?>> series, FocusOptions options) {
    return options.applyTo(call(series, options.values));
  }

  /**
   * Subdivides along a path of shears from -1, 0 and 1 (Definition 3.2). After n steps the lattice
   * is 4^n by 2^n times finer; the result is the box around the sheared image, NaN outside it.
   */
  public Img<FloatType> subdivide(
      RandomAccessibleInterval<? extends RealType<?>> image,
      Mask mask,
      ShearCone cone,
      int... path) {
    return subdivide(image, mask, SubdivideOptions.along(path).withCone(cone));
  }

  /** Subdivides along a path that is given, or found from an angle. */
  public Img<FloatType> subdivide(
      RandomAccessibleInterval<? extends RealType<?>> image, Mask mask, SubdivideOptions options) {
    return call(image, options.values)
        .cropped()
        .floats((input, work) -> Subdividing.subdivide(input, mask.scheme(), work));
  }

  /** Tries for a few seconds to prove that a mask converges or diverges on paths over {0, 1}. */
  public MaskReport check(Mask mask) {
    return new MaskReport(new Convergence(mask.scheme(), false, context.job()));
  }

  /** The same on paths over {-1, 0, 1}. */
  public MaskReport checkTernary(Mask mask) {
    return new MaskReport(new Convergence(mask.scheme(), true, context.job()));
  }

  /**
   * Draws a test image, as the command {@code sample} does.
   *
   * @param scene a scene as that command names it, such as {@code cells}; {@code volume} gives 32
   *     planes for each frame, and {@code focus} 9
   * @param noise a multiple of the photon noise; 0 is clean
   */
  public Img<UnsignedShortType> sample(
      String scene, int width, int height, int frames, double noise, int seed) {
    return Samples.draw(context, scene, Box.ofSize(width, height), frames, noise, seed);
  }

  private Call call(RandomAccessibleInterval<? extends RealType<?>> image, Values options) {
    return new Call(context, Arrangement.of(image), options);
  }

  private Shearlets sharing(Values options) {
    return with(copy -> copy.values = options);
  }

  private Shearlets with(Consumer<Context> change) {
    return new Shearlets(context.with(change));
  }
}
