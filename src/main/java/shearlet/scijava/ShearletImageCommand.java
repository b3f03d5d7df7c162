package shearlet.scijava;

import ij.ImagePlus;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * {@link ShearletService#run} as a module. Its inputs are {@code command}, {@code image} and {@code
 * options}; its outputs {@code result} and, if the command makes an image, {@code output}. It has
 * no menu path, since one would replace the entry of {@code plugins.config}.
 */
@Plugin(type = Command.class, headless = true)
@SuppressWarnings({"NullAway.Init", "UnusedVariable", "FieldCanBeLocal"})
public final class ShearletImageCommand implements Command {
  @Parameter private ShearletService service;

  @Parameter(persist = false)
  private String command;

  @Parameter(required = false)
  private @Nullable ImagePlus image;

  @Parameter(required = false, persist = false)
  private String options = "";

  @Parameter(type = ItemIO.OUTPUT)
  private ShearletResult result;

  @Parameter(type = ItemIO.OUTPUT)
  private @Nullable ImagePlus output;

  @Override
  public void run() {
    result = service.run(command, image, options);
    output = result.firstImage();
  }
}
