package shearlet.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import shearlet.image.RegionSource;
import shearlet.io.files.FileNames;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.Run;

/**
 * Any command on the files or folders that it takes, as the command line, macros and scripts ask
 * for it.
 */
public final class FileCall {
  private final Command command;
  private final Map<String, String> texts;
  private final Opener opener;

  public FileCall(Command command, Map<String, String> texts, Opener opener) {
    this.command = command;
    this.texts = texts;
    this.opener = opener;
  }

  /**
   * Ignores a path that the command does not take, and gives the number of a folder's files that
   * failed.
   */
  public int run(Path input, Path output, Job job, Batch.Listener listener) throws IOException {
    if (command.kind == Command.Kind.REPORT) {
      listener.finished(
          Run.execute(
                  command,
                  command.values(Host.FILES, texts),
                  null,
                  RegionSource.NONE,
                  new MemoryStorage(),
                  job)
              .report(),
          false);
    } else if (command.kind == Command.Kind.NEW_IMAGE) {
      boolean made = new FileTask(command, texts, opener).make(output, job);
      listener.finished(
          FileNames.name(output) + (made ? ": done" : ": skipped, as it exists"), false);
    } else {
      Summary summary = new Batch(command, texts, opener).runOnEither(input, output, job, listener);
      if (Files.isDirectory(input)) {
        listener.finished(summary.toString(), false);
      } else if (summary.count(Summary.Status.FAILED) > 0) {
        throw new IOException("Of its series, " + summary + ". " + summary.firstFailure);
      }
      return summary.count(Summary.Status.FAILED);
    }
    return 0;
  }
}
