package shearlet.methods.ridges;

import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.parts.curves.CurveFinder;
import shearlet.parts.curves.Detector;
import shearlet.parts.estimation.EstimationSample;
import shearlet.settings.CurveSettings;

/** Finds ridges. */
public final class Ridges {
  private Ridges() {}

  public static CurveFinder.Factory estimate(
      EstimationSample sample, CurveSettings settings, PixelShape shape, Job job) {
    Detector detector = RidgeEstimate.of(sample, settings, job);
    return (prepared, picture, each) -> {
      detector.report(sample.estimation.listener, picture);
      return new RidgeFinder(prepared, detector, shape);
    };
  }
}
