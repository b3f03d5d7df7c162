package shearlet.methods.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import shearlet.kernel.Job;
import shearlet.kernel.Series;

/** Takes a method through a series: each picture's scene, its estimate, and then the work. */
public final class Scenes {
  /** Works on one scene with what was estimated for it. */
  public interface Step<E, R> {
    R run(int picture, Scene scene, E estimate, Job job);
  }

  private Scenes() {}

  public static <E, R> List<R> map(
      Series series,
      Estimation how,
      BiFunction<Survey, Job, E> estimator,
      Step<E, R> step,
      Job all) {
    List<Survey> surveys = new ArrayList<>();
    List<E> shared = new ArrayList<>();
    int[] taken = Crops.spread(series.count / series.channels);
    for (int channel = 0; how.shared && channel < series.channels; channel++) {
      int first = channel;
      Job job = all.part(0);
      surveys.add(
          new Survey(
              taken.length,
              i -> scene(series, first + taken[i] * series.channels, how, job),
              how,
              job));
      shared.add(estimator.apply(surveys.get(channel), job));
    }
    return series.map(
        all,
        (job, i) -> {
          Scene scene = scene(series, i, how, job.part(0.03));
          Survey survey =
              how.shared
                  ? surveys.get(i % series.channels)
                  : new Survey(1, only -> scene, how, job);
          survey.report(how, i, scene);
          E estimate =
              how.shared ? shared.get(i % series.channels) : estimator.apply(survey, job.part(0));
          return step.run(i, scene, estimate, job.part(0.97));
        });
  }

  public static Scene scene(Series series, int picture, Estimation how, Job job) {
    return Scene.of(series.picture(picture), series.selection, how, job);
  }
}
