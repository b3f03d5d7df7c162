package shearlet.imagej;

import java.util.List;
import shearlet.image.CoefficientFormat;
import shearlet.image.Stack;
import shearlet.image.StoredBand;
import shearlet.kernel.tiles.Job;
import shearlet.methods.orientation.DirectionHistogram;
import shearlet.methods.orientation.Orientation;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.Preparation;
import shearlet.parts.estimation.PreparedImage;

/** Single numbers about an image, for macros that want no result window. */
final class Measurements {
  private Measurements() {}

  /** The deviation of the noise in the first plane, as Denoise estimates it. */
  static double noise(Stack stack, Job job) {
    PreparedImage prepared = Preparation.prepare(stack.planes(), 0, Estimation.AUTOMATIC, job);
    return new EstimationSample(1, only -> prepared, Estimation.AUTOMATIC, job)
        .noisiest()
        .deviation();
  }

  /** The dominant angle, alignment and spread of a one-picture stack. */
  static double[] direction(Stack stack, Job job) {
    DirectionHistogram found =
        Orientation.measure(
                stack.pictures(),
                Double.NaN,
                Estimation.AUTOMATIC,
                stack.shape(),
                (picture, orientation, each) -> orientation.directions(each),
                job)
            .get(0);
    return new double[] {found.dominant(), found.alignment(), found.spread()};
  }

  /** What each band of a coefficient stack holds. */
  static List<String> bandCaptions(Stack coefficients) {
    return CoefficientFormat.read(coefficients.layout()).captions(coefficients.shape());
  }

  /** The scale and angle of a band, both counted from 1; the low-pass has the angle NaN. */
  static double[] band(Stack coefficients, int number) {
    CoefficientFormat format = CoefficientFormat.read(coefficients.layout());
    if (format.isTree() || number < 1 || number > format.bands()) {
      throw new IllegalArgumentException(
          "Give a band from 1 to " + format.bands() + " of coefficients with transform=invariant.");
    }
    StoredBand band = format.stored(coefficients.shape()).get(number - 1);
    return new double[] {band.scale, band.angle};
  }
}
