package shearlet.imagej;

import java.util.Collections;
import java.util.List;
import shearlet.api.Directions;
import shearlet.api.OrientationOptions;
import shearlet.api.Shearlets;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.StoredBand;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;

/** Single numbers about an image, for macros that want no result window. */
final class Measurements {
  private Measurements() {}

  /** The deviation of the noise in the first plane, as Denoise estimates it. */
  static double noise(Hyperstack stack, Job job) {
    PreparedImage prepared =
        PreparedImage.of(
            Collections.singletonList(stack.plane(0)),
            stack.selection(),
            Estimation.AUTOMATIC,
            job);
    return new EstimationSample(1, only -> prepared, Estimation.AUTOMATIC, job)
        .noisiest()
        .deviation();
  }

  /** The dominant angle, alignment and spread of a one-picture stack. */
  static double[] direction(Hyperstack stack, Job job) {
    Directions found =
        Shearlets.create()
            .withThreads(job.threads)
            .orientation(stack, OrientationOptions.automatic())
            .get(0);
    return new double[] {found.dominantAngle(), found.alignment(), found.spread()};
  }

  /** What each band of a coefficient stack holds. */
  static List<String> bandCaptions(Hyperstack coefficients) {
    return CoefficientFormat.read(coefficients.layout).captions(coefficients.shape());
  }

  /** The scale and angle of a band, both counted from 1; the low-pass has the angle NaN. */
  static double[] band(Hyperstack coefficients, int number) {
    CoefficientFormat format = CoefficientFormat.read(coefficients.layout);
    if (format.isTree() || number < 1 || number > format.bands()) {
      throw new IllegalArgumentException(
          "Give a band from 1 to " + format.bands() + " of coefficients with transform=invariant.");
    }
    StoredBand band = format.stored(coefficients.shape()).get(number - 1);
    return new double[] {band.scale, band.angle};
  }
}
