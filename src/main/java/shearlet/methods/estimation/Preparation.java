package shearlet.methods.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;

/** Takes a method through an image: it prepares each picture, estimates, and then works. */
public final class Preparation {
  /** Works on one image with what was estimated for it. */
  public interface Step<E, R> {
    R run(int picture, PreparedImage prepared, E estimate, Job job);
  }

  private Preparation() {}

  public static <E, R> List<R> map(
      Hyperstack image,
      Estimation estimation,
      BiFunction<EstimationSample, Job, E> estimator,
      Step<E, R> step,
      Job all) {
    List<EstimationSample> samples = new ArrayList<>();
    List<E> shared = new ArrayList<>();
    for (int channel = 0; estimation.shared && channel < image.pictureAxes().channels; channel++) {
      samples.add(sample(image, channelOf(image, channel), estimation, all));
      shared.add(estimator.apply(samples.get(channel), all.part(0)));
    }
    return image.map(
        all,
        (job, i) -> {
          PreparedImage prepared = prepare(image, i, estimation, job.part(0.03));
          EstimationSample sample =
              estimation.shared
                  ? samples.get(i % image.pictureAxes().channels)
                  : new EstimationSample(1, only -> prepared, estimation, job);
          sample.report(estimation, i, prepared.flawed());
          E estimate =
              estimation.shared
                  ? shared.get(i % image.pictureAxes().channels)
                  : estimator.apply(sample, job.part(0));
          return step.run(i, prepared, estimate, job.part(0.97));
        });
  }

  /** Works on one stack, given as the numbers of its pictures, with what was estimated for it. */
  public interface StackStep<E, R> {
    R run(int[] pictures, EstimationSample sample, E estimate, Job job);
  }

  /** Takes a method through the stacks along an axis in turn, with one estimate for each. */
  public static <E, R> List<R> mapStacks(
      Hyperstack image,
      Across axis,
      Estimation estimation,
      BiFunction<EstimationSample, Job, E> estimator,
      StackStep<E, R> step,
      Job all) {
    List<int[]> stacks = image.stacks(axis);
    Map<Integer, EstimationSample> samples = new HashMap<>();
    Map<Integer, E> estimates = new HashMap<>();
    List<R> results = new ArrayList<>();
    for (int[] pictures : stacks) {
      if (!estimation.shared) {
        samples.clear();
        estimates.clear();
      }
      int channel = pictures[0] % image.pictureAxes().channels;
      EstimationSample sample =
          samples.computeIfAbsent(
              channel,
              key ->
                  sample(
                      image,
                      estimation.shared ? channelOf(image, key) : pictures,
                      estimation,
                      all));
      E estimate = estimates.computeIfAbsent(channel, key -> estimator.apply(sample, all.part(0)));
      results.add(step.run(pictures, sample, estimate, all.part(1.0 / stacks.size())));
    }
    return results;
  }

  private static int[] channelOf(Hyperstack image, int channel) {
    return IntStream.range(0, image.pictureAxes().planes() / image.pictureAxes().channels)
        .map(i -> channel + i * image.pictureAxes().channels)
        .toArray();
  }

  private static EstimationSample sample(
      Hyperstack image, int[] pictures, Estimation estimation, Job all) {
    int[] taken = Sampling.spread(pictures.length);
    Job job = all.part(0);
    return new EstimationSample(
        taken.length, i -> prepare(image, pictures[taken[i]], estimation, job), estimation, job);
  }

  public static PreparedImage prepare(
      Hyperstack image, int picture, Estimation estimation, Job job) {
    return PreparedImage.of(image.picture(picture), image.selection(), estimation, job);
  }
}
