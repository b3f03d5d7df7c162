package shearlet.methods.curves;

import java.util.List;
import shearlet.kernel.Job;
import shearlet.kernel.PixelShape;
import shearlet.kernel.Series;
import shearlet.methods.scene.Estimation;
import shearlet.methods.scene.Scenes;

/** The entry point of edges and ridges. */
public final class Curves {
  /** Takes from one picture's finder the results that the caller wants. */
  public interface Step<R> {
    R run(int picture, CurveFinder finder, Job job);
  }

  private Curves() {}

  public static <R> List<R> find(
      Series series,
      CurveSettings settings,
      Estimation how,
      PixelShape shape,
      Step<R> step,
      Job job) {
    return Scenes.map(
        series,
        how,
        (survey, each) ->
            settings.isRidges()
                ? RidgeEstimate.of(survey, settings, each)
                : EdgeEstimate.of(survey, settings, each),
        (picture, scene, detector, each) -> {
          detector.report(how.listener, picture);
          return step.run(picture, new CurveFinder(scene, detector, shape), each);
        },
        job);
  }
}
