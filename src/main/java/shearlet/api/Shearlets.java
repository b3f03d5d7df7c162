package shearlet.api;

import java.util.Collections;
import java.util.List;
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
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Series;
import shearlet.methods.upsample.Subdividing;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.noise.Correlation;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.convergence.Convergence;
import shearlet.transforms.subdivision.Subdivision;

/**
 * Shearlet transforms, and what is computed from them.
 *
 * <pre>{@code
 * Img<UnsignedByteType> outlines = Shearlets.create().edges(image).mask();
 * }</pre>
 *
 * <p>The first two dimensions of an image are X and Y, and each XY plane is treated by itself.
 * Borders are mirrored. NaN and infinite pixels are missing data, and come back as NaN. Inputs are
 * never changed; results start at the origin, and are cell images when they are too large for an
 * array. Angles are tangents in degrees, anticlockwise from east as displayed, from -90 to 90.
 *
 * <p>Instances are immutable and may be shared between threads. Bad arguments throw {@link
 * IllegalArgumentException}, with a message that can be shown to a user.
 */
public final class Shearlets {
  private final Context context;

  /** Hears the figures that the commands report, such as {@code noise} and {@code set_aside}. */
  @FunctionalInterface
  public interface FigureListener {
    /** Called from worker threads, but one call at a time. Planes are counted from 0. */
    void note(String name, int plane, double value);
  }

  private Shearlets(Context context) {
    this.context = context;
    context.job();
  }

  /** Works on all cores, and takes pixels to be squares of side 1. */
  public static Shearlets create() {
    return new Shearlets(new Context());
  }

  /** Uses at most that many threads; results do not depend on the number. */
  public Shearlets withThreads(int count) {
    return with(copy -> copy.threads = count);
  }

  /**
   * Reports each computation's progress from 0 to 1, from worker threads but one call at a time.
   */
  public Shearlets withProgress(DoubleConsumer listener) {
    return with(copy -> copy.progress = listener);
  }

  /**
   * Ends a computation with a {@link java.util.concurrent.CancellationException} soon after the
   * signal turns true.
   */
  public Shearlets withCancel(BooleanSupplier signal) {
    return with(copy -> copy.cancelled = signal);
  }

  /** Gives angles, lengths and widths for pixels of this physical size. */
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

  /** Tells a listener what each computation estimates. */
  public Shearlets withFigures(FigureListener listener) {
    return with(copy -> copy.figures = listener);
  }

  /** Takes the noise of neighbours along x and along y to have these correlations, up to 0.8. */
  public Shearlets withNoiseCorrelation(double x, double y) {
    return with(copy -> copy.correlation = Correlation.between(x, y));
  }

  /** Takes hot pixels, padding and burnt-in marks for data; otherwise they are set aside. */
  public Shearlets withFlawsKept() {
    return with(copy -> copy.keepsFlaws = true);
  }

  /** Estimates once for all planes of an image, so that the results of a film do not flicker. */
  public Shearlets withSharedEstimates() {
    return with(copy -> copy.shared = true);
  }

  /** Splits an image into the 49 image-sized bands of four scales. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image) {
    return decompose(image, Wedges.DEFAULT_SCALES);
  }

  /** Splits an image into 16, 16, 8, 8, ... directions at 1 to 6 scales, and a low-pass. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image, int scales) {
    return new Coefficients(context, image, new Wedges(scales));
  }

  /** Decomposes and reconstructs in one step, without holding the bands. */
  public Img<FloatType> filter(
      RandomAccessibleInterval<? extends RealType<?>> image, FilterOptions options) {
    Wedges wedges = options.settings().wedges(options.depth);
    NewImg<FloatType> result = NewImg.floats(image);
    options
        .filtering(context, result::sink)
        .filter(context.series(image), wedges, context.shape, context.job());
    return result.img();
  }

  /** Runs the paper's fast decomposition (Algorithm 7.6) on a two-dimensional image. */
  public TreeCoefficients decomposeTree(
      RandomAccessibleInterval<? extends RealType<?>> image, TreeOptions options) {
    return new TreeCoefficients(context, context.onlyPlane(image).cropped().plane(0), options);
  }

