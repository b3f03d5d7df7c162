package shearlet.imagej;

import ij.IJ;
import ij.macro.ExtensionDescriptor;
import ij.macro.Functions;
import ij.macro.MacroExtension;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import shearlet.io.files.PendingFile;
import shearlet.io.rois.Rois;
import shearlet.kernel.tiles.Job;
import shearlet.options.UsageException;
import shearlet.running.Outcome;

/** The Ext functions. Numbers come back in output arguments, where they keep their precision. */
final class Extensions implements MacroExtension {
  private static final int NUMBER_OUT = ARG_OUTPUT + ARG_NUMBER;

  private final Caller caller;

  private Extensions(Caller caller) {
    this.caller = caller;
  }

  static void register(Caller caller) {
    if (caller.isPerson()) {
      IJ.showMessage(
          "Shearlet Macro Extensions",
          "Start a macro with run(\"Shearlet Macro Extensions\"); to use\n"
              + Arrays.stream(new Extensions(caller).getExtensionFunctions())
                  .map(function -> "Ext." + function.name)
                  .collect(Collectors.joining("\n")));
    } else {
      Functions.registerExtensions(new Extensions(caller));
    }
  }

  @Override
  public ExtensionDescriptor[] getExtensionFunctions() {
    return new ExtensionDescriptor[] {
      function("shearletNoise", NUMBER_OUT),
      function("shearletDirection", NUMBER_OUT, NUMBER_OUT, NUMBER_OUT),
      function("shearletBands"),
      function("shearletBand", ARG_NUMBER, NUMBER_OUT, NUMBER_OUT),
      function("shearletFigure", ARG_STRING, NUMBER_OUT),
      function("shearletTable", ARG_STRING),
      function("shearletSaveTable", ARG_STRING, ARG_STRING),
      function("shearletSaveRois", ARG_STRING),
    };
  }

  private ExtensionDescriptor function(String name, int... arguments) {
    return new ExtensionDescriptor(name, arguments, this);
  }

  @Override
  public @Nullable String handleExtension(String name, Object[] arguments) {
    AtomicReference<@Nullable String> answer = new AtomicReference<>();
    ProgressTask.run("Ext." + name, caller, job -> answer.set(answer(name, arguments, job)));
    return answer.get();
  }

  private static @Nullable String answer(String name, Object[] arguments, Job job)
      throws IOException {
    switch (name) {
      case "shearletNoise":
        give(arguments, 0, Measurements.noise(job));
        break;
      case "shearletDirection":
        give(arguments, 0, Measurements.direction(job));
        break;
      case "shearletBands":
        return String.join("\n", Measurements.bandCaptions());
      case "shearletBand":
        give(arguments, 1, Measurements.band(((Double) arguments[0]).intValue()));
        break;
      case "shearletTable":
        Tables.copyToResults((String) arguments[0]);
        break;
      case "shearletSaveTable":
        Tables.save((String) arguments[0], Paths.get((String) arguments[1]));
        break;
      case "shearletSaveRois":
        if (last().destination == Outcome.Destination.NONE) {
          throw new UsageException(
              "The last command made no outlines. Run it with curves=overlay or rois=overlay.");
        }
        PendingFile.write(
            Paths.get((String) arguments[0]),
            Rois.zip(Rois.onSource(last().outlines, last().input())));
        break;
      default:
        give(arguments, 1, last().figures.median((String) arguments[0]));
    }
    // ImageJ would write any text that came back to the Log.
    return null;
  }

  private static Outcome last() {
    Outcome last = MacroMemory.current().last;
    if (last == null) {
      throw new UsageException("Run a Shearlet command first.");
    }
    return last;
  }

  /** Fills the output arguments. */
  private static void give(Object[] arguments, int first, double... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      ((Double[]) arguments[first + i])[0] = numbers[i];
    }
  }
}
