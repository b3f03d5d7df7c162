package shearlet.imagej;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import shearlet.api.Directions;
import shearlet.api.HostedShearlets;
import shearlet.image.CoefficientFormat;
import shearlet.image.Hyperstack;
import shearlet.image.Storage;
import shearlet.image.StoredBand;
import shearlet.image.Work;
import shearlet.kernel.pixels.Plane;
import shearlet.kernel.tiles.Job;
import shearlet.options.Values;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;

/** Single numbers about the current image, for macros that want no result window. */
final class Measurements {
  private Measurements() {}

  /** The deviation of the noise in the plane on show, as Denoise estimates it. */
  static double noise(Job job) {
    Hyperstack stack = onShow();
    List<Plane> first = Collections.singletonList(stack.plane(0));
    PreparedImage prepared = PreparedImage.of(first, stack.selection(), Estimation.AUTOMATIC, job);
    return new EstimationSample(1, only -> prepared, Estimation.AUTOMATIC, job)
        .noisiest()
        .deviation();
  }

  /** The dominant angle, alignment and spread of the plane on show. */
  static double[] direction(Job job) {
    Work work = new Work(Values.DEFAULTS, job, Estimation.Listener.NONE, Storage.NOWHERE);
    Directions found = new HostedShearlets(work).shearlets.orientation(onShow());
    return new double[] {found.dominantAngle(), found.alignment(), found.spread()};
  }

  /** What each band of a coefficient stack holds. */
  static List<String> bandCaptions() {
    Hyperstack coefficients = Images.toStack(current());
    return CoefficientFormat.read(coefficients.layout).captions(coefficients.shape());
  }

  /** The scale and angle of a band, both counted from 1; the low-pass has the angle NaN. */
  static double[] band(int number) {
    Hyperstack coefficients = Images.toStack(current());
    CoefficientFormat format = CoefficientFormat.read(coefficients.layout);
    if (format.isTree() || number < 1 || number > format.bands()) {
      throw new IllegalArgumentException(
          "Give a band from 1 to " + format.bands() + " of coefficients with transform=invariant.");
    }
    StoredBand band = format.stored(coefficients.shape()).get(number - 1);
    return new double[] {band.scale, band.angle};
  }

  private static ImagePlus current() {
    return Images.current("Open an image first.");
  }

  private static Hyperstack onShow() {
    ImagePlus image = current();
    return Images.toStack(image).onShow(image.getC() - 1);
  }
}
