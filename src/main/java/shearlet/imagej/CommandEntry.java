package shearlet.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import shearlet.commands.Catalogue;
import shearlet.image.Axes;
import shearlet.image.Hyperstack;
import shearlet.image.Layout;
import shearlet.image.Storage;
import shearlet.kernel.text.Numbers;
import shearlet.kernel.tiles.Job;
import shearlet.options.Host;
import shearlet.options.Option;
import shearlet.options.OptionLine;
import shearlet.options.UsageException;
import shearlet.options.Values;
import shearlet.running.Command;
import shearlet.running.Failures;
import shearlet.running.Outcome;
import shearlet.running.Run;

/** One command, from its dialog or macro options to its windows. */
final class CommandEntry {
  private final Command command;
  private final Caller caller;
  private final String label;

  /** The images that the values which were last tried would give. */
  private final List<Layout> planned = new ArrayList<>();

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
          String advice =
              "Open an image first, or make one with Plugins > Shearlet > Shearlet Test Image.";
          ImagePlus image = command.takesImage() ? Images.current(advice) : null;
          if (given != null) {
            execute(given, image, job);
          } else {
            askAndExecute(image, job);
          }
        });
  }

  /** Some entries prove wrong only in the pixels; the dialog then comes back as it was left. */
  private void askAndExecute(@Nullable ImagePlus image, Job job) throws IOException {
    Map<String, String> entries = Collections.emptyMap();
    while (true) {
      Values values = ask(image, entries);
      try {
        execute(values, image, job);
        return;
      } catch (IllegalArgumentException e) {
        IJ.showProgress(1.0);
        IJ.error(
            label.replace("...", ""),
            Caller.wrapped(Option.inLabels(Failures.explain(e), command.options())));
        entries = values.all();
      }
    }
  }

  private Values ask(@Nullable ImagePlus image, Map<String, String> entries) {
    Hyperstack input = image == null ? null : Images.toStack(image);
    OptionsDialog dialog =
        new OptionsDialog(
            label,
            command.name,
            command.summary,
            input == null ? command.optionsIn(Host.WINDOWS) : command.optionsFor(input));

    if (image != null && input != null) {
      dialog.fitTo(image, command.has(Command.Trait.MEASURES));
      dialog.drawWith(
          values -> command.diagram(values, input),
          command.values(Host.WINDOWS, Collections.emptyMap()));
    }
    dialog.startAt(entries);
    dialog.remarkWith(this::plannedSize);
    WarmUp warmUp = new WarmUp(command);
    dialog.onceOpen(warmUp::start);
    try (Preview preview =
        image != null && command.has(Command.Trait.PREVIEW)
            ? new Preview(command, image, dialog::showStatus)
            : null) {
      Values values =
          dialog.ask(texts -> tried(command.values(Host.WINDOWS, texts), input), preview);
      if (image != null && image.getProcessor() == null) {
        throw new UsageException("The image was closed. Open it, and run the command again.");
      }
      return values;
    } finally {
      warmUp.stop();
    }
  }

  /**
   * Throws what the command would refuse at once for this image. A command checks its input before
   * it starts to work, and a cancelled job stops it there.
   */
  private Values tried(Values values, @Nullable Hyperstack input) {
    if (input == null) {
      return values;
    }
    planned.clear();
    Storage noting =
        (role, layout) -> {
          planned.add(layout);
          return Storage.NOWHERE.allocate(role, layout);
        };
    try (OpenRegions regions = new OpenRegions()) {
      Run.execute(command, values, input, regions, noting, Job.of(1, fraction -> {}, () -> true));
      return values;
    } catch (CancellationException e) {
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String plannedSize() {
    if (planned.isEmpty()) {
      return "";
    }
    Axes axes = planned.get(0).stored().axes();
    return String.format(
        "The result will have %s of %s x %s pixels, and take %s.",
        axes.planes() == 1 ? "1 plane" : axes.planes() + " planes",
        axes.width,
        axes.height,
        Numbers.bytes(planned.stream().mapToDouble(layout -> (double) layout.bytes()).sum()));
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
    if ("none".equals(values.all().get(OpenRegions.KEY)) && OpenRegions.severalAreSelected()) {
      IJ.log(
          "Several ROIs are selected, and only the image's own selection is measured. For a row each, use regions=manager.");
    }
  }

  private void execute(Values values, @Nullable ImagePlus image, Job job) throws IOException {
    checkManager(values);
    if (image != null && !image.lockSilently()) {
      throw new UsageException("The image is busy with another command. Wait for that to end.");
    }
    if (image != null && image.getType() == ImagePlus.COLOR_256 && !command.takesLabels(values)) {
      IJ.log(
          "The values of an 8-bit colour image are a palette's indices. For its colours, choose Image > Type > RGB Color first.");
    }
    IJ.showStatus(label + " (Esc cancels)");
    try (WindowStorage storage = new WindowStorage();
        OpenRegions regions = new OpenRegions()) {
      Outcome outcome =
          Run.execute(
              command, values, image == null ? null : Images.toStack(image), regions, storage, job);
      job.checkCancelled();
      if (caller.isPerson()) {
        OptionsDialog.record(values);
      }
      new ResultWindows(command, outcome, image).show(storage, caller.isPerson());
      MacroMemory.current().last = outcome;
    } finally {
      if (image != null) {
        image.unlock();
      }
    }
  }
}
