package shearlet.methods.upsample;

import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.StackCalibration;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Plane;
import shearlet.parts.flaws.Unpadded;
import shearlet.settings.CommonSettings;
import shearlet.settings.SubdivideSettings;
import shearlet.transforms.subdivision.Scheme;
import shearlet.transforms.subdivision.Subdivision;

/** The entry point of the paper's subdivision. */
public final class Subdividing {
  private Subdividing() {}

  /** Subdivides the selection's bounding box by the paper's scheme. */
  public static Hyperstack subdivide(Hyperstack image, Scheme scheme, Work work) {
    Hyperstack input = image.cropped();
    SubdivideSettings settings = new SubdivideSettings(work.values, input.shape());
    Subdivision subdivision =
        new Subdivision(scheme, settings.path, settings.cone, settings.square, input.bounds());
    Hyperstack result = work.newImage(layout(input.layout, subdivision));
    work.listener.note("angle", 0, settings.path.leanAngle(settings.cone, input.shape()));
    work.job.forEachPlane(
        input.axes().planes(),
        subdivision.bounds().area(),
        (job, i) -> {
          Plane plane = input.plane(i);
          Unpadded unpadded =
              new Unpadded(plane, CommonSettings.keepsPadding(work.values), job.part(0));
          subdivision.apply(unpadded.screened.raw, plane, result.sink(i), job);
        });
    return result;
  }

  /** The shear turns about the input's first row or column, whose calibrated positions stay. */
  private static Layout layout(Layout input, Subdivision subdivision) {
    Box finer = subdivision.refinement();
    double[] first = subdivision.imageOf(0, 0);
    StackCalibration calibration = input.calibration().anchored(input.axes().height);
    return input
        .forOtherValues()
        .withAxes(input.axes().resized(subdivision.bounds().width, subdivision.bounds().height))
        .withCalibration(
            calibration.withPlane(
                calibration.x.refined(finer.width, first[0]),
                calibration.y.refined(finer.height, first[1])));
  }
}
