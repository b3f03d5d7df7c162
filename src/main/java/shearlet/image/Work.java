package shearlet.image;

import shearlet.kernel.tiles.Job;
import shearlet.options.Values;
import shearlet.parts.estimation.Estimation;

/** What a method is given beside its image. */
public final class Work {
  public final Values values;
  public final Job job;
  public final Estimation.Listener listener;
  public final Storage storage;

  public Work(Values values, Job job, Estimation.Listener listener, Storage storage) {
    this.values = values;
    this.job = job;
    this.listener = listener;
    this.storage = storage;
  }

  /** The same for a step that makes up a fraction of it. */
  public Work part(double fraction) {
    return new Work(values, job.part(fraction), listener, storage);
  }

  public Estimation estimation() {
    return new Estimation(values, listener);
  }

  /** Starts the main result. */
  public Hyperstack newImage(Layout layout) {
    return storage.allocate(Storage.MAIN, layout);
  }
}
