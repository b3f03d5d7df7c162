package shearlet.imagej;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import shearlet.image.CoefficientFormat;
import shearlet.running.Failures;

/** Watches ImageJ for windows of coefficients, and for the menu commands that would spoil them. */
final class BandWindows implements ImageListener, CommandListener {
  private static final List<String> ERASING = Arrays.asList("Clear", "Clear Outside");
  private static final List<String> SAVING = Arrays.asList("Save", "Tiff...", "ZIP...");
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  /** ImageJ tells its listeners of one command at a time. */
  private boolean erasing;

  private BandWindows() {}

  /** Starts to watch, until ImageJ quits. */
  static void watch() {
    if (!STARTED.getAndSet(true)) {
      BandWindows watcher = new BandWindows();
      ImagePlus.addImageListener(watcher);
      Executer.addCommandListener(watcher);
    }
  }

  /** The menu entry, for a file that was opened before any Shearlet command ran. */
  static void browse(Caller caller) {
    ProgressTask.run(
        "Shearlet Browse Bands",
        caller,
        job -> {
          ImagePlus image = Images.current("Open the result of Shearlet Decompose first.");
          CoefficientFormat.read(Images.toStack(image).layout);
          BandBrowser.of(image).ifPresent(BandBrowser::follow);
        });
  }

  @Override
  public void imageOpened(ImagePlus image) {
    imageUpdated(image);
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    try {
      if (image.getWindow() != null) {
        BandBrowser.of(image).ifPresent(BandBrowser::follow);
      }
    } catch (RuntimeException e) {
      // A macro may close the image at any moment, and ImageJ tells its listeners later.
      if (image.getWindow() != null) {
        IJ.showStatus("Shearlet: " + Failures.explain(e));
      }
    }
  }

  @Override
  public void imageClosed(ImagePlus image) {}

  @Override
  public @Nullable String commandExecuting(String command) {
    if (SAVING.contains(command)) {
      BandBrowser.of(WindowManager.getCurrentImage()).ifPresent(BandBrowser::rewind);
    } else if (ERASING.contains(command)
        && !erasing
        && BandBrowser.of(WindowManager.getCurrentImage()).isPresent()) {
      eraseToZero(command);
      return null;
    }
    return command;
  }

  /** Left to itself, ImageJ would write the display's minimum. */
  private void eraseToZero(String command) {
    Color colour = Toolbar.getBackgroundColor();
    double value = Toolbar.getBackgroundValue();
    erasing = true;
    Toolbar.setBackgroundValue(0);
    try {
      new Executer(command).run();
    } finally {
      erasing = false;
      Toolbar.setBackgroundColor(colour);
      Toolbar.setBackgroundValue(value);
    }
  }
}
