package shearlet.methods.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import shearlet.kernel.Across;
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
    for (int channel = 0; how.shared && channel < series.channels; channel++) {
      surveys.add(survey(series, channelOf(series, channel), how, all));
      shared.add(estimator.apply(surveys.get(channel), all.part(0)));
    }
    return series.map(
        all,
        (job, i) -> {
          Scene scene = scene(series, i, how, job.part(0.03));
          Survey survey =
              how.shared
                  ? surveys.get(i % series.channels)
                  : new Survey(1, only -> scene, how, job);
          survey.report(how, i, scene.flawed());
          E estimate =
              how.shared ? shared.get(i % series.channels) : estimator.apply(survey, job.part(0));
          return step.run(i, scene, estimate, job.part(0.97));
        });
  }

  /** Works on one stack, given as the numbers of its pictures, with what was estimated for it. */
  public interface StackStep<E, R> {
    R run(int[] pictures, Survey survey, E estimate, Job job);
  }

  /** Takes a method through the stacks along an axis in turn, with one estimate for each. */
  public static <E, R> List<R> mapStacks(
      Series series,
      Across axis,
      Estimation how,
      BiFunction<Survey, Job, E> estimator,
      StackStep<E, R> step,
      Job all) {
    List<int[]> stacks = series.stacks(axis);
    Map<Integer, Survey> surveys = new HashMap<>();
    Map<Integer, E> estimates = new HashMap<>();
    List<R> results = new ArrayList<>();
    for (int[] pictures : stacks) {
      if (!how.shared) {
        surveys.clear();
        estimates.clear();
      }
      int channel = pictures[0] % series.channels;
      Survey survey =
          surveys.computeIfAbsent(
              channel,
              key -> survey(series, how.shared ? channelOf(series, key) : pictures, how, all));
      E estimate = estimates.computeIfAbsent(channel, key -> estimator.apply(survey, all.part(0)));
      results.add(step.run(pictures, survey, estimate, all.part(1.0 / stacks.size())));
    }
    return results;
  }

  private static int[] channelOf(Series series, int channel) {
    return IntStream.range(0, series.count / series.channels)
        .map(i -> channel + i * series.channels)
        .toArray();
  }

  private static Survey survey(Series series, int[] pictures, Estimation how, Job all) {
    int[] taken = Crops.spread(pictures.length);
    Job job = all.part(0);
    return new Survey(taken.length, i -> scene(series, pictures[taken[i]], how, job), how, job);
  }

  public static Scene scene(Series series, int picture, Estimation how, Job job) {
    return Scene.of(series.picture(picture), series.selection, how, job);
  }
}
