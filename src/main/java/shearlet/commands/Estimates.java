package shearlet.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.commands.data.Axes;
import shearlet.commands.options.Option;
import shearlet.kernel.Job;
import shearlet.methods.scene.Sample;

/** Gives each plane, of type P, its own estimate, or with {@code estimate=shared} its channel's. */
final class Estimates<P, T> {
  private enum Estimate {
    PLANE,
    SHARED
  }

  static final Option<Estimate> OPTION =
      Option.choice("estimate", Estimate.class)
          .described(
              "Estimate for",
              "Estimate for each plane, or once for all slices and frames of a channel, so that results do not flicker.");

  private final Estimator<P, T> estimator;
  private final List<T> byChannel = new ArrayList<>();

  /** Estimates from some planes, which it fetches one at a time. */
  interface Estimator<P, T> {
    T from(int count, IntFunction<P> planes, Job job);
  }

  Estimates(Run run, Axes axes, IntFunction<P> planes, Estimator<P, T> estimator) {
    this.estimator = estimator;
    if (run.get(OPTION) == Estimate.SHARED) {
      int[] taken = Sample.spread(axes.slices * axes.frames);
      for (int channel = 0; channel < axes.channels; channel++) {
        int first = channel;
        byChannel.add(
            estimator.from(
                taken.length,
                i -> planes.apply(first + taken[i] * axes.channels),
                run.job().part(0)));
      }
    }
  }

  /** Takes the plane that the caller has in hand, so that a virtual stack's is read only once. */
  T of(P plane, int channel, Job job) {
    return byChannel.isEmpty() ? estimator.from(1, i -> plane, job) : byChannel.get(channel);
  }
}
