package shearlet.methods.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import shearlet.image.Hyperstack;
import shearlet.kernel.geometry.Across;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.lists.Lists;
import shearlet.kernel.statistics.Sampling;
import shearlet.kernel.tiles.Job;
import shearlet.parts.estimation.Estimation;
import shearlet.parts.estimation.EstimationSample;
import shearlet.parts.estimation.PreparedImage;

/** Takes a method through an image: it prepares each picture, estimates, and then works. */
public final class Preparation {
  public final Hyperstack image;
  public final Estimation estimation;
  private final Job all;
  private final int channels;

  /** Works on one image with what was estimated for it. */
  public interface Step<E, R> {
    R run(int picture, PreparedImage prepared, E estimate, Job job);
  }

  /** Works on one stack, given as the numbers of its pictures, with what was estimated for it. */
  public interface StackStep<E, R> {
    R run(int[] pictures, EstimationSample sample, E estimate, Job job);
  }

  public Preparation(Hyperstack image, Estimation estimation, Job all) {
    this.image = image;
    this.estimation = estimation;
    this.all = all;
    channels = image.pictureAxes().channels;
  }

  /** The same for a box of every plane. */
  public Preparation part(Box box) {
    return new Preparation(image.part(box), estimation, all);
  }

  public PreparedImage prepare(int picture, Job job) {
    return PreparedImage.of(image.picture(picture), image.selection(), estimation, job);
  }

  public <E, R> List<R> map(BiFunction<EstimationSample, Job, E> estimator, Step<E, R> step) {
    List<EstimationSample> samples =
        Lists.generate(estimation.shared ? channels : 0, i -> sample(picturesOf(i)));
    List<E> shared = Lists.map(samples, sample -> estimator.apply(sample, all.part(0)));
    return image.map(
        all,
        (job, i) -> {
          PreparedImage prepared = prepare(i, job.part(0.03));
          EstimationSample sample =
              estimation.shared
                  ? samples.get(i % channels)
                  : new EstimationSample(1, only -> prepared, estimation, job);
          sample.report(i, prepared.flawed);
          E estimate =
              estimation.shared ? shared.get(i % channels) : estimator.apply(sample, job.part(0));
          return step.run(i, prepared, estimate, job.part(0.97));
        });
  }

  /** Takes a method through the stacks along an axis in turn, with one estimate for each. */
  public <E, R> List<R> mapStacks(
      Across axis, BiFunction<EstimationSample, Job, E> estimator, StackStep<E, R> step) {
    List<int[]> stacks = image.stacks(axis);
    Map<Integer, EstimationSample> samples = new HashMap<>();
    Map<Integer, E> estimates = new HashMap<>();
    List<R> results = new ArrayList<>();
    for (int[] pictures : stacks) {
      if (!estimation.shared) {
        samples.clear();
        estimates.clear();
      }
      int channel = pictures[0] % channels;
      int[] sampled = estimation.shared ? picturesOf(channel) : pictures;
      EstimationSample sample = samples.computeIfAbsent(channel, key -> sample(sampled));
      E estimate = estimates.computeIfAbsent(channel, key -> estimator.apply(sample, all.part(0)));
      results.add(step.run(pictures, sample, estimate, all.part(1.0 / stacks.size())));
    }
    return results;
  }

  /** Those of one channel. */
  public int[] picturesOf(int channel) {
    int count = image.pictureAxes().planes() / channels;
    return IntStream.range(0, count).map(i -> channel + i * channels).toArray();
  }

  private EstimationSample sample(int[] pictures) {
    int[] taken = Sampling.spread(pictures.length);
    Job job = all.part(0);
    return new EstimationSample(
        taken.length, i -> prepare(pictures[taken[i]], job), estimation, job);
  }
}
