package shearlet.scijava;

import ij.ImagePlus;
import ij.Prefs;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.app.StatusService;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.service.AbstractService;
import org.scijava.service.Service;
import shearlet.api.NamedImage;
import shearlet.api.Shearlets;
import shearlet.batch.FileCall;
import shearlet.commands.Catalogue;
import shearlet.image.Hyperstack;
import shearlet.imagej.BioFormats;
import shearlet.imagej.Images;
import shearlet.imagej.OpenRegions;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.OptionLine;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.MemoryStorage;
import shearlet.running.Run;

/**
 * Internal: public only so that SciJava can make it. Ask the context for {@link ShearletService}.
 */
@Plugin(type = Service.class)
@SuppressWarnings("NullAway.Init")
public final class DefaultShearletService extends AbstractService implements ShearletService {
  private static final int PROGRESS_STEPS = 1000;

  @Parameter private StatusService status;
  @Parameter private LogService logger;

  @Override
  public Shearlets api() {
    return Shearlets.create().withThreads(threads()).withProgress(this::showProgress);
  }

  @Override
  public ShearletResult run(String name, @Nullable ImagePlus image, String options) {
    return run(name, image, OptionLine.parse(options));
  }

  @Override
  public ShearletResult run(String name, @Nullable Object image, String options) {
    return run(name, image, OptionLine.parse(options));
  }

  ShearletResult run(String name, @Nullable Object image, Map<String, String> options) {
    Command command = Catalogue.named(name);
    MemoryStorage storage = new MemoryStorage();
    Values values = command.values(Host.FILES, options);
    try (OpenRegions regions = new OpenRegions()) {
      return new ShearletResult(
          name,
          Run.execute(
              command, values, image == null ? null : input(image), regions, storage, job()),
          storage);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int runOnFiles(String command, File input, File output, String options)
      throws IOException {
    return new FileCall(Catalogue.named(command), OptionLine.parse(options), BioFormats::openAny)
        .run(
            input.toPath(),
            output.toPath(),
            job(),
            (line, failed) -> {
              if (failed) {
                logger.error(line);
              } else {
                status.showStatus(line);
              }
            });
  }

  private static Hyperstack input(Object image) {
    return image instanceof ImagePlus
        ? Images.toStack((ImagePlus) image)
        : NamedImage.forCommand(image);
  }

  private static int threads() {
    return Math.max(1, Prefs.getThreads());
  }

  private Job job() {
    return Job.of(threads(), this::showProgress, Thread.currentThread()::isInterrupted);
  }

  private void showProgress(double fraction) {
    status.showProgress((int) Math.rint(PROGRESS_STEPS * fraction), PROGRESS_STEPS);
  }
}
