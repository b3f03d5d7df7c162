package shearlet.methods.ridges;

import java.util.List;
import shearlet.kernel.geometry.PixelShape;
import shearlet.kernel.tiles.Job;
import shearlet.kernel.tiles.Series;
import shearlet.parts.curves.CurveSettings;
import shearlet.parts.curves.Curves;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.Preparation;

/** The entry point of ridges. */
public final class Ridges {
  private Ridges() {}

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation estimation,
      PixelShape shape,
      Curves.Step<R> step,
      Job job) {
    return Preparation.map(
        series,
        estimation,
        (sample, each) -> RidgeEstimate.of(sample, settings, each),
        (picture, prepared, detector, each) -> {
          detector.report(estimation.listener, picture);
          return step.run(picture, new RidgeFinder(prepared, detector, shape), each);
        },
        job);
  }
}
