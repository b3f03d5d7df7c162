package shearlet.commands;

import java.util.Arrays;
import shearlet.api.Mask;
import shearlet.api.MaskReport;
import shearlet.options.Option;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.settings.CommonSettings;
import shearlet.transforms.subdivision.LineMask;

final class CheckMaskCommand extends Command {
  private static final Option<LineMask> MASK = CommonSettings.mask();
  private static final Option<String> SHEARS = CommonSettings.shears();

  CheckMaskCommand() {
    super(
        "check-mask",
        "Tests whether subdivision with a mask converges, in exact arithmetic.",
        Kind.REPORT,
        Arrays.asList(MASK, SHEARS));
  }

  @Override
  public void run(Run run) {
    Mask mask = Mask.parse(run.get(MASK).toString());
    MaskReport found =
        run.get(SHEARS).equals(CommonSettings.TERNARY)
            ? run.api().checkTernary(mask)
            : run.api().check(mask);
    run.outcome.figures.note("degree", 0, found.polynomialDegree());
    run.outcome.figures.note("lower", 0, found.lowerBound());
    run.outcome.figures.note("upper", 0, found.upperBound());
    run.outcome.say("Mask: " + run.get(MASK) + "\n" + found);
  }
}
