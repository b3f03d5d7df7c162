package shearlet.running;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.kernel.Job;
import shearlet.kernel.Sink;
import shearlet.kernel.T;
import shearlet.running.options.Option;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/** One command at work: what it is given, and where it puts what it finds. */
public final class Run {
  private final Values values;
  private final @Nullable Stack input;
  private final Storage storage;
  private final Job job;
  private final Outcome outcome = new Outcome();

  private Run(Values values, @Nullable Stack input, Storage storage, Job job) {
    this.values = values;
    this.input = input;
    this.storage = storage;
    this.job = job;
  }

  /** Runs a command. Pixels go to the storage; everything else comes back. */
  public static Outcome execute(
      Command command, Values values, @Nullable Stack input, Storage storage, Job job) {
    Run run = new Run(values, input, storage, job);
    command.run(run);
    run.outcome.record(command, values);
    return run.outcome;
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
