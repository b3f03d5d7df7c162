package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.image.Axes;
import shearlet.image.AxisScale;
import shearlet.image.Layout;
import shearlet.image.Stack;
import shearlet.image.StackCalibration;
import shearlet.kernel.Across;
import shearlet.methods.upsample.SliceUpsampler;
import shearlet.methods.upsample.Upsampler;
import shearlet.running.Command;
import shearlet.running.Run;
import shearlet.running.options.Option;
import shearlet.running.options.Values;

final class UpsampleCommand implements Command {
  private static final String CUBIC = "cubic";
  private static final Option<String> FACTOR =
      Option.choice("factor", Arrays.asList("2", "4", "8", CUBIC))
          .described(
              "Factor",
              "How many times finer the result is. Across Z, cubic takes the one that makes voxels most nearly cubic.");
  private static final Option<Across> ACROSS =
      CommonOptions.across(
          "With z, new slices are made between the acquired ones, along slanted structures; X and Y stay.",
          Across.Z);

  @Override
  public String name() {
    return "upsample";
  }

  @Override
  public String summary() {
    return "Enlarges an image along its edges and filaments, without staircases.";
  }

  @Override
  public List<Option<?>> ownOptions() {
    return Arrays.asList(FACTOR, ACROSS, ResultType.OPTION);
  }

  @Override
  public void check(Values values) {
    if (values.get(FACTOR).equals(CUBIC) && values.get(ACROSS) == Across.NONE) {
      throw new IllegalArgumentException("A cubic factor needs z for the option across.");
    }
  }

  @Override
  public void run(Run run) {
    Stack input = run.input().cropped();
    if (CommonOptions.across(run, ACROSS) == Across.Z) {
      refineSlices(run, input);
      return;
    }
    int factor = Integer.parseInt(run.get(FACTOR));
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

  private static void refineSlices(Run run, Stack input) {
    Axes axes = input.axes();
    StackCalibration calibration = input.layout().calibration();
    int factor =
        run.get(FACTOR).equals(CUBIC)
            ? SliceUpsampler.cubic(calibration.shape(), run.outcome().figures())
            : Integer.parseInt(run.get(FACTOR));
    Axes finer =
        new Axes(axes.width, axes.height, axes.channels, (long) factor * axes.slices, axes.frames);
    // ImageJ puts slice 0 at the origin, where a pixel has its centre half a step further.
    AxisScale z =
        new AxisScale(
            calibration.z.step / factor, factor * calibration.z.origin, calibration.z.unit);
    Layout layout =
        input
            .layout()
            .withAxes(finer)
            .withCalibration(calibration.withSeries(z, calibration.t))
            .withLabels(
                plane ->
                    input
                        .layout()
                        .label(
                            axes.plane(
                                finer.channel(plane),
                                finer.slice(plane) / factor,
                                finer.frame(plane))));
    run.outcome().figures().note("factor", 0, factor);
    new SliceUpsampler(factor)
        .upsample(input.planes(), ResultType.newImage(run, layout), run.job());
  }
}
