package shearlet.commands;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import shearlet.commands.data.MemoryStorage;
import shearlet.commands.data.Stack;
import shearlet.commands.options.Host;
import shearlet.kernel.Job;
import shearlet.methods.denoise.NoiseBlocks;
import shearlet.methods.denoise.NoiseCurve;
import shearlet.transforms.bank.Wedges;

/** Single numbers about an image, for macros that want no result window. */
public final class Measurements {
  private Measurements() {}

  /** The deviation of the noise in the first plane, as Denoise estimates it. */
  public static double noise(Stack stack, Job job) {
    return NoiseCurve.of(new NoiseBlocks().add(stack.plane(0), stack.selection(), job)).deviation();
  }

  /** The dominant angle, alignment and spread of a one-picture stack. */
  public static double[] direction(Stack stack, Job job) {
    Command command = new OrientationCommand();
    Figures figures =
        Run.execute(
                command,
                command.values(Host.FILES, Collections.emptyMap()),
                stack,
                new MemoryStorage(),
                job)
            .figures();
    return Stream.of("angle", "alignment", "spread").mapToDouble(figures::median).toArray();
  }

  /** What each band of a coefficient stack holds. */
  public static List<String> bandCaptions(Stack coefficients) {
    return CoefficientFormat.read(coefficients.layout())
        .captions(coefficients.layout().rulers().shape());
  }

  /** The scale and angle of a band, both counted from 1; the low-pass has the angle NaN. */
  public static double[] band(Stack coefficients, int number) {
    CoefficientFormat format = CoefficientFormat.read(coefficients.layout());
    if (format.isTree() || number < 1 || number > format.bands()) {
      throw new IllegalArgumentException(
          "Give a band from 1 to " + format.bands() + " of coefficients with transform=invariant.");
    }
    Wedges wedges = format.wedges();
    return new double[] {
      wedges.scale(number - 1) + 1,
      number - 1 == wedges.lowPass()
          ? Double.NaN
          : wedges.angle(number - 1, coefficients.layout().rulers().shape())
    };
  }
}
