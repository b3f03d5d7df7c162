package shearlet.methods.orientation;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Limits;
import shearlet.methods.scene.Scenes;

/** The entry point of orientation, and what it finds in one picture. */
public final class Orientation {
  public final double noise;
  public final double scale;
  public final DirectionHistogram directions;

  private Orientation(DirectionEstimator estimator, DirectionHistogram directions) {
    noise = estimator.noise();
    scale = estimator.scale();
    this.directions = directions;
  }

  /** Measures each picture, at a scale in pixels that is estimated if it is NaN. */
  public static List<Orientation> measure(
      Series series, double scale, Estimation how, PixelShape shape, Job job) {
    Limits.check("scale", scale, Limits.LEAST_SCALE, Limits.MOST_SCALE);
    return Scenes.map(
        series,
        how,
        (crops, each) -> new DirectionEstimator(crops, scale, how.noise, each),
        (picture, scene, estimator, each) ->
            new Orientation(estimator, estimator.measure(scene, shape, each)),
        job);
  }
}
