package shearlet.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.tiles.Series;
import shearlet.methods.edges.Edges;
import shearlet.methods.ridges.Ridges;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Curves;
import shearlet.parts.estimation.Estimation;

/**
 * The edges or ridges of an image. Each result is computed when it is asked for, from the image as
 * it then is.
 */
public final class CurveMap {
  private final Context context;
  private final Series series;
  private final Estimation estimation;
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final CurveSettings settings;

  CurveMap(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      CurveOptions options,
      CurveSettings.Kind kind) {
    this.context = context;
    this.image = image;
    settings = Edges.checked(options.settings(kind));
    estimation = context.estimation(options.noise);
    series = context.series(image);
  }

  /**
   * At each pixel the height of the step or line, or a texture's amplitude, in the image's values.
   */
  public Img<FloatType> strength() {
    return fill(NewImg.floats(image), CurveFinder::strength);
  }

  /**
   * At each pixel the probability that an outline passes within about a pixel, from 0 to 1.
   *
   * @throws UnsupportedOperationException for ridges, steps and texture, which have none
   */
  public Img<FloatType> probability() {
    return fill(NewImg.floats(image), CurveFinder::probability);
  }

  /** At each pixel the angle of the strongest atoms. */
  public Img<FloatType> orientation() {
    return fill(NewImg.floats(image), CurveFinder::orientation);
  }

  /** 255 on the linked curves, which are one pixel thin, and 0 elsewhere. */
  public Img<UnsignedByteType> mask() {
    return fill(NewImg.bytes(image), CurveFinder::mask);
  }

  /** 255 inside closed curves, or in the textured region, and 0 elsewhere. */
  public Img<UnsignedByteType> filled() {
    return fill(NewImg.bytes(image), CurveFinder::filled);
  }

  /** Angle as hue and strength as brightness. */
  public Img<ARGBType> colour() {
    return fill(NewImg.colours(image), CurveFinder::colour);
  }

  /** On ridges their full width at half height, in physical units; 0 elsewhere, and on edges. */
  public Img<FloatType> width() {
    return fill(NewImg.floats(image), CurveFinder::width);
  }

  /** The curves as objects, plane by plane. */
  public List<Curve> curves() {
    return networks().stream()
        .flatMap(network -> network.curves().stream())
        .collect(Collectors.toList());
  }

  /** Each plane's curves with their junctions, ends and totals. */
  public List<CurveNetwork> networks() {
    return find((plane, finder, job) -> new CurveNetwork(finder.network(job), plane));
  }

  /** The same, with the curves' intensities measured in another image, such as the raw one. */
  public List<CurveNetwork> networks(RandomAccessibleInterval<? extends RealType<?>> redirect) {
    if (!Arrays.equals(redirect.dimensionsAsLongArray(), image.dimensionsAsLongArray())) {
      throw new IllegalArgumentException("The image to measure in must have the same dimensions.");
    }
    return find(
        (plane, finder, job) -> {
          finder.measureIn(Collections.singletonList(ImgPlanes.plane(redirect, plane)));
          return new CurveNetwork(finder.network(job), plane);
        });
  }

  private <T extends NativeType<T>> Img<T> fill(NewImg<T> result, CurveFinder.Image output) {
    find(
        (plane, finder, job) -> {
          output.write(finder, result.sink(plane), job);
          return plane;
        });
    return result.img();
  }

  private <R> List<R> find(Curves.Step<R> step) {
    Curves method = settings.isRidges() ? Ridges::find : Edges::find;
    return method.find(series, settings, estimation, context.shape, step, context.job());
  }
}
