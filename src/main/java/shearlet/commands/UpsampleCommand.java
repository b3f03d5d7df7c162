package shearlet.commands;

import java.util.Arrays;
import java.util.List;
import shearlet.commands.data.Layout;
import shearlet.commands.data.Rulers;
import shearlet.commands.data.Stack;
import shearlet.commands.options.Option;
import shearlet.methods.upsample.Upsampler;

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
    Rulers rulers = input.layout().rulers();
    Layout layout =
        input
            .layout()
            .withAxes(
                input
                    .axes()
                    .resized(
                        (long) factor * input.axes().width, (long) factor * input.axes().height))
            .withRulers(rulers.withPlane(rulers.x.refined(factor, 0), rulers.y.refined(factor, 0)));
    Upsampler upsampler = new Upsampler(factor);
    ResultType.mapPlanes(
        run, layout, (plane, sink, job) -> upsampler.upsample(input.plane(plane), sink, job));
  }
}
