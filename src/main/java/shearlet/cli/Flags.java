package shearlet.cli;

import java.util.ArrayList;
import java.util.List;
import shearlet.batch.Batch;
import shearlet.batch.FileTask;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.running.Command;

/** The options that the command line takes. */
final class Flags {
  static final Option<Integer> THREADS =
      Option.integer("threads", "all", 1, 4096)
          .orElse("all", 0)
          .described("Threads", "How many cores to use; the result does not depend on it.");

  private Flags() {}

  static List<Option<?>> of(Command command) {
    List<Option<?>> options = new ArrayList<>(command.optionsIn(Host.FILES));
    if (command.takesImage()) {
      options.add(FileTask.SERIES);
      options.addAll(Batch.OPTIONS);
    }
    if (command.kind != Command.Kind.REPORT) {
      options.addAll(FileTask.OPTIONS);
    }
    options.add(THREADS);
    return options;
  }
}