  /** Enlarges by 2 to 16; input pixel (x, y) becomes pixel (factor x, factor y), unchanged. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, int factor) {
    return upsample(image, UpsampleOptions.by(factor));
  }

  /** Enlarges intensities or labels by any factor, in the plane or across Z. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, UpsampleOptions options) {
    return options.upsample(context, image);
  }

  /** Refines the third dimension alone, by 2 to 16; slice z becomes slice factor z, unchanged. */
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
    return Denoised.imageOf(
        image, DenoiseOptions.automatic().withStrength(strength).method(context, image));
  }

  /** Denoises, and also gives what was removed. */
  public Denoised denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, DenoiseOptions options) {
    return Denoised.of(image, options.method(context, image));
  }

  /** Finds edges, with everything estimated. */
  public CurveMap edges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return edges(image, CurveOptions.automatic());
  }

  /** Finds edges. */
  public CurveMap edges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(context, image, options, CurveSettings.Kind.OUTLINES);
  }

  /** Finds surfaces in 3-D, where the image's third dimension is Z; see {@link #withVoxelSize}. */
  public SurfaceMap surfaces(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new SurfaceMap(context, image, options);
  }

  /** Removes stripes, and gives them as the residual. An image without any comes back unchanged. */
  public Denoised destripe(
      RandomAccessibleInterval<? extends RealType<?>> image, StripeOptions options) {
    return Denoised.of(image, options.method(context, image));
  }

  /** Removes stripes, with everything estimated. */
  public Img<FloatType> destripe(RandomAccessibleInterval<? extends RealType<?>> image) {
    return Denoised.imageOf(image, StripeOptions.automatic().method(context, image));
  }

  /** Finds edges by the paper's recipe, the size of the tree's details; it suits clean images. */
  public CurveMap treeEdges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(context, image, options, CurveSettings.Kind.TREE_EDGES);
  }

  /** Finds the centre lines of bright filaments, with everything estimated. */
  public CurveMap ridges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return ridges(image, CurveOptions.automatic());
  }

  /** Finds the centre lines of bright filaments. */
  public CurveMap ridges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(context, image, options, CurveSettings.Kind.BRIGHT_RIDGES);
  }

  /** Finds the centre lines of dark filaments. */
  public CurveMap darkRidges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(context, image, options, CurveSettings.Kind.DARK_RIDGES);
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
    return new ObjectMap(context, image, options, further);
  }

  /** Measures how the structure of a two-dimensional image is shared among the directions. */
  public Directions orientation(RandomAccessibleInterval<? extends RealType<?>> image) {
    context.onlyPlane(image);
    return orientation(image, OrientationOptions.automatic()).get(0);
  }

  /** Measures the directions of each plane. */
  public List<Directions> orientation(
      RandomAccessibleInterval<? extends RealType<?>> image, OrientationOptions options) {
    return options.measure(
        context, image, (plane, orientation, job) -> new Directions(orientation.directions(job)));
  }

  /**
   * Measures the directions inside each label, for each plane. The labels are whole numbers above
   * 0, in one plane for all or in an image of the same dimensions.
   */
  public List<SortedMap<Integer, Directions>> orientation(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> labels,
      OrientationOptions options) {
    return options.measureByLabel(context, image, labels);
  }

  /**
   * Maps of the direction around each pixel, in a window of 1 to 64 pixels, or NaN for five times
   * the scale.
   */
  public OrientationMap orientationMap(
      RandomAccessibleInterval<? extends RealType<?>> image,
      OrientationOptions options,
      double window) {
    return new OrientationMap(context, image, options, window);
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
    Series series = context.series(image).cropped();
    Subdivision subdivision = options.subdivision(mask, series.bounds, context.shape);
    NewImg<FloatType> result = NewImg.floats(image, subdivision.bounds());
    Subdividing.subdivide(series, subdivision, context.keepsFlaws, result::sink, context.job());
    return result.img();
  }

  /**
   * Tries, for a few seconds at most, to prove that a mask converges or diverges on paths over {0,
   * 1}.
   */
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
   *     planes for each frame
   * @param noise a multiple of the photon noise; 0 is clean
   */
  public Img<UnsignedShortType> sample(
      String scene, int width, int height, int frames, double noise, int seed) {
    return Samples.draw(scene, width, height, frames, noise, seed, context.job());
  }

  private Shearlets with(Consumer<Context> change) {
    return new Shearlets(context.with(change));
  }
}
