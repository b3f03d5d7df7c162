package shearlet.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Who started a command: a person, who gets dialogs, or a macro or script, which never does. */
final class Caller {
  static final int LINE_LENGTH = 60;

  private final @Nullable String options;
  private final boolean macro;

  private Caller(@Nullable String options, boolean macro) {
    this.options = options;
    this.macro = macro;
  }

  static Caller current() {
    // Options are null from the menu and from run("X"); only the call stack tells them apart.
    boolean macro = isCalledFrom("ij.macro.Functions");
    String options = Macro.getOptions();
    return new Caller(
        options == null && (macro || isCalledFrom("ij.IJ.run")) ? "" : options, macro);
  }

  /** A macro or script that came by another way than run(). */
  static Caller program() {
    return new Caller("", isCalledFrom("ij.macro.Functions"));
  }

  /** How many macros are at work on this thread, each called by the one before. */
  static int macroDepth() {
    int depth = 0;
    boolean inside = false;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      boolean interpreting = frame.getClassName().matches("ij\\.macro\\.(Interpreter|Functions)");
      depth += interpreting && !inside ? 1 : 0;
      inside = interpreting;
    }
    return depth;
  }

  private static boolean isCalledFrom(String place) {
    return Arrays.stream(new Throwable().getStackTrace())
        .anyMatch(
            frame ->
                place.equals(frame.getClassName())
                    || place.equals(frame.getClassName() + "." + frame.getMethodName()));
  }

  boolean isPerson() {
    return options == null;
  }

  String options() {
    return options == null ? "" : options;
  }

  /** Tells a person in a dialog; otherwise writes to the log and stops the macro or script. */
  void fail(String title, String message) {
    if (isPerson()) {
      IJ.error(title, wrapped(message));
    } else {
      IJ.log(title + ": " + message);
    }
    stop(message);
  }

  /** Stops a macro or script, and keeps the Recorder from recording the command. */
  void stop(String reason) {
    Recorder.setCommand(null);
    Interpreter interpreter = Interpreter.getInstance();
    if (macro && interpreter != null) {
      // Otherwise the abort opens a modal dialog, even in batch.
      interpreter.setIgnoreErrors(true);
      interpreter.abort(reason);
    } else if (!isPerson()) {
      Macro.abort();
    }
  }

  /** ImageJ's dialogs do not wrap their text. */
  static String wrapped(String text) {
    return text.replaceAll("(?=.{" + (LINE_LENGTH + 1) + "})(.{1," + LINE_LENGTH + "}) ", "$1\n");
  }
}
