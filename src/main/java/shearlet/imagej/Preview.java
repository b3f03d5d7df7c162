package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import ij.process.LUT;
import java.awt.EventQueue;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.image.Display;
import shearlet.image.Layout;
import shearlet.kernel.Job;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Figures;
import shearlet.running.MemoryStorage;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.Storage;
import shearlet.running.options.Values;

/**
 * Lays a command's result for the current plane over the image. A newer request cancels an older
 * one.
 */
final class Preview implements AutoCloseable {

  private final Command command;
  private final ImagePlus image;
  private final Consumer<String> status;
  private final @Nullable Overlay original;
  private final AtomicInteger newest = new AtomicInteger();
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  Preview(Command command, ImagePlus image, Consumer<String> status) {
    this.command = command;
    this.image = image;
    this.status = status;
    original = image.getOverlay();
  }

  /** Starts a preview with these values, or with none removes it. Returns at once. */
  void show(@Nullable Values values) {
    int request = newest.incrementAndGet();
    if (values == null) {
      image.setOverlay(original);
    } else {
      worker.execute(() -> compute(values, request));
    }
  }

  @Override
  public synchronized void close() {
    show(null);
    worker.shutdown();
  }

  private void compute(Values values, int request) {
    try {
      MemoryStorage storage = new MemoryStorage();
      Job job =
          Job.of(Math.max(1, Prefs.getThreads()), fraction -> {}, () -> newest.get() != request);
      Outcome outcome =
          Run.execute(
              command,
              values,
              Images.toStack(image).only(image.getCurrentSlice() - 1),
              storage,
              job);
      Overlay overlay = new Overlay(picture(outcome, storage));
      EventQueue.invokeLater(() -> lay(overlay, outcome.figures(), request));
    } catch (CancellationException e) {
      IJ.showStatus("");
    } catch (RuntimeException | OutOfMemoryError e) {
      status.accept(Failures.explain(e));
    }
  }

  private synchronized void lay(Overlay overlay, Figures figures, int request) {
    if (newest.get() == request) {
      image.setOverlay(overlay);
      status.accept(
          figures.names().stream()
              .map(name -> String.format(Locale.ROOT, "%s %.3g", name, figures.median(name)))
              .collect(Collectors.joining(", ")));
    }
  }

  private ImageRoi picture(Outcome outcome, MemoryStorage storage) {
    Layout layout = Objects.requireNonNull(outcome.images().get(Storage.MAIN));
    ImagePlus result = Images.toImage("preview", layout, storage.arrays(Storage.MAIN));
    if (outcome.isMask()) {
      result.getProcessor().setColorModel(Images.colourModel(Display.ramp(0xffff00)));
    } else if (command.keepsValues()) {
      matchDisplay(result);
    }
    ImageRoi roi = new ImageRoi(0, 0, new ColorProcessor(result.getImage()));
    roi.setZeroTransparent(outcome.isMask());
    return roi;
  }

  /** Shows the result as the input is shown, so that only the command makes them differ. */
  private void matchDisplay(ImagePlus result) {
    if (image.getBitDepth() != 24) {
      double offset =
          image.getLocalCalibration().isSigned16Bit() && result.getBitDepth() == 32 ? 32768 : 0;
      result.setLut(
          new LUT(
              image.getLuts()[image.isComposite() ? image.getChannel() - 1 : 0],
              image.getDisplayRangeMin() - offset,
              image.getDisplayRangeMax() - offset));
    }
  }
}
