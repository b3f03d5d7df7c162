package shearlet.commands;

import java.util.function.IntFunction;
import shearlet.image.Layout;
import shearlet.kernel.pixels.Sink;
import shearlet.parts.estimation.CorrectedPlanes;
import shearlet.running.Run;
import shearlet.running.options.Option;

/** The option of Denoise and Remove Stripes that also gives the input minus the result. */
final class Residual {
  private static final String NAME = "residual";

  final Option<Boolean> option;

  /** Takes the end of a sentence that says what a good residual holds. */
  Residual(String expected) {
    option =
        Option.flag(NAME, false)
            .described(
                "Also show what was removed",
                "Also gives the input minus the result, which should " + expected);
  }

  /** Starts the residual, if it is wanted, and then the result. */
  CorrectedPlanes newImages(Run run) {
    Layout layout = run.input().layout();
    IntFunction<Sink> residuals =
        run.get(option) ? run.newImage(NAME, layout.forOtherValues()) : null;
    return new CorrectedPlanes(ResultType.newImage(run, layout), residuals);
  }
}
