package shearlet.api;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.Box;
import shearlet.kernel.ImgPlanes;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Plane;
import shearlet.kernel.Region;
import shearlet.kernel.Sink;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.denoise.Denoiser;
import shearlet.methods.denoise.NoiseBlocks;
import shearlet.methods.denoise.NoiseCurve;
import shearlet.methods.orientation.Compass;
import shearlet.methods.scene.Sample;
import shearlet.methods.scene.Scene;
import shearlet.methods.upsample.Upsampler;
import shearlet.transforms.bank.Wedges;
import shearlet.transforms.convergence.Convergence;
import shearlet.transforms.subdivision.ShearPath;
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
  private final int threads;
  private final DoubleConsumer progress;
  private final BooleanSupplier cancelled;
  private final PixelShape shape;

  private Shearlets(
      int threads, DoubleConsumer progress, BooleanSupplier cancelled, PixelShape shape) {
    this.threads = threads;
    this.progress = progress;
    this.cancelled = cancelled;
    this.shape = shape;
    job();
  }

  /** Works on all cores, and takes pixels to be squares of side 1. */
  public static Shearlets create() {
    return new Shearlets(
        Runtime.getRuntime().availableProcessors(), fraction -> {}, () -> false, PixelShape.SQUARE);
  }

  /** Uses at most that many threads; results do not depend on the number. */
  public Shearlets withThreads(int count) {
    return new Shearlets(count, progress, cancelled, shape);
  }

  /**
   * Reports each computation's progress from 0 to 1, from worker threads but one call at a time.
   */
  public Shearlets withProgress(DoubleConsumer listener) {
    return new Shearlets(threads, listener, cancelled, shape);
  }

  /**
   * Ends a computation with a {@link java.util.concurrent.CancellationException} soon after the
   * signal turns true.
   */
  public Shearlets withCancel(BooleanSupplier signal) {
    return new Shearlets(threads, progress, signal, shape);
  }

  /** Gives angles, lengths and widths for pixels of this physical size. */
  public Shearlets withPixelSize(double width, double height) {
    return new Shearlets(threads, progress, cancelled, new PixelShape(width, height));
  }

  /** Splits an image into the 49 image-sized bands of four scales. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image) {
    return decompose(image, Wedges.DEFAULT_SCALES);
  }

  /** Splits an image into 16, 16, 8, 8, ... directions at 1 to 6 scales, and a low-pass. */
  public Coefficients decompose(RandomAccessibleInterval<? extends RealType<?>> image, int scales) {
    return new Coefficients(this, image, new Wedges(scales));
  }

  /** Runs the paper's fast decomposition (Algorithm 7.6) on a two-dimensional image. */
  public TreeCoefficients decomposeTree(
      RandomAccessibleInterval<? extends RealType<?>> image, TreeOptions options) {
    return new TreeCoefficients(this, onlyPlane(image), options);
  }

  /** Enlarges by 2, 4 or 8; input pixel (x, y) becomes pixel (factor x, factor y), unchanged. */
  public Img<FloatType> upsample(
      RandomAccessibleInterval<? extends RealType<?>> image, int factor) {
    Upsampler upsampler = new Upsampler(factor);
    Box bounds = ImgPlanes.bounds(image);
    return map(
        image, Box.ofSize(bounds.width * factor, bounds.height * factor), upsampler::upsample);
  }

  /** Removes noise, whose level at each brightness is estimated from each plane. */
  public Img<FloatType> denoise(RandomAccessibleInterval<? extends RealType<?>> image) {
    return denoise(image, 1);
  }

  /** Denoises as if the noise were {@code strength} times its estimate, from 0 to 3. */
  public Img<FloatType> denoise(
      RandomAccessibleInterval<? extends RealType<?>> image, double strength) {
    return map(
        image,
        ImgPlanes.bounds(image),
        (plane, sink, job) -> {
          NoiseCurve noise =
              NoiseCurve.of(new NoiseBlocks().add(plane, Region.of(plane.bounds()), job.part(0)));
          new Denoiser(noise, strength).denoise(plane, plane.bounds(), sink, null, job);
        });
  }

  /** Finds edges, with everything estimated. */
  public CurveMap edges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return edges(image, CurveOptions.automatic());
  }

  /** Finds edges. */
  public CurveMap edges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(this, image, options.settings(CurveSettings.Kind.EDGES));
  }

  /** Finds the centre lines of bright filaments, with everything estimated. */
  public CurveMap ridges(RandomAccessibleInterval<? extends RealType<?>> image) {
    return ridges(image, CurveOptions.automatic());
  }

  /** Finds the centre lines of bright filaments. */
  public CurveMap ridges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(this, image, options.settings(CurveSettings.Kind.BRIGHT_RIDGES));
  }

  /** Finds the centre lines of dark filaments. */
  public CurveMap darkRidges(
      RandomAccessibleInterval<? extends RealType<?>> image, CurveOptions options) {
    return new CurveMap(this, image, options.settings(CurveSettings.Kind.DARK_RIDGES));
  }

  /** Measures how the structure of a two-dimensional image is shared among the directions. */
  public Directions orientation(RandomAccessibleInterval<? extends RealType<?>> image) {
    Job job = job();
    Scene scene = Scene.of(onlyPlane(image), job.part(0));
    return new Directions(
        new Compass(Sample.of(scene, job), Double.NaN, Double.NaN, job.part(0.2))
            .measure(scene, shape, job.part(0.8)));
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
    Subdivision subdivision =
        new Subdivision(
            mask.scheme(), ShearPath.of(path), cone.internal(), false, ImgPlanes.bounds(image));
    return map(image, subdivision.bounds(), subdivision::apply);
  }

  /**
   * Tries, for a few seconds at most, to prove that a mask converges or diverges on paths over {0,
   * 1}.
   */
  public MaskReport check(Mask mask) {
    return new MaskReport(new Convergence(mask.scheme(), false, job()));
  }

  Job job() {
    return Job.of(threads, progress, cancelled);
  }

  PixelShape shape() {
    return shape;
  }

  private interface PlaneMethod {
    void apply(Plane plane, Sink sink, Job job);
  }

  private Img<FloatType> map(
      RandomAccessibleInterval<? extends RealType<?>> image, Box size, PlaneMethod method) {
    NewImg<FloatType> result = NewImg.floats(image, size);
    job()
        .forEachPlane(
            ImgPlanes.count(image),
            size.area(),
            (job, i) -> method.apply(ImgPlanes.plane(image, i), result.sink(i), job));
    return result.img();
  }

  private static Plane onlyPlane(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (ImgPlanes.count(image) > 1) {
      throw new IllegalArgumentException(
          "The image has several planes; choose one with Views.hyperSlice.");
    }
    return ImgPlanes.plane(image, 0);
  }
}
