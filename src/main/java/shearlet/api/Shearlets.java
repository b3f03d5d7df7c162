package shearlet.api;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;
import shearlet.kernel.Box;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.denoise.Denoising;
import shearlet.methods.noise.Correlation;
import shearlet.methods.orientation.Orientation;
import shearlet.methods.phantom.Phantom;
import shearlet.methods.upsample.Upsampler;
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

  /**
   * Works only in this rectangle of every plane, given in the image's own coordinates. Results on
   * the image's grid keep its size; upsampling, subdivision and decomposition take the rectangle.
   */
  public Shearlets withSelection(Interval rectangle) {
    return select(rectangle, null);
  }

  /** The same for any shape: the pixels of a two-dimensional mask that are not 0. */
  public Shearlets withSelectionMask(RandomAccessibleInterval<? extends RealType<?>> mask) {
    return select(mask, mask);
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

  /** Runs the paper's fast decomposition (Algorithm 7.6) on a two-dimensional image. */
  public TreeCoefficients decomposeTree(
      RandomAccessibleInterval<? extends RealType<?>> image, TreeOptions options) {
    return new TreeCoefficients(context, onlyPlane(image).cropped().plane(0), options);
  }

  /** Enlarges by 2, 4 or 8; input pixel (x, y) becomes pixel (factor x, factor y), unchanged. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, int factor) {
    Upsampler upsampler = new Upsampler(factor);
    Series series = context.series(image).cropped();
    NewImg<FloatType> result =
        NewImg.floats(
            image, Box.ofSize(series.bounds.width * factor, series.bounds.height * factor));
    upsampler.upsample(series, result::sink, context.job());
    return result.img();
  }

  /** Removes noise, whose level at each brightness is estimated from each plane. */
  public Img<FloatType> denoise(RandomAccessibleInterval<? extends RealType<?>> image) {
    return denoise(image, 1);
  }

  /** Denoises as if the noise were {@code strength} times its estimate, from 0 to 3. */
  public Img<FloatType> denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, double strength) {
    NewImg<FloatType> result = NewImg.floats(image, ImgPlanes.bounds(image));
    Denoising.denoise(
        context.series(image),
        strength,
        context.estimation(Double.NaN),
        result::sink,
        null,
        context.job());
    return result.img();
  }

  /** Denoises, and also gives what was removed. */
  public Denoised denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, DenoiseOptions options) {
    NewImg<FloatType> result = NewImg.floats(image, ImgPlanes.bounds(image));
    NewImg<FloatType> residual = NewImg.floats(image, ImgPlanes.bounds(image));
    Denoising.denoise(
        context.series(image),
        options.strength,
        context.estimation(options.noise),
        result::sink,
        residual::sink,
        context.job());
    return new Denoised(result.img(), residual.img());
  }

  /** Finds edges, with everything estimated. */
  public CurveMap edges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return edges(image, CurveOptions.automatic());
  }

  /** Finds edges. */
  public CurveMap edges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(context, image, options, CurveSettings.Kind.EDGES);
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

  /** Measures how the structure of a two-dimensional image is shared among the directions. */
  public Directions orientation(RandomAccessibleInterval<? extends RealType<?>> image) {
    onlyPlane(image);
    return orientation(image, OrientationOptions.automatic()).get(0);
  }

  /** Measures the directions of each plane. */
  public List<Directions> orientation(
      RandomAccessibleInterval<? extends RealType<?>> image, OrientationOptions options) {
    return Orientation.measure(
            context.series(image),
            options.scale,
            context.estimation(options.noise),
            context.shape,
            context.job())
        .stream()
        .map(Directions::new)
        .collect(Collectors.toList());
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
    subdivision.apply(series, result::sink, context.job());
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
   * @param scene a scene as that command names it, such as {@code cells}
   * @param noise a multiple of the photon noise; 0 is clean
   */
  public Img<UnsignedShortType> sample(
      String scene, int width, int height, int frames, double noise, int seed) {
    if (width < 1 || height < 1 || frames < 1) {
      throw new IllegalArgumentException("The width, height and frames must be 1 or more.");
    }
    Phantom phantom = new Phantom(Phantom.Subject.named(scene), seed, noise);
    NewImg<UnsignedShortType> result = NewImg.shorts(width, height, frames);
    phantom.draw(Box.ofSize(width, height), frames, result::sink, context.job());
    return result.img();
  }

  private Shearlets with(Consumer<Context> change) {
    return new Shearlets(context.with(change));
  }

  private Shearlets select(
      Interval box, @Nullable RandomAccessibleInterval<? extends RealType<?>> mask) {
    if (box.numDimensions() != 2) {
      throw new IllegalArgumentException("A selection has two dimensions, X and Y.");
    }
    return with(
        copy -> {
          copy.selection = box;
          copy.selectionMask = mask;
        });
  }

  private Series onlyPlane(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (ImgPlanes.count(image) > 1) {
      throw new IllegalArgumentException(
          "The image has several planes; choose one with Views.hyperSlice.");
    }
    return context.series(image);
  }
}
