package shearlet.commands;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import shearlet.commands.data.Layout;
import shearlet.commands.data.Stack;
import shearlet.commands.data.Storage;
import shearlet.commands.options.Option;
import shearlet.commands.options.UsageException;
import shearlet.commands.options.Values;
import shearlet.kernel.Job;
import shearlet.kernel.Sink;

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

  <T> T get(Option<T> option) {
    return values.get(option);
  }

  Values values() {
    return values;
  }

  Stack input() {
    if (input == null) {
      throw new UsageException("This command needs an image; open one first.");
    }
    return input;
  }

  Job job() {
    return job;
  }

  Outcome outcome() {
    return outcome;
  }

  /** Starts a result image, and gives the sink of each of its planes. */
  IntFunction<Sink> newImage(String role, Layout layout) {
    outcome.addImage(role, layout);
    return storage.allocate(role, layout);
  }
}
