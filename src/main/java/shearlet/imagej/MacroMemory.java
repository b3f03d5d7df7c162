package shearlet.imagej;

import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import shearlet.running.Outcome;

/**
 * What one macro or script has made so far. It is kept with the thread, which a pool may hand on to
 * the next macro, so it is dropped once the macro that it belongs to has ended.
 */
public final class MacroMemory {
  private static final ThreadLocal<MacroMemory> KEPT = ThreadLocal.withInitial(MacroMemory::new);

  /** By title. */
  final Map<String, ResultsTable> tables = new TreeMap<>();

  @Nullable Outcome last;

  private @Nullable Interpreter owner;

  private MacroMemory() {}

  static MacroMemory current() {
    Interpreter owner = KEPT.get().owner;
    int depth = Caller.macroDepth();
    Interpreter running = depth == 0 ? null : Interpreter.getInstance();
    if (owner != null && !owner.equals(running) && owner.done()) {
      forget();
    }
    MacroMemory memory = KEPT.get();
    // A macro that another has called ends before that one does, and so owns nothing.
    if (memory.owner == null && depth == 1) {
      memory.owner = running;
    }
    return memory;
  }

  /** For the start of a script on this thread. */
  public static void forget() {
    KEPT.remove();
  }
}
