package shearlet.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.image.Layout;
import shearlet.image.RegionSet;
import shearlet.image.Stack;
import shearlet.kernel.geometry.Box;
import shearlet.kernel.pixels.Sink;
import shearlet.kernel.tiles.Job;
import shearlet.running.options.Option;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/** One command at work: what it is given, and where it puts what it finds. */
public final class Run {
  private final Values values;
  private final @Nullable Stack input;
  private final Storage storage;
  private final Job job;
  private final RegionSource regions;
  private final Outcome outcome;

  private Run(
      Values values, @Nullable Stack input, RegionSource regions, Storage storage, Job job) {
    this.values = values;
    this.input = input;
    this.regions = regions;
    this.storage = storage;
    this.job = job;
    outcome = new Outcome(input);
  }

  /** Runs a command. Pixels go to the storage; everything else comes back. */
  public static Outcome execute(
      Command command,
      Values values,
      @Nullable Stack input,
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
    values.readings().forEach(run.outcome.figures()::warn);
    run.outcome.input().ifPresent(stack -> tellSelection(stack, run.outcome.figures()));
    run.outcome.record(command, values);
    return run.outcome;
  }

  /** A selection may be too small to see, or have come with the file. */
  private static void tellSelection(Stack input, Figures figures) {
    if (!input.selection().isAll(input.axes().bounds())) {
      Box box = input.selection().box();
      figures.warn(
          "Only the selection of "
              + box.width
              + " x "
              + box.height
              + " pixels at ("
              + box.x
              + ", "
              + box.y
              + ") was used. For the whole image, choose Select None.");
    }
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
  public Stack image(String name) {
    try {
      return regions.image(name, input());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  public Values values() {
    return values;
  }

  public Stack input() {
    if (input == null) {
      throw new UsageException("This command needs an image; open one first.");
    }
    return input;
  }

  public Job job() {
    return job;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Starts a result image, and gives the sink of each of its planes. */
  public IntFunction<Sink> newImage(String role, Layout layout) {
    outcome.addImage(role, layout.stored());
    return storage.allocate(role, layout);
  }
}
