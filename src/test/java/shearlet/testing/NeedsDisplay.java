package shearlet.testing;

import java.awt.GraphicsEnvironment;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Skips tests where there is no display, and says so; with -Ddisplay.required that is a failure.
 */
public final class NeedsDisplay implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (!GraphicsEnvironment.isHeadless() || Boolean.getBoolean("display.required")) {
      return ConditionEvaluationResult.enabled("There is a display.");
    }
    String reason =
        "SKIPPED "
            + context.getDisplayName()
            + ": real ImageJ needs a display. Try xvfb-run -a mvn verify.";
    System.out.println(reason);
    return ConditionEvaluationResult.disabled(reason);
  }
}
