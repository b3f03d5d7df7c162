package shearlet.methods.ridges;

import shearlet.image.Hyperstack;
import shearlet.kernel.tiles.Job;
import shearlet.methods.estimation.Preparation;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.estimation.Estimation;
import shearlet.settings.CurveSettings;

/** Finds ridges. */
public final class Ridges {
  private Ridges() {}

  public static void find(
      Hyperstack image,
      CurveSettings settings,
      Estimation estimation,
      CurveFinder.Step step,
      Job job) {
    Preparation.map(
        image,
        estimation,
        (sample, each) -> RidgeEstimate.of(sample, settings, each),
        (picture, prepared, detector, each) -> {
          detector.report(estimation.listener, picture);
          step.run(picture, new RidgeFinder(prepared, detector, image.shape()), each);
          return picture;
        },
        job);
  }
}
