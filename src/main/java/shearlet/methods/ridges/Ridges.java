package shearlet.methods.ridges;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.curves.CurveSettings;
import shearlet.methods.curves.Curves;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scenes;

/** The entry point of ridges. */
public final class Ridges {
  private Ridges() {}

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation how,
      PixelShape shape,
      Curves.Step<R> step,
      Job job) {
    return Scenes.map(
        series,
        how,
        (survey, each) -> RidgeEstimate.of(survey, settings, each),
        (picture, scene, detector, each) -> {
          detector.report(how.listener, picture);
          return step.run(picture, new RidgeFinder(scene, detector, shape), each);
        },
        job);
  }
}
