package shearlet.api;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.methods.orientation.DirectionMap;

/** The direction around each pixel. Each result is computed when it is asked for. */
public final class OrientationMap {
  private final Context context;
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final OrientationOptions options;
  private final double window;

  private interface Output {
    void write(DirectionMap map, Sink sink, Job job);
  }

  OrientationMap(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      OrientationOptions options,
      double window) {
    this.context = context;
    this.image = image;
    this.options = options;
    this.window = window;
    ImgPlanes.count(image);
  }

  public Img<FloatType> angle() {
    return fill(NewImg.floats(image), DirectionMap::angle);
  }

  /** From 0 where no direction leads to 1 where all is parallel. */
  public Img<FloatType> coherency() {
    return fill(NewImg.floats(image), DirectionMap::coherency);
  }

  /**
   * Angle as hue, coherency as saturation and the image as brightness; the key lies in the lower
   * right corner.
   */
  public Img<ARGBType> colour(boolean withKey) {
    return fill(NewImg.colours(image), (map, sink, job) -> map.colour(sink, withKey, job));
  }

  private <T extends NativeType<T>> Img<T> fill(NewImg<T> result, Output output) {
    options.measure(
        context,
        image,
        (plane, orientation, job) -> {
          output.write(orientation.map(window), result.sink(plane), job);
          return plane;
        });
    return result.img();
  }
}
