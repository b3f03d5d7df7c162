package shearlet.methods.scene;

import java.util.List;
import java.util.function.BiFunction;
import shearlet.kernel.Job;
import shearlet.kernel.Series;

/** Takes a method through a series: each picture's scene, its estimate, and then the work. */
public final class Scenes {
  /** Works on one scene with what was estimated for it. */
  public interface Step<T, R> {
    R run(int picture, Scene scene, T estimate, Job job);
  }

  private Scenes() {}

  public static <T, R> List<R> map(
      Series series,
      Estimation how,
      BiFunction<Crops, Job, T> estimator,
      Step<T, R> step,
      Job all) {
    Estimates<Scene, T> estimates =
        new Estimates<>(
            series,
            how.shared,
            i -> new Scene(series.picture(i), series.selection, all.part(0)),
            (count, scenes, job) -> estimator.apply(Crops.ofSeries(count, scenes, job), job),
            all);
    return series.map(
        all,
        (job, i) -> {
          Scene scene = new Scene(series.picture(i), series.selection, job.part(0.02));
          return step.run(i, scene, estimates.of(scene, i, job.part(0.13)), job.part(0.85));
        });
  }
}
