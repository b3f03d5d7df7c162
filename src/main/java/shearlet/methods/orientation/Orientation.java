package shearlet.methods.orientation;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Limits;
import shearlet.methods.scene.Scenes;

/** The entry point of orientation. */
public final class Orientation {
  private Orientation() {}

  /** Measures each picture, at a scale in pixels that is estimated if it is NaN. */
  public static List<DirectionHistogram> measure(
      Series series, double scale, Estimation how, PixelShape shape, Job job) {
    Limits.check("scale", scale, Limits.LEAST_SCALE, Limits.MOST_SCALE);
    return Scenes.map(
        series,
        how,
        (survey, each) -> DirectionEstimator.of(survey, scale, each),
        (picture, scene, estimator, each) -> {
          how.listener.note("scale", picture, estimator.scale);
          return estimator.count(scene.selected(each), shape, each).histogram();
        },
        job);
  }
}
