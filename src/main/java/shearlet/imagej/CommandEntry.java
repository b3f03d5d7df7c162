package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import shearlet.commands.Catalogue;
import shearlet.image.Stack;
import shearlet.kernel.Job;
import shearlet.running.Command;
import shearlet.running.Outcome;
import shearlet.running.Run;
import shearlet.running.options.Host;
import shearlet.running.options.OptionLine;
import shearlet.running.options.UsageException;
import shearlet.running.options.Values;

/** One command, from its dialog or macro options to its windows. */
final class CommandEntry {
  private final Command command;
  private final Caller caller;
  private final String label;

  CommandEntry(Command command, Caller caller) {
    this.command = command;
    this.caller = caller;
    label = Catalogue.label(command);
  }

  void run() {
    ProgressTask.run(
        label,
        caller,
        job -> {
          Values given =
              caller.isPerson()
                  ? null
                  : command.values(Host.WINDOWS, OptionLine.parse(caller.options()));
          ImagePlus image = command.takesImage() ? WindowManager.getCurrentImage() : null;
          if (command.takesImage() && image == null) {
            throw new UsageException(
                "Open an image first, or make one with Plugins > Shearlet > Shearlet Test Image.");
          }
          Values values = given != null ? given : ask(image);
          checkManager(values);
          if (image != null && !image.lockSilently()) {
            throw new UsageException(
                "The image is busy with another command. Wait for that to end.");
          }
          try {
            execute(values, image, job);
          } finally {
            if (image != null) {
              image.unlock();
            }
          }
        });
  }

  private Values ask(@Nullable ImagePlus image) {
    Stack input = image == null ? null : Images.toStack(image);
    OptionsDialog dialog =
        new OptionsDialog(
            label,
            command.name(),
            command.summary(),
            input == null ? command.optionsIn(Host.WINDOWS) : command.optionsFor(input));
    Function<Map<String, String>, Values> check = texts -> command.values(Host.WINDOWS, texts);
    if (image != null && input != null) {
      dialog.fitTo(image, command.measures());
      dialog.drawWith(
          values -> command.diagram(values, input), check.apply(Collections.emptyMap()));
    }
    WarmUp warmUp = new WarmUp(command);
    dialog.onceOpen(warmUp::start);
    try (Preview preview =
        image != null && command.hasPreview()
            ? new Preview(command, image, dialog::showStatus)
            : null) {
      Values values = dialog.ask(check, preview);
      if (image != null && image.getProcessor() == null) {
        throw new UsageException("The image was closed. Open it, and run the command again.");
      }
      OptionsDialog.record(values);
      return values;
    } finally {
      warmUp.stop();
    }
  }

  /** Before the work, so that none is wasted. */
  private static void checkManager(Values values) {
    for (String key : Arrays.asList("curves", "rois")) {
      if (OpenRegions.MANAGER.equalsIgnoreCase(values.all().get(key))) {
        Headless.refuse(
            key + "=manager",
            "Use " + key + "=overlay, and save the ROIs with Ext.shearletSaveRois.");
      }
    }
    if ("none".equals(values.all().get("regions")) && OpenRegions.severalAreSelected()) {
      IJ.log(
          "Several ROIs are selected, and only the image's own selection is measured. For a row each, use regions=manager.");
    }
  }

  private void execute(Values values, @Nullable ImagePlus image, Job job) throws IOException {
    IJ.showStatus(label + " (Esc cancels)");
    try (WindowStorage storage = new WindowStorage();
        OpenRegions regions = new OpenRegions()) {
      Outcome outcome =
          Run.execute(
              command, values, image == null ? null : Images.toStack(image), regions, storage, job);
      job.checkCancelled();
      new ResultWindows(command, outcome, image).show(storage, caller.isPerson());
      Extensions.remember(outcome);
    }
  }
}
