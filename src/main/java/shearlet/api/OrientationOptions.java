package shearlet.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import shearlet.kernel.pixels.ImgPlanes;
import shearlet.kernel.pixels.Region;
import shearlet.methods.orientation.DirectionHistogram;
import shearlet.methods.orientation.Orientation;

/** Overrides for what orientation would estimate. Immutable; checked when it is used. */
public final class OrientationOptions {
  final double scale;
  final double noise;

  private OrientationOptions(double scale, double noise) {
    this.scale = scale;
    this.noise = noise;
  }

  /** Estimates everything. */
  public static OrientationOptions automatic() {
    return new OrientationOptions(Double.NaN, Double.NaN);
  }

  /** The smoothing across fibres as a standard deviation, from 0.7 to 16 pixels. */
  public OrientationOptions withScale(double pixels) {
    return new OrientationOptions(pixels, noise);
  }

  /** The standard deviation of the noise, in the image's values. */
  public OrientationOptions withNoise(double deviation) {
    return new OrientationOptions(scale, deviation);
  }

  <R> List<R> measure(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      Orientation.Step<R> step) {
    return Orientation.measure(
        context.series(image),
        scale,
        context.estimation(noise),
        context.shape,
        step,
        context.job());
  }

  List<SortedMap<Integer, Directions>> measureByLabel(
      Context context,
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> labels) {
    int planes = ImgPlanes.count(labels);
    if (labels.dimension(0) != image.dimension(0)
        || labels.dimension(1) != image.dimension(1)
        || (planes > 1 && planes != ImgPlanes.count(image))) {
      throw new IllegalArgumentException(
          "The labels must have the image's dimensions, or be one plane of its size.");
    }
    return measure(
        context,
        image,
        (plane, orientation, job) -> {
          SortedMap<Float, Region> regions =
              Region.ofLabels(ImgPlanes.plane(labels, plane % planes));
          Iterator<DirectionHistogram> found =
              orientation.directions(new ArrayList<>(regions.values()), job).iterator();
          SortedMap<Integer, Directions> byLabel = new TreeMap<>();
          regions
              .keySet()
              .forEach(label -> byLabel.put(label.intValue(), new Directions(found.next())));
          return byLabel;
        });
  }
}
