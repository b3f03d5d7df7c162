package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.methods.upsample.Upsampler;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;

final class UpsampleCommand implements Command {
  private static final Option<Integer> FACTOR =
      Option.choice("factor", Arrays.asList(2, 4, 8))
          .described("Factor", "How many times wider and taller the result is.");

  @Override
  public String name() {
    return "upsample";
  }

  @Override
  public String summary() {
    return "Enlarges an image along its edges and filaments, without staircases.";
  }

  @Override
  public List<Option<?>> options() {
    return Arrays.asList(FACTOR, ResultType.OPTION);
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    int factor = run.get(FACTOR);
    StackCalibration calibration = input.layout().calibration();
    Layout layout =
        input
            .layout()
            .withAxes(
                input
                    .axes()
                    .resized(
                        (long) factor * input.axes().width, (long) factor * input.axes().height))
            .withCalibration(
                calibration.withPlane(
                    calibration.x.refined(factor, 0), calibration.y.refined(factor, 0)));
    new Upsampler(factor).upsample(input.planes(), ResultType.newImage(run, layout), run.job());
  }
}
