package shearlet.scijava;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * {@link ShearletService#runOnFiles} as a module. Its inputs are {@code command}, {@code source},
 * {@code target} and {@code options}; its output is {@code failed}.
 */
@Plugin(type = Command.class, headless = true)
@SuppressWarnings({"NullAway.Init", "UnusedVariable", "FieldCanBeLocal"})
public final class ShearletFilesCommand implements Command {
  @Parameter private ShearletService service;

  @Parameter(persist = false)
  private String command;

  @Parameter(persist = false)
  private File source;

  @Parameter(persist = false)
  private File target;

  @Parameter(required = false, persist = false)
  private String options = "";

  @Parameter(type = ItemIO.OUTPUT)
  private int failed;

  @Override
  public void run() {
    try {
      failed = service.runOnFiles(command, source, target, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
