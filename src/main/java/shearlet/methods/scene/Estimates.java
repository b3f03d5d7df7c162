package shearlet.methods.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import shearlet.kernel.Job;
import shearlet.kernel.Series;

/** Gives each picture, of type P, its own estimate or its channel's shared one. */
public final class Estimates<P, T> {
  private final Estimator<P, T> estimator;
  private final List<T> byChannel = new ArrayList<>();

  /** Estimates from some pictures, which it fetches one at a time. */
  public interface Estimator<P, T> {
    T from(int count, IntFunction<P> pictures, Job job);
  }

  public Estimates(
      Series series, boolean shared, IntFunction<P> pictures, Estimator<P, T> estimator, Job job) {
    this.estimator = estimator;
    int[] taken = Crops.spread(series.count / series.channels);
    for (int channel = 0; shared && channel < series.channels; channel++) {
      int first = channel;
      byChannel.add(
          estimator.from(
              taken.length, i -> pictures.apply(first + taken[i] * series.channels), job.part(0)));
    }
  }

  /** Takes the picture that the caller has in hand, so that a virtual stack's is read only once. */
  public T of(P picture, int index, Job job) {
    return byChannel.isEmpty()
        ? estimator.from(1, i -> picture, job)
        : byChannel.get(index % byChannel.size());
  }
}
