package shearlet.api;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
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
}
