package shearlet.commands;

import java.util.Arrays;
import shearlet.image.CoefficientFormat;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;
import shearlet.transforms.convergence.Convergence;
import shearlet.transforms.subdivision.LineMask;
import shearlet.transforms.subdivision.Scheme;

final class CheckMaskCommand extends Command {
  private static final Option<LineMask> MASK = CommonOptions.mask();
  private static final Option<String> SHEARS = CommonOptions.shears();

  CheckMaskCommand() {
    super(
        "check-mask",
        "Tests whether subdivision with a mask converges, in exact arithmetic.",
        Kind.REPORT,
        Arrays.asList(MASK, SHEARS));
  }

  @Override
  public void run(Run run) {
    Convergence found =
        new Convergence(
            Scheme.of(run.get(MASK)), run.get(SHEARS).equals(CoefficientFormat.TERNARY), run.job());
    run.outcome().figures().note("degree", 0, found.degree());
    run.outcome().figures().note("lower", 0, found.lowerBound());
    run.outcome().figures().note("upper", 0, found.upperBound());
    run.outcome().say("Mask: " + run.get(MASK) + "\n" + found.report());
  }
}
