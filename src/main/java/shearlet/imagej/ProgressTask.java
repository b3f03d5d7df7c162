package shearlet.imagej;

import ij.IJ;
import ij.Macro;
import ij.Prefs;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import shearlet.kernel.tiles.Job;
import shearlet.running.Failures;

/**
 * Work under ImageJ's progress bar, thread setting and Esc key, whose failures reach the caller.
 */
final class ProgressTask {
  /** Something that may fail. */
  interface Work {
    void run(Job job) throws IOException;
  }

  private ProgressTask() {}

  static void run(String label, Caller caller, Work work) {
    String title = label.replace("...", "");
    IJ.resetEscape();
    try {
      work.run(
          Job.of(
              Math.max(1, Prefs.getThreads()),
              fraction -> IJ.showProgress(Math.min(fraction, 0.99)),
              IJ::escapePressed));
    } catch (CancellationException e) {
      IJ.showStatus(title + " was cancelled.");
      caller.stop(Macro.MACRO_CANCELED);
    } catch (IOException | RuntimeException | Error e) {
      IJ.showProgress(1.0);
      caller.fail(title, Failures.explain(e));
    } finally {
      IJ.showProgress(1.0);
    }
  }
}
