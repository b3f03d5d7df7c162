package shearlet.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import shearlet.api.HostedShearlets;
import shearlet.api.Shearlets;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.RegionSet;
import shearlet.image.RegionSource;
import shearlet.image.Storage;
import shearlet.image.Work;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.Values;

/** One command at work: what it is given, and where it puts what it finds. */
public final class Run implements Storage {
  public static final Option<Boolean> APPEND =
      Option.flag("append", false)
          .onlyIn(Host.WINDOWS)
          .described("Add to the open table", "Keeps the table's rows of earlier runs.")
          .advanced();

  public final Values values;

  private final Storage storage;
  public final Job job;
  private final RegionSource regions;
  public final Outcome outcome;

  private Run(
      Values values, @Nullable Hyperstack input, RegionSource regions, Storage storage, Job job) {
    this.values = values;

    this.regions = regions;
    this.storage = storage;
    this.job = job;
    outcome = new Outcome(input);
    outcome.appended = values.get(APPEND);
  }

  /** Runs a command. Pixels go to the storage; everything else comes back. */
  public static Outcome execute(
      Command command,
      Values values,
      @Nullable Hyperstack input,
      RegionSource regions,
      Storage storage,
      Job job) {
    Run run =
        new Run(
            values,
            input == null ? null : command.prepared(PlaneChoice.apply(input, values), values),
            regions,
            storage,
            job);
    command.run(run);
    values.readings().forEach(run.outcome.figures::warn);
    // A selection may be too small to see, or have come with the file.
    if (input != null && !run.input().selection().isAll(input.bounds())) {
      Box box = run.input().selection().box;
      run.outcome.figures.warn(
          String.format(
              "Only the selection of %s x %s pixels at (%s, %s) was used. For the whole image, choose Select None.",
              box.width, box.height, box.x, box.y));
    }
    run.outcome.record(command, values);
    return run.outcome;
  }

  /** The regions that the user has named. */
  public RegionSet regions(String name) {
    try {
      return regions.open(name, input());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Another image that the user has named. */
  public Hyperstack image(String name) {
    try {
      return regions.image(name, input());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  public Hyperstack input() {
    return outcome.input();
  }

  /** The API, with this run's threads, figures and results. */
  public Shearlets api() {
    return hosted(this).shearlets;
  }

  /** The same with the calls for hosts, and a storage that stands before this run's. */
  public HostedShearlets hosted(Storage results) {
    return new HostedShearlets(new Work(values, job, outcome.figures, results));
  }

  @Override
  public Hyperstack allocate(String role, Layout layout) {
    layout.axes().checkedForImageJ();
    outcome.images.put(role, layout.stored());
    return storage.allocate(role, layout);
  }
}
